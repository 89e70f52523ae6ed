import type { EntityInstance, ModelValue } from '../model/elements.ts'
import { distinctByJson, hasRepeats } from './canonical.ts'
import type { ExactJson, ExactJsonObject } from './exact-json.ts'
import type { EnumShape, Field, Shape } from './shape.ts'
import type { Shapes } from './shapes.ts'

/** `exactJsonOf`, or `jsonOf` where numbers are to be plain. */
export type ToJson = (value: ModelValue) => ExactJson

/** The values of an Enumeration. Those that are equal in a payload count once. */
export const distinctValues = ({ members }: EnumShape, toJson: ToJson): ModelValue[] =>
  distinctByJson(
    members.map(({ value }) => value),
    toJson,
  )

/** What an Entity instance has for one field of its Entity. */
export interface InstanceField {
  readonly field: Field
  /** Nothing, where the instance gives the Property no value. */
  readonly json?: ExactJson
  /** Set where the value is an instance itself. */
  readonly nested?: EntityInstance
}

export function listInstanceFields(
  instance: EntityInstance,
  shapes: Shapes,
  toJson: ToJson,
): InstanceField[] {
  const jsonByKey = new Map(Object.entries(toJson(instance) as ExactJsonObject))
  const values = new Map(instance.assertions.map(({ property, value }) => [property, value]))
  return shapes.objectOf(instance.entity).fields.map((field) => {
    const value = values.get(field.property)
    const holdsObject = field.shape.kind === 'entity' || field.shape.kind === 'enum'
    const nested = holdsObject && value?.kind === 'EntityInstance' ? value : undefined
    return { field, json: jsonByKey.get(field.key), nested }
  })
}

/** Whether `json` is an instance's value for a collection whose members may come in any order. */
export function allowsAnyOrder(json: ExactJson, shape: Shape): json is readonly ExactJson[] {
  if (!Array.isArray(json) || shape.kind !== 'array' || shape.ordered) return false
  return json.length > 1 && !hasRepeats(json)
}
