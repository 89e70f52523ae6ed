import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { toPlainJson, type ExactJson } from '../../payload/exact-json.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { Field, Json, ObjectShape } from '../../payload/shape.ts'
import { LIMITS } from '../../vocabulary/limits.ts'
import type { SampleOptions } from './options.ts'
import { NoValue, rootPosition, toJsonPointer } from './position.ts'
import { Sampler } from './sampler.ts'
import { SizeCounter } from './size.ts'

function report(rule: 'no-sample' | 'incomplete-sample', missing: NoValue): Diagnostic {
  const { position, reason } = missing
  const { place, urn } = position.field?.property ?? {}
  const where = { ...place, ...(urn && { element: urn }) }
  return diagnostic(rule, { pointer: toJsonPointer(position), reason }, where)
}

function isTooLarge(subject: ObjectShape | Field, withOptional: boolean): boolean {
  const counter = new SizeCounter({ withOptional })
  const size = 'fields' in subject ? counter.countObject(subject) : counter.countField(subject)
  return size > LIMITS.payloadSize
}

function makeSample(subject: ObjectShape | Field, { seed = 0 }: SampleOptions): Result<ExactJson> {
  const { name, place, urn } = 'fields' in subject ? subject.owner : subject.property
  const where = { ...place, ...(urn && { element: urn }) }
  const limit = LIMITS.payloadSize
  const isShortened = isTooLarge(subject, true)
  if (isShortened && isTooLarge(subject, false)) {
    const what = `The number of required values in a sample of :${name}`
    return failure([diagnostic('limit', { what, limit }, where)])
  }

  const sampler = new Sampler({ isShortened })
  const root = rootPosition(seed)
  const value =
    'fields' in subject ? sampler.makeObject(subject, root) : sampler.makeField(subject, root)
  if (value instanceof NoValue) return failure([report('no-sample', value)])
  const warnings = [...sampler.omitted.values()].map((each) => report('incomplete-sample', each))
  if (isShortened) warnings.push(diagnostic('shortened-sample', { name, limit }, where))
  return success(value, warnings)
}

/**
 * A payload that fits the Aspect. It has each `exampleValue` that fits, with all its digits, and
 * otherwise values that follow from the seed.
 */
export const exactSampleOf = (aspect: Aspect, options: SampleOptions = {}): Result<ExactJson> =>
  makeSample(payloadOf(aspect).root, options)

/** Like `exactSampleOf`, with plain numbers. */
export const sampleOf = (aspect: Aspect, options: SampleOptions = {}): Result<Json> =>
  exactSampleOf(aspect, options).map(toPlainJson)

/** A sample of an Entity, an Operation's input or an Event's parameters. */
export const sampleOfObject = (
  object: ObjectShape,
  options: SampleOptions = {},
): Result<ExactJson> => makeSample(object, options)

/** A sample of one Property's value. */
export const sampleOfField = (field: Field, options: SampleOptions = {}): Result<ExactJson> =>
  makeSample(field, options)
