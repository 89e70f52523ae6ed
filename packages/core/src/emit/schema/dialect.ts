import type { ExactJsonObject } from '../../payload/exact-json.ts'
import type { Limit } from '../../payload/limits.ts'
import type { Json } from '../../payload/shape.ts'

/** A JSON Schema, or a part of one. */
export type JsonSchema = { readonly [keyword: string]: Json }

/** A schema whose numbers have all their digits. */
export type ExactSchema = ExactJsonObject

/** OpenAPI 3.1 uses `2020-12`, and AsyncAPI uses `draft-07`. */
export type Dialect = 'draft-04' | 'draft-07' | '2020-12' | 'openapi-3.0'

export function limitKeywords(
  keyword: 'minimum' | 'maximum',
  limit: Limit | undefined,
  dialect: Dialect,
): ExactSchema {
  if (!limit) return {}
  if (!limit.exclusive) return { [keyword]: limit.value }
  const exclusiveKeyword = keyword === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum'
  const isFlag = dialect === 'draft-04' || dialect === 'openapi-3.0'
  if (isFlag) return { [keyword]: limit.value, [exclusiveKeyword]: true }
  return { [exclusiveKeyword]: limit.value }
}

/** OpenAPI 3.0 has no type `null`, and its `nullable` does not reach through a reference. */
export const nullSchema = (dialect: Dialect): ExactSchema =>
  dialect === 'openapi-3.0' ? { type: 'object', nullable: true, enum: [null] } : { type: 'null' }

export const commentKeyword = (dialect: Dialect): string =>
  dialect === 'openapi-3.0' ? 'x-comment' : '$comment'
