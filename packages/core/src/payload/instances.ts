import type { EntityInstance } from '../model/elements.ts'
import { distinctByJson, hasRepeats } from './canonical.ts'
import type { EnumMember, EnumShape, Field, Json, Shape } from './shape.ts'
import type { Shapes } from './shapes.ts'
import { jsonOf } from './value.ts'

/** Members that differ only outside the payload count once. */
export const distinctMembers = ({ members }: EnumShape): EnumMember[] =>
  distinctByJson(members, ({ json }) => json)

/** What an Entity instance has for one field of its Entity. */
export interface InstanceField {
  readonly field: Field
  /** Nothing, where the instance gives the Property no value. */
  readonly json?: Json
  /** Set where the value is an instance itself. */
  readonly nested?: EntityInstance
}

export function listInstanceFields(instance: EntityInstance, shapes: Shapes): InstanceField[] {
  const jsonByKey = new Map(Object.entries(jsonOf(instance) as Record<string, Json>))
  const values = new Map(instance.assertions.map(({ property, value }) => [property, value]))
  return shapes.objectOf(instance.entity).fields.map((field) => {
    const value = values.get(field.property)
    const holdsObject = field.shape.kind === 'entity' || field.shape.kind === 'enum'
    const nested = holdsObject && value?.kind === 'EntityInstance' ? value : undefined
    return { field, json: jsonByKey.get(field.key), nested }
  })
}

/** Whether `json` is an instance's value for a collection whose members may come in any order. */
export function allowsAnyOrder(json: Json, shape: Shape): json is readonly Json[] {
  if (!Array.isArray(json) || shape.kind !== 'array' || shape.ordered) return false
  return json.length > 1 && !hasRepeats(json)
}
