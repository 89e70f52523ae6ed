import { UNDOCUMENTED } from '@samm/core/import/definitions.ts'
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
import { lengthPattern, readInterval, type Interval } from '../../interval.ts'
import { wellFormedTag } from '../../language.ts'
import { quote } from '../findings.ts'
import type { Element, Origin } from '../submodel.ts'
import type { Scope } from './scope.ts'

const ANONYMOUS = { ...UNDOCUMENTED, name: 'Constraint' }

const ENCODINGS: readonly Encoding[] = [
  'US-ASCII',
  'ISO-8859-1',
  'UTF-8',
  'UTF-16',
  'UTF-16BE',
  'UTF-16LE',
]

const POSIX_CLASSES = new Map([
  ['alpha', 'a-zA-Z'],
  ['alnum', 'a-zA-Z0-9'],
  ['digit', '0-9'],
  ['xdigit', '0-9a-fA-F'],
  ['lower', 'a-z'],
  ['upper', 'A-Z'],
  ['space', '\\s'],
  ['blank', ' \\t'],
  ['punct', '!-/:-@\\[-`{-~'],
  ['graph', '!-~'],
  ['print', ' -~'],
  ['cntrl', '\\x00-\\x1F\\x7F'],
])

export function createLengthConstraint(
  minValue: number | undefined,
  maxValue: number | undefined,
): Constraint | undefined {
  const min = minValue ?? 0
  const max = maxValue ?? Infinity
  const isPossible = min <= max
  const restricts = min > 0 || max < Infinity
  if (!isPossible || !restricts) return undefined
  return { ...ANONYMOUS, kind: 'LengthConstraint', minValue, maxValue }
}

function readCount(text: string | undefined): number | undefined {
  if (text === undefined) return undefined
  return /^\d{1,15}$/.test(text) ? Number(text) : NaN
}

export function readLength(text: string): Constraint | undefined {
  const { min, max } = readInterval(text) ?? {}
  return createLengthConstraint(readCount(min), readCount(max))
}

function isEmpty({ min, max, minExclusive, maxExclusive }: Interval, type: ScalarName): boolean {
  if (min === undefined || max === undefined) return false
  const width = magnitudeOf(max, type) - magnitudeOf(min, type)
  return minExclusive || maxExclusive ? width <= 0 : width < 0
}

function readRange(text: string, dataType: ScalarName): Constraint | undefined {
  const interval = readInterval(text) ?? {}
  const { min, max, minExclusive, maxExclusive } = interval
  const ends = [min, max].filter((end) => end !== undefined)
  const isValue = (end: string): boolean =>
    isLexicalForm(end, dataType) && Number.isFinite(magnitudeOf(end, dataType))
  if (!ends.length || !ends.every(isValue) || isEmpty(interval, dataType)) return undefined

  const toLiteral = (lexical: string | undefined): Literal | undefined =>
    lexical === undefined ? undefined : { kind: 'Literal', lexical, dataType }
  return {
    ...ANONYMOUS,
    kind: 'RangeConstraint',
    minValue: toLiteral(min),
    maxValue: toLiteral(max),
    lowerBoundDefinition: min && minExclusive ? 'GREATER_THAN' : 'AT_LEAST',
    upperBoundDefinition: max && maxExclusive ? 'LESS_THAN' : 'AT_MOST',
  }
}

/** IDTA's patterns are POSIX, whose classes such as `[:digit:]` ECMAScript lacks. */
function readPosixPattern(text: string): Constraint | undefined {
  const value = text.replace(/\[:([a-z]+):\]/g, (whole, name: string) => {
    return POSIX_CLASSES.get(name) ?? whole
  })
  return readExactPattern(value)
}

function readExactPattern(value: string): Constraint | undefined {
  if (typeof readPattern(value) === 'string') return undefined
  return { ...ANONYMOUS, kind: 'RegularExpressionConstraint', value }
}

