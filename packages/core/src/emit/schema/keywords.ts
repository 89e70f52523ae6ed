import { allowsAnyOrder } from '../../payload/instances.ts'
import type { Json, Shape } from '../../payload/shape.ts'
import type { JsonSchema } from './dialect.ts'

export const objectSchema = (
  properties: readonly (readonly [string, JsonSchema])[],
  required: readonly string[],
): JsonSchema => ({
  type: 'object',
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
})

/** Accepts only `json`. */
export function constantSchema(json: Json, shape: Shape): JsonSchema {
  if (allowsAnyOrder(json, shape)) {
    const { length } = json
    return {
      type: 'array',
      items: { enum: json },
      uniqueItems: true,
      minItems: length,
      maxItems: length,
    }
  }
  if (Array.isArray(json)) return { type: 'array', items: {}, enum: [json] }
  return { type: typeof json, enum: [json] }
}
