import type { Aspect } from '../../model/elements.ts'
import { jsonText, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import type { SampleOptions } from './options.ts'
import { sampleOf } from './sample.ts'

/** `<Name>.sample.json`. */
export function emitSample(
  aspect: Aspect,
  options: SampleOptions & CommonOptions = {},
): EmitResult {
  const { ok, value, diagnostics } = sampleOf(aspect, options)
  return {
    files: ok ? [{ path: `${stemOf(aspect)}.sample.json`, content: jsonText(value) }] : [],
    diagnostics,
  }
}
