// Java has no union types, and code generators lose data when they imitate one. These forms show
// them one object with the keys of all choices, while validators still see the choice.
import { isSameJson } from '../../common/same-json.ts'
import { isObject, objectAt, type Json, type JsonObject } from '../api/json.ts'

/** The keys that a value may have, and those that it must have. */
export interface Members {
  readonly properties: JsonObject
  readonly required: readonly Json[]
}

export const membersOf = (schema: JsonObject): Members => ({
  properties: objectAt(schema, 'properties'),
  required: Array.isArray(schema.required) ? schema.required : [],
})

/** A double negation changes no verdict, and has no effect on the generated class. */
export const forValidatorsOnly = (schema: JsonObject): JsonObject => ({ not: { not: schema } })

/** An object with the keys of all choices. `combine` gets a key's schema from each that has it. */
export function mergeChoices(
  choices: readonly Members[],
  combine: (schemas: readonly JsonObject[]) => JsonObject,
): JsonObject {
  const schemasByKey = new Map<string, JsonObject[]>()
  for (const { properties } of choices) {
    for (const [key, schema] of Object.entries(properties)) {
      if (!schemasByKey.has(key)) schemasByKey.set(key, [])
      if (isObject(schema)) schemasByKey.get(key)?.push(schema)
    }
  }
  const properties = [...schemasByKey].map(([key, schemas]) => [key, combine(schemas)])
  const required = [...schemasByKey.keys()].filter((key) =>
    choices.every((choice) => choice.required.includes(key)),
  )
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
  }
}

/** The schema that all have, or else one that takes any value. */
export function commonSchema([first = {}, ...others]: readonly JsonObject[]): JsonObject {
  return others.every((other) => isSameJson(other, first)) ? first : {}
}
