import { fitsFixedPoint } from '@samm/runtime/validation/numbers.ts'
import {
  countCodePoints,
  isAscii,
  isInLanguage,
  isLatin1,
  isWellFormed,
} from '@samm/runtime/validation/text.ts'
import type { Encoding } from '../model/characteristics.ts'
import type { ScalarName } from '../vocabulary/datatypes.ts'
import { magnitudeOf } from './order.ts'
import { matches } from './pattern.ts'
import type { Bound, Facets, Pattern } from './shape.ts'

/** How a value breaks a facet. */
export type Breach =
  | { readonly facet: 'min' | 'max'; readonly bound: Bound }
  | { readonly facet: 'minLength' | 'maxLength'; readonly length: number; readonly actual: number }
  | { readonly facet: 'pattern' | 'patternTimeout'; readonly pattern: Pattern }
  | { readonly facet: 'fixedPoint'; readonly integer: number; readonly scale: number }
  | { readonly facet: 'encoding'; readonly encoding: Encoding }

/** The facets that a value breaks. For an `rdf:langString`, the value is one text. */
export function breaches(value: string | number, type: ScalarName, facets: Facets): Breach[] {
  const { min, max, fixedPoint } = facets
  const found: Breach[] = []
  if (min && isBeyond(value, min, type, -1)) found.push({ facet: 'min', bound: min })
  if (max && isBeyond(value, max, type, 1)) found.push({ facet: 'max', bound: max })
  if (typeof value === 'string') found.push(...findTextBreaches(value, facets))
  else if (fixedPoint && !fitsFixedPoint(value, fixedPoint.integer, fixedPoint.scale))
    found.push({ facet: 'fixedPoint', ...fixedPoint })
  return found
}

/** `direction` is -1 for a lower bound, and 1 for an upper one. */
function isBeyond(
  value: string | number,
  bound: Bound,
  type: ScalarName,
  direction: 1 | -1,
): boolean {
  const difference = (magnitudeOf(value, type) - magnitudeOf(bound.value, type)) * direction
  return difference > 0 || (difference === 0 && bound.exclusive)
}

function findTextBreaches(text: string, facets: Facets): Breach[] {
  const { minLength = 0, maxLength = Infinity, patterns, encoding } = facets
  const found: Breach[] = []
  const actual = countCodePoints(text)
  if (actual < minLength) found.push({ facet: 'minLength', length: minLength, actual })
  if (actual > maxLength) found.push({ facet: 'maxLength', length: maxLength, actual })
  for (const pattern of patterns) {
    const answer = matches(pattern, text)
    if (answer === 'timeout') found.push({ facet: 'patternTimeout', pattern })
    else if (!answer) found.push({ facet: 'pattern', pattern })
  }
  if (encoding && !fitsEncoding(text, encoding)) found.push({ facet: 'encoding', encoding })
  return found
}

function fitsEncoding(text: string, encoding: Encoding): boolean {
  if (encoding === 'US-ASCII') return isAscii(text)
  if (encoding === 'ISO-8859-1') return isLatin1(text)
  return isWellFormed(text)
}

/** Whether a text's language is the one that a Language or Locale Constraint asks for. */
export const fitsLanguage = (tag: string, { language, locale }: Facets): boolean =>
  [language, locale].every((wanted) => !wanted || isInLanguage(tag, wanted))
