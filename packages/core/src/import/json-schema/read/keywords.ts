import type { NodeType } from 'jsonc-parser'
import type { JsonNode } from './node.ts'

const SCHEMA: readonly NodeType[] = ['object', 'boolean']
const ANY: readonly NodeType[] = [...SCHEMA, 'array', 'string', 'number', 'null']

const each = (types: readonly NodeType[], names: string): [string, readonly NodeType[]][] =>
  names.split(' ').map((name) => [name, types])

/** The keywords that restrict values, from draft 4 to 2020-12, with the JSON that each takes. */
const RULES = new Map([
  ...each(['string', 'array'], 'type'),
  ...each(ANY, 'const'),
  ...each(['array'], 'enum required prefixItems allOf anyOf oneOf'),
  ...each(['string'], '$ref $dynamicRef $recursiveRef pattern format contentEncoding'),
  ...each(['number'], 'minimum maximum multipleOf minLength maxLength minItems maxItems'),
  ...each(['number'], 'minContains maxContains minProperties maxProperties'),
  ...each(['number', 'boolean'], 'exclusiveMinimum exclusiveMaximum'),
  ...each(['boolean'], 'uniqueItems nullable'),
  ...each([...SCHEMA, 'array'], 'items'),
  ...each(['object'], 'properties patternProperties'),
  ...each(['object'], 'dependencies dependentRequired dependentSchemas'),
  ...each(SCHEMA, 'additionalProperties unevaluatedProperties propertyNames'),
  ...each(SCHEMA, 'additionalItems unevaluatedItems contains not if then else'),
])

export const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef']

/** The keywords that hold named schemas. OpenAPI and ESMF have `components/schemas`. */
export const DEFINITIONS = ['$defs', 'definitions', 'schemas']

/** The URN of the element that a schema was generated from, by us or by ESMF. */
export const MODEL_URN = 'x-samm-aspect-model-urn'

/** The keywords that arrange a document, and say nothing of a value. */
const STRUCTURE = new Set([
  ...'$schema $id id $anchor $dynamicAnchor $recursiveAnchor $vocabulary components'.split(' '),
  ...DEFINITIONS,
  MODEL_URN,
])

export const isRule = ({ key }: JsonNode): boolean => RULES.has(key)

export const isWellFormed = ({ key, type }: JsonNode): boolean =>
  RULES.get(key)?.includes(type) ?? true

/** Whether a schema is `true` or `{}`. */
export const allowsAll = (node: JsonNode): boolean =>
  node.type === 'object' ? !node.children.length : node.type === 'boolean' && !node.isFalse

/** Whether nothing is lost without a keyword. */
export function isIdle(keyword: JsonNode): boolean {
  const { key } = keyword
  if (STRUCTURE.has(key)) return true
  if (/^(additional|unevaluated)(Properties|Items)$/.test(key)) return allowsAll(keyword)
  if (/^min(Length|Items|Properties)$/.test(key)) return keyword.value === 0
  return /^(uniqueItems|nullable|deprecated|readOnly|writeOnly)$/.test(key) && keyword.isFalse
}
