import { lexicalPattern } from '../../../emit/schema/scalar.ts'
import type { Constraint } from '../../../model/characteristics.ts'
import { readPattern } from '../../../payload/pattern.ts'
import { SCALAR_NAMES, type ScalarName } from '../../../vocabulary/datatypes.ts'
import type { Draft } from '../../definitions.ts'
import type { JsonNode } from '../read/node.ts'
import type { Schema } from '../read/schema.ts'
import { readLength } from './constraints.ts'
import type { ScalarType } from './scalars.ts'
import type { Scope } from './scope.ts'

/** The types that a `format`, a `contentEncoding` or a `pattern` that we generate stands for. */
const TYPES = new Map<string, ScalarName>([
  ['format date', 'date'],
  ['format time', 'time'],
  ['format date-time', 'dateTimeStamp'],
  ['format duration', 'duration'],
  ['format uri', 'anyURI'],
  ['format iri', 'anyURI'],
  ['format url', 'anyURI'],
  ['format byte', 'base64Binary'],
  ['contentEncoding base64', 'base64Binary'],
  ['contentEncoding base16', 'hexBinary'],
  ...SCALAR_NAMES.filter(lexicalPattern).map(
    (type) => [`pattern ${lexicalPattern(type)}`, type] as const,
  ),
])

const HEX = '[0-9a-fA-F]'
const OCTET = '(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])'

/** The formats that a pattern says exactly. */
const PATTERNS = new Map([
  ['uuid', `^${HEX}{8}(-${HEX}{4}){3}-${HEX}{12}$`],
  ['ipv4', `^(${OCTET}\\.){3}${OCTET}$`],
])

const typeStatedBy = ({ key, text }: JsonNode): ScalarName | undefined =>
  TYPES.get(`${key} ${text}`)

function readPatternOf(keyword: JsonNode, { findings }: Scope): string | undefined {
  const { key, text = '' } = keyword
  if (key === 'format') return PATTERNS.get(text)
  if (key !== 'pattern') return undefined
  const pattern = readPattern(text)
  if (typeof pattern !== 'string') return pattern.source
  findings.addLoss(`The pattern is left out, since ${pattern}`, keyword)
  return undefined
}

export function readString(schema: Schema, scope: Scope): ScalarType {
  const keywords = ['format', 'contentEncoding', 'pattern'].flatMap((name) => schema.find(name))
  const type = keywords.map(typeStatedBy).find(Boolean) ?? 'string'
  const patterns = new Set<string>()
  for (const keyword of keywords) {
    const statesType = typeStatedBy(keyword) === type
    const pattern = statesType ? undefined : readPatternOf(keyword, scope)
    if (pattern) patterns.add(pattern)
    if (statesType || pattern !== undefined) scope.findings.markUsed(keyword)
  }
  const toConstraint = (value: string): Draft<Constraint> => ({
    kind: 'RegularExpressionConstraint',
    value,
  })
  const constraints = [...readLength(schema, 'Length', scope), ...[...patterns].map(toConstraint)]
  return { type, constraints }
}
