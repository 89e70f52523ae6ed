import type { ExactJson } from '../../payload/exact-json.ts'
import { isAnyNumber } from '../../payload/exact-number.ts'
import { allowsAnyOrder } from '../../payload/instances.ts'
import type { Shape } from '../../payload/shape.ts'
import type { ExactSchema } from './dialect.ts'

export const objectSchema = (
  properties: readonly (readonly [string, ExactSchema])[],
  required: readonly string[],
): ExactSchema => ({
  type: 'object',
  properties: Object.fromEntries(properties),
  ...(required.length > 0 && { required }),
})

/** Accepts only `json`. */
export function constantSchema(json: ExactJson, shape: Shape): ExactSchema {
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
  return { type: isAnyNumber(json) ? 'number' : typeof json, enum: [json] }
}
