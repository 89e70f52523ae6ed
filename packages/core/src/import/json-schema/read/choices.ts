import { canonicalJson } from '../../../payload/canonical.ts'
import type { ExactJson } from '../../../payload/exact-json.ts'
import { isAnyNumber, isWholeNumber } from '../../../payload/exact-number.ts'
import type { Findings } from './findings.ts'
import type { JsonNode } from './node.ts'
import { ownRulesOf, type Schema } from './schema.ts'

const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'] as const
export type JsonType = (typeof TYPES)[number]

/** One form that a value can have: an alternative of `anyOf`, `oneOf` or a list of types. */
export interface Choice {
  readonly schema: Schema
  /** None, where any value will do. */
  readonly type?: JsonType
  /** The type follows only from other keywords, so the schema accepts other types too. */
  readonly isTypeGuessed?: boolean
  /** The innermost alternative that it comes from, without what lies around that. */
  readonly branch?: Schema
}

const TELLING_KEYWORDS: readonly (readonly [JsonType, string])[] = [
  ['object', 'properties required additionalProperties patternProperties propertyNames'],
  ['array', 'items prefixItems minItems maxItems uniqueItems contains'],
  ['string', 'pattern minLength maxLength format contentEncoding'],
  ['number', 'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf'],
]

export function typeOfValue(value: ExactJson): JsonType {
  if (value === null) return 'null'
  if (isAnyNumber(value)) return isWholeNumber(value) ? 'integer' : 'number'
  return Array.isArray(value) ? 'array' : (typeof value as JsonType)
}

/** The values that every `enum` and `const` of a schema allows, if it has such a keyword. */
export function listValues(schema: Schema): ExactJson[] | undefined {
  const lists = [
    ...schema.find('const').map(({ value }) => [value]),
    ...schema.find('enum').map(({ children }) => children.map(({ value }) => value)),
  ].map((values) => new Map(values.map((value) => [canonicalJson(value), value])))
  const [first] = lists
  if (!first) return undefined
  const shared = [...first].filter(([text]) => lists.every((list) => list.has(text)))
  return shared.map(([, value]) => value)
}

/** Like `listValues`, for values that become part of the model. */
export function takeValues(schema: Schema): ExactJson[] {
  schema.take('enum')
  schema.take('const')
  return listValues(schema) ?? []
}

/** Whether a schema is SAMM's JSON for an Either: an object with either `left` or `right`. */
export function isEither(schema: Schema): boolean {
  const keys = schema.find('properties').flatMap(({ children }) => children.map(({ key }) => key))
  const alternatives = schema.find('oneOf').map(({ value }) => canonicalJson(value))
  const sides = canonicalJson([{ required: ['left'] }, { required: ['right'] }])
  return keys.sort().join() === 'left,right' && alternatives.join() === sides
}

/** The types that every `type` of a schema allows, if it has one. */
function listStatedTypes(schema: Schema, findings: Findings): JsonType[] | undefined {
  const lists = schema.find('type').flatMap((keyword) => {
    const names = [keyword.value].flat()
    if (!names.every((name) => TYPES.some((type) => type === name))) return []
    findings.markUsed(keyword)
    return [names.includes('number') ? [...names, 'integer'] : names]
  })
  if (!lists.length) return undefined
  const types = TYPES.filter((type) => lists.every((list) => list.includes(type)))
  // OpenAPI 3.0 has this keyword in place of the type "null".
  return schema.take('nullable').some(({ isFalse }) => !isFalse) ? [...types, 'null'] : types
}

function splitByType(schema: Schema, findings: Findings): Choice[] {
  if (schema.parts.some(({ isFalse }) => isFalse)) return []
  const stated = listStatedTypes(schema, findings)
  const ofValues = listValues(schema)?.map(typeOfValue)
  if (stated || ofValues) {
    const types = (stated ?? TYPES).filter((type) => ofValues?.includes(type) ?? true)
    const hasFractions = types.includes('number')
    return types
      .filter((type) => type !== 'integer' || !hasFractions)
      .map((type) => ({ schema, type }))
  }
  if (isEither(schema)) return [{ schema, type: 'object' }]
  const has = (name: string): boolean => schema.find(name).length > 0
  const [type] = TELLING_KEYWORDS.find(([, names]) => names.split(' ').some(has)) ?? []
  return [{ schema, type, isTypeGuessed: type !== undefined }]
}

const unionsOf = (schema: Schema): JsonNode[] =>
  isEither(schema) ? [] : [...schema.find('oneOf'), ...schema.find('anyOf')]

export const hasUnion = (schema: Schema): boolean => unionsOf(schema).length > 0

/** Equal for two ways through nested unions that end in the same rules. */
function identifyWithoutUnions(schema: Schema): string {
  const hasOtherRules = (part: JsonNode): boolean =>
    ownRulesOf(part).some(({ key }) => key !== 'oneOf' && key !== 'anyOf')
  return schema.withParts(schema.parts.filter(hasOtherRules)).identity
}

/**
 * The forms that a value can have. Of several unions that hold at once, only the first is followed,
 * since their combinations would multiply.
 */
export function listChoices(start: Schema, findings: Findings): Choice[] {
  const choices: Choice[] = []
  const seen = new Set<string>()
  function expand(schema: Schema, branch?: Schema): void {
    const [union] = unionsOf(branch ?? schema)
    if (!union) {
      choices.push(...splitByType(schema, findings).map((choice) => ({ ...choice, branch })))
      return
    }
    findings.markUsed(union)
    for (const node of union.children) {
      // An alternative may lead back to what lies around it, as one that extends a base does.
      const own = schema.read([node]).parts.filter((part) => !schema.parts.includes(part))
      const joined = schema.withParts([...schema.parts, ...own])
      const identity = identifyWithoutUnions(joined) + schema.withParts(own).identity
      if (seen.has(identity)) continue
      seen.add(identity)
      expand(joined, schema.withParts(own))
    }
  }
  expand(start)
  return choices
}
