import type {
  Constraint,
  Encoding,
  FixedPointConstraint,
  RangeConstraint,
} from '../model/characteristics.ts'
import type { Literal } from '../model/elements.ts'
import { isTextual, SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLanguageCode, whyInvalidTag } from '../vocabulary/language-tags.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { compareNumbers, readNumberAs, type AnyNumber } from './exact-number.ts'
import { magnitudeOf } from './order.ts'
import { readPattern } from './pattern.ts'
import type { Bound, Facets } from './shape.ts'

type DraftFacets = { -readonly [Key in keyof Facets]: Facets[Key] }

/** Merges the Constraints that apply to a type. */
export function facetsOf(constraints: readonly Constraint[], type: ScalarName): Facets {
  const facets: DraftFacets = { patterns: [] }
  const isText = isTextual(type)
  for (const constraint of constraints) {
    if (constraint.kind === 'RangeConstraint') addRange(facets, constraint, type)
    else if (isText) addTextConstraint(facets, constraint)
    else if (constraint.kind === 'FixedPointConstraint' && SCALARS[type].json === 'number')
      addFixedPoint(facets, constraint)
  }
  if (isText) {
    const { min, max } = lengthsOf(constraints)
    facets.minLength = min
    facets.maxLength = max
  }
  return facets
}

/** The tightest lengths among some Constraints. */
export function lengthsOf(constraints: readonly Constraint[]): { min?: number; max?: number } {
  const lengths = constraints.filter((constraint) => constraint.kind === 'LengthConstraint')
  const mins = lengths.flatMap(({ minValue }) => minValue ?? [])
  const maxes = lengths.flatMap(({ maxValue }) => maxValue ?? [])
  return {
    min: mins.length ? Math.max(...mins) : undefined,
    max: maxes.length ? Math.min(...maxes) : undefined,
  }
}

function addRange(facets: DraftFacets, range: RangeConstraint, type: ScalarName): void {
  const min = readBound(range.minValue, range.lowerBoundDefinition === 'GREATER_THAN', type)
  const max = readBound(range.maxValue, range.upperBoundDefinition === 'LESS_THAN', type)
  facets.min = tighterBound(facets.min, min, type, 1)
  facets.max = tighterBound(facets.max, max, type, -1)
}

/** An endless bound gives nothing, and so does one that is no value of the type. */
function readBound(
  literal: Literal | undefined,
  exclusive: boolean,
  type: ScalarName,
): Bound | undefined {
  if (!literal) return undefined
  const isNumeric = SCALARS[type].json === 'number'
  if (!isLexicalForm(literal.lexical, isNumeric ? 'double' : type)) return undefined
  const magnitude = magnitudeOf(literal.lexical, type)
  if (!Number.isFinite(magnitude)) return undefined
  return { literal, value: isNumeric ? magnitude : literal.lexical, exclusive }
}

/** `direction` is 1 for lower bounds, where the greater one is tighter, and -1 for upper bounds. */
function tighterBound(
  a: Bound | undefined,
  b: Bound | undefined,
  type: ScalarName,
  direction: 1 | -1,
): Bound | undefined {
  if (!a || !b) return a ?? b
  const measure = ({ literal, value }: Bound): AnyNumber =>
    typeof value === 'number' ? readNumberAs(literal.lexical, type) : magnitudeOf(value, type)
  const difference = compareNumbers(measure(b), measure(a)) * direction
  return difference > 0 || (difference === 0 && b.exclusive) ? b : a
}

function addFixedPoint(facets: DraftFacets, constraint: FixedPointConstraint): void {
  const { integer = Infinity, scale = Infinity } = facets.fixedPoint ?? {}
  facets.fixedPoint = {
    integer: Math.min(integer, constraint.integer),
    scale: Math.min(scale, constraint.scale),
  }
}

function addTextConstraint(facets: DraftFacets, constraint: Constraint): void {
  switch (constraint.kind) {
    case 'RegularExpressionConstraint':
      addPattern(facets, constraint.value)
      break
    case 'EncodingConstraint':
      facets.encoding = narrowerEncoding(facets.encoding, constraint.value)
      break
    case 'LanguageConstraint':
      if (isLanguageCode(constraint.languageCode)) facets.language = constraint.languageCode
      break
    case 'LocaleConstraint':
      if (!whyInvalidTag(constraint.localeCode)) facets.locale = constraint.localeCode
      break
  }
}

function addPattern(facets: DraftFacets, text: string): void {
  const pattern = readPattern(text)
  // A string says why the text is no pattern. Validation reports that.
  if (typeof pattern === 'string') return
  const isKnown = facets.patterns.some(({ source }) => source === pattern.source)
  if (!isKnown) facets.patterns = [...facets.patterns, pattern]
}

/** All other encodings have every character of Unicode. */
const NARROW_ENCODINGS: readonly Encoding[] = ['US-ASCII', 'ISO-8859-1']

const narrowerEncoding = (a: Encoding | undefined, b: Encoding): Encoding =>
  NARROW_ENCODINGS.find((encoding) => encoding === a || encoding === b) ?? b
