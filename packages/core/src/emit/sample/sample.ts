import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Field, Json, ObjectShape } from '../../payload/shape.ts'
import type { SampleOptions } from './options.ts'
import { NoValue, rootPosition, toJsonPointer, type Position } from './position.ts'
import { Sampler } from './sampler.ts'

function report(rule: 'no-sample' | 'incomplete-sample', missing: NoValue): Diagnostic {
  const { position, reason } = missing
  const { place, urn } = position.field?.property ?? {}
  const where = { ...place, ...(urn && { element: urn }) }
  return diagnostic(rule, { pointer: toJsonPointer(position), reason }, where)
}

function runSampler(
  options: SampleOptions,
  make: (sampler: Sampler, root: Position) => Json | NoValue,
): Result<Json> {
  const sampler = new Sampler()
  const value = make(sampler, rootPosition(options.seed ?? 0))
  if (value instanceof NoValue) return failure([report('no-sample', value)])
  const warnings = [...sampler.omitted.values()].map((each) => report('incomplete-sample', each))
  return success(value, warnings)
}

/**
 * A payload that fits the Aspect. It has each `exampleValue` that fits, and otherwise values that
 * follow from the seed.
 */
export const sampleOf = (aspect: Aspect, options: SampleOptions = {}): Result<Json> =>
  sampleOfObject(payloadOf(aspect).root, options)

/** A sample of an Entity, an Operation's input or an Event's parameters. */
export const sampleOfObject = (object: ObjectShape, options: SampleOptions = {}): Result<Json> =>
  runSampler(options, (sampler, root) => sampler.makeObject(object, root))

/** A sample of one Property's value. */
export const sampleOfField = (field: Field, options: SampleOptions = {}): Result<Json> =>
  runSampler(options, (sampler, root) => sampler.makeField(field, root))
