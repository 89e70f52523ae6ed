import { diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Field, Json, ObjectShape } from '../../payload/shape.ts'
import type { SampleOptions } from './options.ts'
import { Sampler } from './sampler.ts'
import { Gap, pointerOf, startSpot, type Spot } from './spot.ts'

function sample(
  options: SampleOptions,
  make: (sampler: Sampler, spot: Spot) => Json | Gap,
): Result<Json> {
  const sampler = new Sampler()
  const value = make(sampler, startSpot(options.seed ?? 0))
  const report = (rule: 'no-sample' | 'incomplete-sample', { spot, reason }: Gap) => {
    const { place, urn } = spot.field?.property ?? {}
    return diagnostic(
      rule,
      { pointer: pointerOf(spot), reason },
      { ...place, ...(urn && { element: urn }) },
    )
  }
  if (value instanceof Gap) return failure([report('no-sample', value)])
  return success(
    value,
    [...sampler.leftOut.values()].map((gap) => report('incomplete-sample', gap)),
  )
}

/** A payload that fits the Aspect. It has each `exampleValue` that fits, and otherwise values that follow from the seed. */
export const sampleOf = (aspect: Aspect, options: SampleOptions = {}): Result<Json> =>
  sampleOfObject(payloadOf(aspect).root, options)

/** A sample of an Entity, an Operation's input or an Event's parameters. */
export const sampleOfObject = (object: ObjectShape, options: SampleOptions = {}): Result<Json> =>
  sample(options, (sampler, spot) => sampler.object(object, spot))

/** A sample of one Property's value. */
export const sampleOfField = (field: Field, options: SampleOptions = {}): Result<Json> =>
  sample(options, (sampler, spot) => sampler.field(field, spot))
