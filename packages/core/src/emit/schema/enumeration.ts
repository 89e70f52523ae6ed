import type { EntityInstance } from '../../model/elements.ts'
import type { EnumMember, EnumShape, Field, Json, Shape } from '../../payload/shape.ts'
import type { JsonSchema } from './dialect.ts'

/** A text that is equal for equal JSON, whatever the order of its keys. */
export function canonicalJson(json: Json): string {
  if (typeof json !== 'object' || json === null) return JSON.stringify(json)
  if (Array.isArray(json)) return `[${json.map(canonicalJson).join()}]`
  return `{${Object.entries(json)
    .map(([key, value]) => `${JSON.stringify(key)}:${canonicalJson(value)}`)
    .sort()
    .join()}}`
}

function distinctBy<T>(values: readonly T[], jsonOf: (value: T) => Json): T[] {
  const byText = new Map<string, T>()
  for (const value of values) {
    const text = canonicalJson(jsonOf(value))
    if (!byText.has(text)) byText.set(text, value)
  }
  return [...byText.values()]
}

/** Members that differ only outside the payload count once: `enum` and `oneOf` allow no repeats. */
export const distinctMembers = ({ members }: EnumShape): EnumMember[] =>
  distinctBy(members, ({ json }) => json)

/** The instance that `instance` has as its value for `field`, if it is one. */
export function nestedInstance(instance: EntityInstance, field: Field): EntityInstance | undefined {
  const value = instance.assertions.find(({ property }) => property === field.property)?.value
  return value?.kind === 'EntityInstance' &&
    (field.shape.kind === 'entity' || field.shape.kind === 'enum')
    ? value
    : undefined
}

/** Whether `json` is an instance's value for a collection without an order, whose members may come in any. */
export const allowsAnyOrder = (json: Json, shape: Shape): json is readonly Json[] =>
  Array.isArray(json) &&
  shape.kind === 'array' &&
  !shape.ordered &&
  json.length > 1 &&
  distinctBy(json, (member) => member).length === json.length

/** Accepts only `json`. */
export function constantSchema(json: Json, shape: Shape): JsonSchema {
  if (allowsAnyOrder(json, shape))
    return {
      type: 'array',
      items: { enum: json },
      uniqueItems: true,
      minItems: json.length,
      maxItems: json.length,
    }
  return Array.isArray(json)
    ? { type: 'array', items: {}, enum: [json] }
    : { type: typeof json, enum: [json] }
}
