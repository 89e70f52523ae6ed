import { unwrapAndWarn } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import { checkArguments, emitChecked } from '../checked.ts'
import { jsonText, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { buildContext, type PayloadContext } from './context.ts'

/**
 * An object with the JSON-LD `@context` for an Aspect's payloads. Throws a `SammError` for a wrong
 * argument, or if the context would be too large.
 */
export function contextOf(aspect: Aspect): PayloadContext {
  return unwrapAndWarn(checkArguments(aspect, {}, {}).flatMap(() => buildContext(aspect)))
}

/** `<Name>.context.jsonld`. */
export function emitContext(aspect: Aspect, options: CommonOptions = {}): EmitResult {
  return emitChecked(checkArguments(aspect, options, {}), () => {
    const { ok, value, diagnostics } = buildContext(aspect)
    const files = ok ? [{ path: `${stemOf(aspect)}.context.jsonld`, content: jsonText(value) }] : []
    return { files, diagnostics }
  })
}
