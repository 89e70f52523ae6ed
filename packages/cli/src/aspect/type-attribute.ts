import type {
  ExactJson as Json,
  ExactJsonObject as JsonObject,
} from '@samm/core/payload/exact-json.ts'
import type { ObjectShape, Shape } from '@samm/core/payload/shape.ts'

const fits = (value: JsonObject, { fields }: ObjectShape): boolean =>
  Object.keys(value).every((key) => fields.some((field) => field.key === key)) &&
  fields.every(({ key, optional }) => optional || Object.hasOwn(value, key))

function addTypes(value: Json, shape: Shape): Json {
  switch (shape.kind) {
    case 'array':
      return (value as readonly Json[]).map((member) => addTypes(member, shape.items))
    case 'either':
      return Object.fromEntries(
        Object.entries(value as JsonObject).map(([side, each]) => [
          side,
          addTypes(each, side === 'left' ? shape.left : shape.right),
        ]),
      )
    case 'entity': {
      const object =
        shape.variants.find((variant) => fits(value as JsonObject, variant)) ?? shape.object
      return {
        ...(object.parent && { '@type': object.owner.name }),
        ...withTypeAttributes(value, object),
      }
    }
    default:
      return value
  }
}

/**
 * Gives each value of an Entity that extends another one a key `@type` with the Entity's name,
 * which ESMF's Java classes can ask for.
 */
export function withTypeAttributes(sample: Json, { fields }: ObjectShape): JsonObject {
  const shapes = new Map(fields.map(({ key, shape }) => [key, shape]))
  const entries = Object.entries(sample as JsonObject).map(([key, value]) => {
    const shape = shapes.get(key)
    return [key, shape ? addTypes(value, shape) : value] as const
  })
  return Object.fromEntries(entries)
}
