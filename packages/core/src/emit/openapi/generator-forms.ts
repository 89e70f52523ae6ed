// Rewrites the model's schemas into forms that have the same verdicts, and that code generators
// understand. scripts/check-openapi-consumers.js tries them with openapi-generator.
import { isObject, mapValues, objectAt, SCHEMAS, type Json, type JsonObject } from '../api/json.ts'
import {
  commonSchema,
  forValidatorsOnly,
  membersOf,
  mergeChoices,
  type Members,
} from './merged-choice.ts'
import type { OpenApiOptions } from './options.ts'

interface Context {
  /** Gives the schema that a reference leads to, as it was before any rewriting. */
  readonly follow: (schema: JsonObject) => JsonObject
  readonly options: OpenApiOptions
}

/** Gives nothing for a schema that it does not apply to. */
type Rewrite = (schema: JsonObject, context: Context) => JsonObject | undefined

const objectsIn = (list: Json | undefined): JsonObject[] =>
  Array.isArray(list) ? list.filter(isObject) : []

/** An Entity's members, with those that it inherits. */
function allMembersOf(schema: JsonObject, context: Context): Members {
  const entity = context.follow(schema)
  const own = membersOf(entity)
  const [parent] = objectsIn(entity.allOf)
  if (!parent) return own
  const inherited = allMembersOf(parent, context)
  return {
    properties: { ...inherited.properties, ...own.properties },
    required: [...inherited.required, ...own.required],
  }
}

/** With a `oneOf`, generators drop the two sides of an Either. */
const either: Rewrite = ({ oneOf, ...schema }) => {
  if (!oneOf || schema.additionalProperties !== false) return undefined
  return { ...schema, minProperties: 1, maxProperties: 1 }
}

/** Generators ignore the `properties` beside an `allOf`. */
const inheritance: Rewrite = ({ allOf, type = 'object', properties, required, ...notes }) => {
  if (!allOf || !properties) return undefined
  const own = { type, properties, ...(required && { required }) }
  return { ...notes, allOf: [...objectsIn(allOf), own] }
}

/** Each subtype includes the abstract Entity. Named beside them, it is all that generators see. */
const subtypes: Rewrite = ({ allOf, anyOf, type: _type, ...notes }, context) => {
  if (!allOf || !anyOf) return undefined
  const choices = objectsIn(anyOf).map((schema) => ({ schema, ...allMembersOf(schema, context) }))
  if (context.options.subtypes === 'merged') {
    const merged = rewrite(mergeChoices(choices, commonSchema), context)
    return { ...notes, ...merged, ...forValidatorsOnly({ anyOf }) }
  }
  // A client takes the first subtype that fits, so those that demand most come first.
  const keyCount = ({ properties }: Members): number => Object.keys(properties).length
  choices.sort((a, b) => b.required.length - a.required.length || keyCount(b) - keyCount(a))
  return { ...notes, anyOf: choices.map(({ schema }) => schema) }
}

/** Takes every value that one of the schemas takes, and says only what JSON type that is. */
function typeSchema(schemas: readonly JsonObject[]): JsonObject {
  const [{ type, description } = {}] = schemas
  if (!type || schemas.some((schema) => schema.type !== type || schema.nullable)) return {}
  return {
    ...(description && { description }),
    type,
    ...(type === 'array' && { items: {} }),
    ...(type === 'object' && { additionalProperties: true }),
  }
}

/** The values of an Enumeration of Entities. Spring's code cannot read a choice between them. */
const instances: Rewrite = ({ oneOf, anyOf, ...schema }, context) => {
  const listed = objectsIn(oneOf ?? anyOf)
  if (schema.type !== 'object' || !listed.length) return undefined
  const choices = listed.map((choice) => membersOf(context.follow(choice)))
  // With `anyOf` they are of several Entities, and one may have any value under another's key.
  const merged = mergeChoices(choices, (schemas) =>
    oneOf || schemas.length === choices.length ? typeSchema(schemas) : {},
  )
  return { ...schema, ...merged, ...forValidatorsOnly({ [oneOf ? 'oneOf' : 'anyOf']: listed }) }
}

/** An enum in Java or Python cannot have objects or lists as its values. */
const structuredValues: Rewrite = ({ enum: values, ...schema }) => {
  if (!values || schema.nullable) return undefined
  if (schema.type !== 'object' && schema.type !== 'array') return undefined
  // Without its type, the generator's parser would take this for an enum of strings.
  const listed = { type: schema.type, ...(schema.type === 'array' && { items: {} }), enum: values }
  return { ...schema, ...typeSchema([schema]), ...forValidatorsOnly(listed) }
}

const isInt32 = (value: Json): boolean => typeof value === 'number' && (value | 0) === value

/** Spring's code for an enum of the type `number` lacks an import. */
const wholeNumbers: Rewrite = (schema) => {
  const isWhole =
    schema.type === 'number' && Array.isArray(schema.enum) && schema.enum.every(isInt32)
  return isWhole ? { ...schema, type: 'integer' } : undefined
}

/** The Python generator crashes when an `allOf` leads to a list of lists or of maps. */
const nestedList: Rewrite = ({ allOf, ...notes }, context) => {
  const [reference] = objectsIn(allOf)
  const target = reference && context.follow(reference)
  if (target?.type !== 'array') return undefined
  const { items, additionalProperties } = objectAt(target, 'items')
  return items || additionalProperties ? { ...rewrite(target, context), ...notes } : undefined
}

/** The first that applies to a schema is taken. */
const REWRITES = [
  either,
  inheritance,
  subtypes,
  instances,
  structuredValues,
  wholeNumbers,
  nestedList,
]

function rewrite(schema: JsonObject, context: Context): JsonObject {
  const rewriteInner = (inner: Json): Json => (isObject(inner) ? rewrite(inner, context) : inner)
  const withInnerForms = mapValues(schema, (value, keyword) => {
    if (keyword === 'items') return rewriteInner(value)
    if (keyword === 'properties' && isObject(value)) return mapValues(value, rewriteInner)
    return value
  })
  for (const attempt of REWRITES) {
    const rewritten = attempt(withInnerForms, context)
    if (rewritten) return rewritten
  }
  return withInnerForms
}

/** Gives the function that rewrites one schema. It may refer to the `definitions`. */
export function createRewriter(
  definitions: JsonObject,
  options: OpenApiOptions,
): (schema: JsonObject) => JsonObject {
  function follow(schema: JsonObject): JsonObject {
    const { $ref } = schema
    return typeof $ref === 'string' ? objectAt(definitions, $ref.slice(SCHEMAS.length)) : schema
  }
  return (schema) => rewrite(schema, { follow, options })
}
