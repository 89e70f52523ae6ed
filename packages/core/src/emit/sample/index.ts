import type { Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import type { Json } from '../../payload/shape.ts'
import { checkArguments } from '../checked.ts'
import { jsonText, stemOf, type CommonOptions, type EmitResult } from '../emitter.ts'
import { sampleChecks, type SampleOptions } from './options.ts'
import { exactSampleOf, sampleOf as makeSample } from './sample.ts'

/**
 * A payload that fits the Aspect. It has each `exampleValue` that fits, and otherwise values that
 * follow from the seed.
 */
export function sampleOf(aspect: Aspect, options: SampleOptions = {}): Result<Json> {
  return checkArguments(aspect, options, sampleChecks).flatMap((valid) => makeSample(aspect, valid))
}

/** `<Name>.sample.json`. */
export function emitSample(
  aspect: Aspect,
  options: SampleOptions & CommonOptions = {},
): EmitResult {
  const checked = checkArguments(aspect, options, sampleChecks)
  const { ok, value, diagnostics } = checked.flatMap((valid) => exactSampleOf(aspect, valid))
  return {
    files: ok ? [{ path: `${stemOf(aspect)}.sample.json`, content: jsonText(value) }] : [],
    diagnostics,
  }
}
