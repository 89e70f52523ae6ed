import { isDocumented } from '@samm/core/import/definitions.ts'
import type { Characteristic } from '@samm/core/model/characteristics.ts'
import type { Literal, Value } from '@samm/core/model/elements.ts'
import { readNumber } from '@samm/core/payload/exact-number.ts'
import { fits } from '@samm/core/payload/fits.ts'
import { shapeOf } from '@samm/core/payload/payload.ts'
import { exactJsonOf } from '@samm/core/payload/value.ts'
import { SCALARS, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { isLexicalForm } from '@samm/core/vocabulary/lexical.ts'
import { quote } from '../findings.ts'
import type { Element, ElementValue } from '../submodel.ts'
import type { Occurrences } from './groups.ts'
import type { Scope } from './scope.ts'

/** XML Schema takes any text as a URI, but SAMM does not take these in one. */
const ILLEGAL_IN_URI = /[\s<>"{}|\\^`]|%(?![0-9a-f]{2})/i

function normalise(text: string, type: ScalarName): string {
  if (type === 'string') return text
  if (type !== 'boolean') return text.trim()
  // SAMM allows only the words in an example.
  return text.trim().toLowerCase().replace(/^1$/, 'true').replace(/^0$/, 'false')
}

/** JSON has no infinite numbers, and no NaN. */
function hasJsonForm(lexical: string, type: ScalarName): boolean {
  if (SCALARS[type].json !== 'number') return true
  const number = Number(lexical)
  return Number.isFinite(type === 'float' ? Math.fround(number) : number)
}

/** Nothing for a text that is no value of the type. */
export function toLiteral(value: ElementValue, dataType: ScalarName): Literal | undefined {
  const { text, language = 'en' } = value
  if (dataType === 'langString') return { kind: 'Literal', lexical: text, dataType, language }
  const lexical = normalise(text, dataType)
  if (!hasJsonForm(lexical, dataType) || !isLexicalForm(lexical, dataType)) return undefined
  if (dataType === 'anyURI' && ILLEGAL_IN_URI.test(lexical)) return undefined
  return { kind: 'Literal', lexical, dataType }
}

/** Equal values give equal texts, with every digit of a number. */
export function identityOf(value: Literal | Value): string {
  const { lexical, dataType } = value.kind === 'Value' ? value.value : value
  return SCALARS[dataType].json === 'number' ? String(readNumber(lexical)) : lexical
}

/** A value with an id or texts of its own becomes a `samm:Value`. */
function describeValue(
  value: Literal,
  ids: readonly string[],
  at: string,
  { submodel, definitions }: Scope,
): Literal | Value {
  const [id] = ids
  const texts = id === undefined ? undefined : submodel.textsOf(id, at)
  const { preferredName = {}, description = {} } = texts ?? {}
  const documentation = { preferredName, description, see: definitions.toSee(ids, at) }
  if (!isDocumented(documentation)) return value
  return { ...documentation, kind: 'Value', name: 'Value', value }
}

export function convertValueList(
  { concept, at }: Element,
  type: ScalarName,
  scope: Scope,
): (Literal | Value)[] {
  const byIdentity = new Map<string, Literal | Value>()
  for (const { value: text, ids } of concept?.values ?? []) {
    const value = type === 'langString' ? undefined : toLiteral({ text }, type)
    if (!value) {
      scope.findings.addLoss(`The value ${quote(text)} of a value list, which is no ${type},`, at)
    } else if (!byIdentity.has(identityOf(value))) {
      byIdentity.set(identityOf(value), describeValue(value, ids, at, scope))
    }
  }
  return [...byIdentity.values()]
}

/** The element's values, English first, and then those of `SMT/ExampleValue`. */
function listExamples({ values, qualifiers }: Element): ElementValue[] {
  const english = values.filter(({ language }) => language === 'en')
  const others = values.filter(({ language }) => language !== 'en')
  const examples = (qualifiers.example ?? []).flatMap((texts) => texts.split('|'))
  return [...english, ...others, ...examples.map((text) => ({ text }))]
}

/** SAMM has one example for a Property. It is the first value that fits. */
export function chooseExample(
  occurrences: Occurrences,
  type: ScalarName,
  characteristic: Characteristic,
  { findings }: Scope,
): Literal | undefined {
  const shape = shapeOf(characteristic)
  let example: Literal | undefined
  for (const element of occurrences) {
    for (const value of listExamples(element)) {
      const literal = toLiteral(value, type)
      if (example) {
        if (literal?.lexical === example.lexical) continue
        findings.addLoss('Each value after the one that becomes the example', element.at)
      } else if (literal && fits(exactJsonOf(literal), shape)) {
        example = literal
      } else {
        const reason = literal ? 'its qualifiers or value list forbid' : `is no ${type}`
        findings.addLoss(`The value ${quote(value.text)}, which ${reason},`, element.at)
      }
    }
  }
  return example
}

/** Whether the elements hold a value that the Characteristic does not allow. */
export function hasForbiddenValue(
  occurrences: Occurrences,
  type: ScalarName,
  characteristic: Characteristic,
): boolean {
  const shape = shapeOf(characteristic)
  const literals = occurrences.flatMap(({ values }) => values).map((each) => toLiteral(each, type))
  return literals.some((literal) => literal && !fits(exactJsonOf(literal), shape))
}
