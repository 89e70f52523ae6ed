import type { Constraint, Encoding } from '../model/characteristics.ts'
import type { Literal } from '../model/elements.ts'
import { isTextual, SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'
import { isLexicalForm } from '../vocabulary/lexical.ts'
import { magnitudeOf } from './order.ts'
import { matches, readPattern } from './pattern.ts'
import type { Bound, Facets, Pattern } from './shape.ts'

/** The tightest lengths among some Constraints. */
export function lengthsOf(constraints: readonly Constraint[]): { min?: number; max?: number } {
  const lengths = constraints.filter((constraint) => constraint.kind === 'LengthConstraint')
  const [mins, maxes] = [
    lengths.flatMap(({ minValue }) => minValue ?? []),
    lengths.flatMap(({ maxValue }) => maxValue ?? []),
  ]
  return {
    min: mins.length ? Math.max(...mins) : undefined,
    max: maxes.length ? Math.min(...maxes) : undefined,
  }
}

const ENCODINGS_BY_REACH: readonly (Encoding | undefined)[] = ['US-ASCII', 'ISO-8859-1']

export function facetsOf(constraints: readonly Constraint[], type: ScalarName): Facets {
  const facets: { -readonly [Key in keyof Facets]: Facets[Key] } = { patterns: [] }
  const isText = isTextual(type)
  for (const constraint of constraints) {
    if (constraint.kind === 'RangeConstraint') {
      facets.min = tighter(
        facets.min,
        boundOf(constraint.minValue, constraint.lowerBoundDefinition === 'GREATER_THAN', type),
        type,
        1,
      )
      facets.max = tighter(
        facets.max,
        boundOf(constraint.maxValue, constraint.upperBoundDefinition === 'LESS_THAN', type),
        type,
        -1,
      )
    } else if (constraint.kind === 'RegularExpressionConstraint' && isText) {
      const pattern = readPattern(constraint.value)
      if (
        typeof pattern !== 'string' &&
        !facets.patterns.some(({ source }) => source === pattern.source)
      )
        facets.patterns = [...facets.patterns, pattern]
    } else if (constraint.kind === 'FixedPointConstraint' && SCALARS[type].json === 'number') {
      const { integer = Infinity, scale = Infinity } = facets.fixedPoint ?? {}
      facets.fixedPoint = {
        integer: Math.min(integer, constraint.integer),
        scale: Math.min(scale, constraint.scale),
      }
    } else if (constraint.kind === 'EncodingConstraint' && isText) {
      facets.encoding =
        ENCODINGS_BY_REACH.find((each) => each === facets.encoding || each === constraint.value) ??
        constraint.value
    } else if (constraint.kind === 'LanguageConstraint' && isText) {
      facets.language = constraint.languageCode
    } else if (constraint.kind === 'LocaleConstraint' && isText) {
      facets.locale = constraint.localeCode
    }
  }
  if (isText) ({ min: facets.minLength, max: facets.maxLength } = lengthsOf(constraints))
  return facets
}

function boundOf(
  literal: Literal | undefined,
  exclusive: boolean,
  type: ScalarName,
): Bound | undefined {
  const magnitude = literal ? magnitudeOf(literal.lexical, type) : NaN
  const isNumeric = SCALARS[type].json === 'number'
  if (
    !literal ||
    !Number.isFinite(magnitude) ||
    !isLexicalForm(literal.lexical, isNumeric ? 'double' : type)
  )
    return undefined
  return { literal, value: isNumeric ? magnitude : literal.lexical, exclusive }
}

function tighter(
  a: Bound | undefined,
  b: Bound | undefined,
  type: ScalarName,
  direction: 1 | -1,
): Bound | undefined {
  if (!a || !b) return a ?? b
  const difference = (magnitudeOf(b.value, type) - magnitudeOf(a.value, type)) * direction
  return difference > 0 || (difference === 0 && b.exclusive) ? b : a
}

/** How a value breaks a facet. */
export type Breach =
  | { readonly facet: 'min' | 'max'; readonly bound: Bound }
  | { readonly facet: 'minLength' | 'maxLength'; readonly length: number; readonly actual: number }
  | { readonly facet: 'pattern' | 'patternTimeout'; readonly pattern: Pattern }
  | { readonly facet: 'fixedPoint'; readonly integer: number; readonly scale: number }
  | { readonly facet: 'encoding'; readonly encoding: Encoding }

/** The facets that a value breaks. For an `rdf:langString`, the value is one text. */
export function breaches(value: string | number, type: ScalarName, facets: Facets): Breach[] {
  const { min, max, minLength, maxLength, patterns, fixedPoint, encoding } = facets
  const found: Breach[] = []
  const beyond = (bound: Bound, direction: 1 | -1): boolean => {
    const difference = (magnitudeOf(value, type) - magnitudeOf(bound.value, type)) * direction
    return difference > 0 || (difference === 0 && bound.exclusive)
  }
  if (min && beyond(min, -1)) found.push({ facet: 'min', bound: min })
  if (max && beyond(max, 1)) found.push({ facet: 'max', bound: max })
  if (typeof value === 'number') {
    if (fixedPoint && !fitsFixedPoint(value, fixedPoint))
      found.push({ facet: 'fixedPoint', ...fixedPoint })
    return found
  }
  const actual = minLength === undefined && maxLength === undefined ? 0 : [...value].length
  if (minLength !== undefined && actual < minLength)
    found.push({ facet: 'minLength', length: minLength, actual })
  if (maxLength !== undefined && actual > maxLength)
    found.push({ facet: 'maxLength', length: maxLength, actual })
  for (const pattern of patterns) {
    const answer = matches(pattern, value)
    if (answer !== true) found.push({ facet: answer ? 'patternTimeout' : 'pattern', pattern })
  }
  if (
    encoding &&
    (encoding === 'US-ASCII'
      ? /[^\0-\x7F]/
      : encoding === 'ISO-8859-1'
        ? /[^\0-\xFF]/
        : /\p{Cs}/u
    ).test(value)
  )
    found.push({ facet: 'encoding', encoding })
  return found
}

function fitsFixedPoint(
  value: number,
  { integer, scale }: NonNullable<Facets['fixedPoint']>,
): boolean {
  return Math.abs(value) < 10 ** integer && Number(value.toFixed(Math.min(scale, 100))) === value
}

/** Whether a text's language is the one that a Language or Locale Constraint asks for. */
export function fitsLanguage(tag: string, { language, locale }: Facets): boolean {
  const isWithin = (wanted: string | undefined): boolean =>
    !wanted || `${tag}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase())
  return isWithin(language) && isWithin(locale)
}
