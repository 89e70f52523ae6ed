import type {
  Characteristic,
  Constraint,
  Encoding,
  Trait,
} from '@samm/core/model/characteristics.ts'
import type { Literal } from '@samm/core/model/elements.ts'
import { magnitudeOf } from '@samm/core/payload/order.ts'
import { readPattern } from '@samm/core/payload/pattern.ts'
import { isTextual, type ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { isLexicalForm } from '@samm/core/vocabulary/lexical.ts'
import { QUALIFIERS, type QualifierName } from '../../annotations.ts'
import { lengthPattern, readInterval } from '../../interval.ts'
import { wellFormedTag } from '../../language.ts'
import { quoted } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { UNDOCUMENTED } from './definitions.ts'
import type { Scope } from './scope.ts'

const anonymous = { ...UNDOCUMENTED, name: 'Constraint' }

const ENCODINGS: readonly Encoding[] = [
  'US-ASCII',
  'ISO-8859-1',
  'UTF-8',
  'UTF-16',
  'UTF-16BE',
  'UTF-16LE',
]

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alpha: 'a-zA-Z',
  alnum: 'a-zA-Z0-9',
  digit: '0-9',
  xdigit: '0-9a-fA-F',
  lower: 'a-z',
  upper: 'A-Z',
  space: '\\s',
  blank: ' \\t',
  punct: '!-/:-@\\[-`{-~',
  graph: '!-~',
  print: ' -~',
  cntrl: '\\x00-\\x1F\\x7F',
}

export function lengthConstraint(
  minValue: number | undefined,
  maxValue: number | undefined,
): Constraint | undefined {
  const [min, max] = [minValue ?? 0, maxValue ?? Infinity]
  return min <= max && (min > 0 || max < Infinity)
    ? { ...anonymous, kind: 'LengthConstraint', minValue, maxValue }
    : undefined
}

export function readLength(text: string): Constraint | undefined {
  const { min, max } = readInterval(text) ?? {}
  const [minValue, maxValue] = [min, max].map((end) =>
    end === undefined ? undefined : /^\d{1,15}$/.test(end) ? Number(end) : NaN,
  )
  return lengthConstraint(minValue, maxValue)
}

function readRange(text: string, dataType: ScalarName): Constraint | undefined {
  const { min, max, minExclusive, maxExclusive } = readInterval(text) ?? {}
  const ends = [min, max].filter((end) => end !== undefined)
  if (
    !ends.length ||
    !ends.every(
      (end) => isLexicalForm(end, dataType) && Number.isFinite(magnitudeOf(end, dataType)),
    )
  )
    return undefined
  const room =
    min === undefined || max === undefined
      ? Infinity
      : magnitudeOf(max, dataType) - magnitudeOf(min, dataType)
  if (room < 0 || (room === 0 && (minExclusive || maxExclusive))) return undefined
  const [minValue, maxValue] = [min, max].map((lexical): Literal | undefined =>
    lexical === undefined ? undefined : { kind: 'Literal', lexical, dataType },
  )
  return {
    ...anonymous,
    kind: 'RangeConstraint',
    minValue,
    maxValue,
    lowerBoundDefinition: minValue && minExclusive ? 'GREATER_THAN' : 'AT_LEAST',
    upperBoundDefinition: maxValue && maxExclusive ? 'LESS_THAN' : 'AT_MOST',
  }
}

/** IDTA's patterns are POSIX, whose classes such as `[:digit:]` ECMAScript lacks. */
function readPosixPattern(text: string): Constraint | undefined {
  const value = text.replace(/\[:([a-z]+):\]/g, (whole, name: string) =>
    Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name]! : whole,
  )
  return typeof readPattern(value) === 'object'
    ? { ...anonymous, kind: 'RegularExpressionConstraint', value }
    : undefined
}

function readFixedPoint(text: string): Constraint | undefined {
  const [, integer, scale] = /^([1-9]\d{0,3}),([1-9]\d{0,3})$/.exec(text) ?? []
  return integer
    ? { ...anonymous, kind: 'FixedPointConstraint', integer: Number(integer), scale: Number(scale) }
    : undefined
}

const readLanguage = (text: string): Constraint | undefined =>
  /^[a-z]{2,3}$/.test(text)
    ? { ...anonymous, kind: 'LanguageConstraint', languageCode: text }
    : undefined

/** Each gives nothing for a value that SAMM cannot express, or that does not suit the type. */
const READERS: {
  readonly [Name in QualifierName]?: (text: string, type: ScalarName) => Constraint | undefined
} = {
  range: readRange,
  pattern: (text, type) => (isTextual(type) ? readPosixPattern(text) : undefined),
  length: (text, type) => (isTextual(type) ? readLength(text) : undefined),
  fixedPoint: (text, type) => (type === 'decimal' ? readFixedPoint(text) : undefined),
  encoding: (text, type) =>
    ENCODINGS.filter((value) => value === text && isTextual(type)).map((value) => ({
      ...anonymous,
      kind: 'EncodingConstraint' as const,
      value,
    }))[0],
  language: readLanguage,
  requiredLanguage: (text, type) =>
    type === 'langString' ? readLanguage(text.trim().toLowerCase()) : undefined,
  locale: (text) =>
    wellFormedTag(text) === text
      ? { ...anonymous, kind: 'LocaleConstraint', localeCode: text }
      : undefined,
}

/** The Constraints that the qualifiers of a single value stand for. */
export function constraintsOf(
  { qualifiers, at }: Element,
  type: ScalarName,
  { findings }: Scope,
): Constraint[] {
  const length = readInterval(qualifiers.length?.[0] ?? '')
  return Object.entries(READERS).flatMap(([key, read]) => {
    const name = key as QualifierName
    const texts = qualifiers[name] ?? []
    // Several ranges or languages are alternatives, but Constraints all hold at once.
    return (name === 'pattern' || !texts.length ? texts : [texts.join('|')]).flatMap((text) => {
      if (name === 'pattern' && length && text === lengthPattern(length)) return []
      const constraint = read(text, type)
      if (!constraint)
        findings.lost(
          `The qualifier ${QUALIFIERS[name]} with the value ${quoted(text)}, which gives no Constraint for ${type},`,
          at,
        )
      return constraint ?? []
    })
  })
}

export const constrained = (
  name: string,
  baseCharacteristic: Characteristic,
  constraints: readonly Constraint[],
  { definitions }: Scope,
): Characteristic =>
  constraints.length
    ? definitions.define<Trait>(`${name}Trait`, { kind: 'Trait', baseCharacteristic, constraints })
    : baseCharacteristic