function readFixedPoint(text: string): Constraint | undefined {
  const match = /^([1-9]\d{0,3}),([1-9]\d{0,3})$/.exec(text)
  if (!match) return undefined
  const digits = { integer: Number(match[1]), scale: Number(match[2]) }
  return { ...ANONYMOUS, kind: 'FixedPointConstraint', ...digits }
}

function readEncoding(text: string): Constraint | undefined {
  const value = ENCODINGS.find((encoding) => encoding === text)
  return value && { ...ANONYMOUS, kind: 'EncodingConstraint', value }
}

function readLanguage(text: string): Constraint | undefined {
  if (!/^[a-z]{2,3}$/.test(text)) return undefined
  return { ...ANONYMOUS, kind: 'LanguageConstraint', languageCode: text }
}

function readLocale(text: string): Constraint | undefined {
  if (wellFormedTag(text) !== text) return undefined
  return { ...ANONYMOUS, kind: 'LocaleConstraint', localeCode: text }
}

interface ConstraintReader {
  readonly name: QualifierName
  /** Gives nothing for a value that SAMM cannot express. */
  readonly read: (text: string, type: ScalarName) => Constraint | undefined
  /** Default: every type. */
  readonly suits?: (type: ScalarName, origin: Origin) => boolean
}

const READERS: readonly ConstraintReader[] = [
  { name: 'range', read: readRange },
  { name: 'exactRange', read: readRange },
  { name: 'pattern', read: readPosixPattern, suits: isTextual },
  { name: 'exactPattern', read: readExactPattern, suits: isTextual },
  { name: 'length', read: readLength, suits: isTextual },
  { name: 'fixedPoint', read: readFixedPoint, suits: (type) => type === 'decimal' },
  { name: 'encoding', read: readEncoding, suits: isTextual },
  { name: 'language', read: readLanguage },
  {
    name: 'requiredLanguage',
    read: (text) => readLanguage(text.trim().toLowerCase()),
    // It allows other languages beside its own, which a LanguageConstraint does not.
    suits: (type, origin) => type === 'langString' && origin === 'export',
  },
  { name: 'locale', read: readLocale },
]

/** The values of a qualifier, each of which can give a Constraint. */
function valuesToRead({ qualifiers }: Element, name: QualifierName): readonly string[] {
  const texts = qualifiers[name] ?? []
  if (name === 'range' && qualifiers.exactRange) return []
  if (name === 'pattern' && qualifiers.exactPattern) return []
  if (name === 'exactPattern') return texts
  // Several ranges or languages are alternatives, but Constraints all hold at once.
  if (name !== 'pattern') return texts.length ? [texts.join('|')] : []
  // The export writes a length as a pattern too.
  const length = readInterval(qualifiers.length?.[0] ?? '')
  return texts.filter((text) => !length || text !== lengthPattern(length))
}

/** The Constraints that the qualifiers of a single value stand for. */
export function readConstraints(element: Element, type: ScalarName, scope: Scope): Constraint[] {
  const constraints: Constraint[] = []
  for (const { name, read, suits = () => true } of READERS) {
    for (const text of valuesToRead(element, name)) {
      const constraint = suits(type, scope.submodel.origin) ? read(text, type) : undefined
      if (constraint) {
        constraints.push(constraint)
        continue
      }
      scope.findings.addLoss(
        `The qualifier ${QUALIFIERS[name]} with the value ${quote(text)}, ` +
          `which gives no Constraint for ${type},`,
        element.at,
      )
    }
  }
  return constraints
}

export function constrain(
  name: string,
  baseCharacteristic: Characteristic,
  constraints: readonly Constraint[],
  { definitions }: Scope,
): Characteristic {
  if (!constraints.length) return baseCharacteristic
  const draft = { kind: 'Trait', baseCharacteristic, constraints } as const
  return definitions.define<Trait>(`${name}Trait`, draft)
}
