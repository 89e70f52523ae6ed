import { compareNumbers, readNumberAs } from '../payload/exact-number.ts'
import { magnitudeOf } from '../payload/order.ts'
import type { ArrayShape, Bound, Facets, ScalarShape, TextShape } from '../payload/shape.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import {
  breaksOf,
  describeChange,
  documentationChange,
  finding,
  type Effect,
  type Finding,
} from './change.ts'

type Side = 'min' | 'max'

/** How far a value can go to one side. */
interface Reach {
  /** Larger is further, on either side. */
  readonly distance: number
  readonly exclusive: boolean
}

function constraintChange(effect: Effect, message: string): Finding[] {
  const breaks = breaksOf(effect)
  return breaks === 'neither' ? [] : [finding('constraint-changed', breaks, message)]
}

function compareMinimums(what: string, before?: number, after?: number): Finding[] {
  const old = before ?? 0
  const now = after ?? 0
  const effect = { narrower: now > old, wider: now < old }
  return constraintChange(effect, describeChange(what, before, after))
}

function compareMaximums(what: string, before?: number, after?: number): Finding[] {
  const old = before ?? Infinity
  const now = after ?? Infinity
  const effect = { narrower: now < old, wider: now > old }
  return constraintChange(effect, describeChange(what, before, after))
}

/** Of two different conditions, we cannot tell that one holds the other. */
function compareConditions(what: string, before?: string, after?: string): Finding[] {
  if (before === after) return []
  const effect = { narrower: after !== undefined, wider: before !== undefined }
  return constraintChange(effect, describeChange(what, before, after))
}

export function compareArrayLimits(before: ArrayShape, after: ArrayShape): Finding[] {
  return [
    ...compareMinimums('lowest number of members', before.minItems, after.minItems),
    ...compareMaximums('highest number of members', before.maxItems, after.maxItems),
    ...compareUniqueness(before, after),
    ...compareOrder(before, after),
  ]
}

function compareUniqueness(before: ArrayShape, after: ArrayShape): Finding[] {
  if (before.unique === after.unique) return []
  if (after.unique) return [finding('constraint-changed', 'producers', 'Members must now differ.')]
  return [finding('constraint-changed', 'consumers', 'Members may now repeat.')]
}

function compareOrder(before: ArrayShape, after: ArrayShape): Finding[] {
  if (before.ordered === after.ordered) return []
  if (after.ordered) return [documentationChange('The order of the members now has a meaning.')]
  const message = 'The order of the members no longer has a meaning.'
  return [finding('constraint-changed', 'consumers', message)]
}

export function compareFacets(
  { facets: old }: ScalarShape | TextShape,
  { facets: now }: ScalarShape | TextShape,
): Finding[] {
  return [
    ...compareMinimums('shortest length', old.minLength, now.minLength),
    ...compareMaximums('longest length', old.maxLength, now.maxLength),
    ...compareConditions('pattern', patternsOnlyIn(old, now), patternsOnlyIn(now, old)),
    ...compareDigits(old.fixedPoint, now.fixedPoint),
    ...compareEncodings(old.encoding, now.encoding),
    ...compareConditions('language', old.language?.toLowerCase(), now.language?.toLowerCase()),
    ...compareConditions('locale', old.locale?.toLowerCase(), now.locale?.toLowerCase()),
  ]
}

function patternsOnlyIn(one: Facets, other: Facets): string | undefined {
  const shared = new Set(other.patterns.map(({ source }) => source))
  const own = one.patterns.filter(({ source }) => !shared.has(source))
  return own.length
    ? own.map(({ source, written = source }) => `/${written}/`).join(' and ')
    : undefined
}

function compareDigits(before: Facets['fixedPoint'], after: Facets['fixedPoint']): Finding[] {
  return [
    ...compareMaximums('limit of digits before the point', before?.integer, after?.integer),
    ...compareMaximums('limit of digits after the point', before?.scale, after?.scale),
  ]
}

/** Each encoding has all the characters of a smaller one. The UTFs have all there are. */
function countCharacters(encoding: Facets['encoding']): number {
  if (encoding === 'US-ASCII') return 128
  return encoding === 'ISO-8859-1' ? 256 : Infinity
}

function compareEncodings(before: Facets['encoding'], after: Facets['encoding']): Finding[] {
  const old = countCharacters(before)
  const now = countCharacters(after)
  const effect = { narrower: now < old, wider: now > old }
  return constraintChange(effect, describeChange('encoding', before, after))
}

/** How far a value can go to one side, by its Constraints and its type. */
export function reachOf({ type, facets }: ScalarShape, side: Side): Reach {
  const sign = side === 'max' ? 1 : -1
  const bound = facets[side]
  const exclusive = bound?.exclusive ?? false
  const byBound = bound ? sign * magnitudeOf(bound.value, type) : Infinity
  if (!SCALARS[type].whole) return { distance: byBound, exclusive }

  const endOfType = SCALARS[type][side]
  const byType = endOfType === undefined ? Infinity : sign * Number(endOfType)
  const lastWholeNumber = exclusive ? Math.ceil(byBound) - 1 : Math.floor(byBound)
  return { distance: Math.min(byType, lastWholeNumber), exclusive: false }
}

/** The order of two bounds that JavaScript rounds to one number. It is 0 for any others. */
function orderByDigits(one: ScalarShape, other: ScalarShape, side: Side): number {
  const first = one.facets[side]
  const second = other.facets[side]
  if (typeof first?.value !== 'number' || first.value !== second?.value) return 0
  return compareNumbers(
    readNumberAs(first.literal.lexical, one.type),
    readNumberAs(second.literal.lexical, one.type),
  )
}

/** Whether `one` allows a value that the bound of `other` rules out. */
function goesPast(one: ScalarShape, other: ScalarShape, side: Side): boolean {
  if (!other.facets[side]) return false
  const reach = reachOf(one, side)
  const allowed = reachOf(other, side)
  if (reach.distance !== allowed.distance) return reach.distance > allowed.distance
  const order = orderByDigits(one, other, side)
  if (order !== 0) return side === 'max' ? order > 0 : order < 0
  return allowed.exclusive && !reach.exclusive
}

function showBound(bound: Bound | undefined): string | undefined {
  if (!bound) return undefined
  return bound.exclusive ? `${bound.literal.lexical} (exclusive)` : bound.literal.lexical
}

export function compareRanges(before: ScalarShape, after: ScalarShape): Finding[] {
  return [...compareBounds('min', before, after), ...compareBounds('max', before, after)]
}

function compareBounds(side: Side, before: ScalarShape, after: ScalarShape): Finding[] {
  const what = side === 'min' ? 'lower bound' : 'upper bound'
  const message = describeChange(
    what,
    showBound(before.facets[side]),
    showBound(after.facets[side]),
  )
  const effect = { narrower: goesPast(before, after, side), wider: goesPast(after, before, side) }
  return constraintChange(effect, message)
}
