import { unwrapAndWarn } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import { fileQuadsOf } from '../../write/file-quads.ts'
import { checkArguments, emitChecked } from '../checked.ts'
import { jsonText, stemOf, urnOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { toJsonLd, type JsonLdDocument } from './document.ts'

const buildDocument = (aspect: Aspect): JsonLdDocument =>
  toJsonLd(fileQuadsOf(aspect), urnOf(aspect).prefix)

/** The triples of an Aspect's file as JSON-LD. Throws a `SammError` for a wrong argument. */
export function jsonLdOf(aspect: Aspect): JsonLdDocument {
  unwrapAndWarn(checkArguments(aspect, {}, {}))
  return buildDocument(aspect)
}

/** `<Name>.jsonld`. It has the texts of all languages. */
export function emitJsonLd(aspect: Aspect, options: CommonOptions = {}): EmitResult {
  return emitChecked(checkArguments(aspect, options, {}), () => ({
    files: [{ path: `${stemOf(aspect)}.jsonld`, content: jsonText(buildDocument(aspect)) }],
    diagnostics: [],
  }))
}
