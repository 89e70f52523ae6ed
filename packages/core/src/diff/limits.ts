import { magnitudeOf } from '../payload/order.ts'
import type { ArrayShape, Bound, Facets, ScalarShape, TextShape } from '../payload/shape.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import { breaksOf, changed, finding, type Finding } from './change.ts'

type Side = 'min' | 'max'

/** Whether some value is lost, and whether some value is gained. */
type Effect = readonly [narrower: boolean, wider: boolean]

/** Each encoding has all the characters of the one before it. The UTFs have all there are. */
const SMALL_ENCODINGS = ['US-ASCII', 'ISO-8859-1']

const constraint = ([narrower, wider]: Effect, message: string): Finding[] =>
  narrower || wider ? [finding('constraint-changed', breaksOf(narrower, wider), message)] : []

function compareCounts(
  what: string,
  side: Side,
  before: number | undefined,
  after: number | undefined,
): Finding[] {
  const open = side === 'min' ? 0 : Infinity
  const [up, down] = [(after ?? open) > (before ?? open), (after ?? open) < (before ?? open)]
  return constraint(side === 'min' ? [up, down] : [down, up], changed(what, before, after))
}

/** Of two different conditions, we cannot tell that one holds the other. */
const compareConditions = (
  what: string,
  before: string | undefined,
  after: string | undefined,
): Finding[] =>
  before === after
    ? []
    : constraint([after !== undefined, before !== undefined], changed(what, before, after))

export function compareArrayLimits(before: ArrayShape, after: ArrayShape): Finding[] {
  return [
    ...compareCounts('lowest number of members', 'min', before.minItems, after.minItems),
    ...compareCounts('highest number of members', 'max', before.maxItems, after.maxItems),
    ...constraint(
      [after.unique && !before.unique, before.unique && !after.unique],
      after.unique ? 'Members must now differ.' : 'Members may now repeat.',
    ),
    ...constraint(
      [false, before.ordered && !after.ordered],
      'The order of the members no longer has a meaning.',
    ),
    ...(after.ordered && !before.ordered
      ? [finding('documentation', 'neither', 'The order of the members now has a meaning.')]
      : []),
  ]
}

export function compareFacets<Shape extends ScalarShape | TextShape>(
  before: Shape,
  after: Shape,
): Finding[] {
  const [old, now] = [before.facets, after.facets]
  const repertoire = ({ encoding }: Facets): number =>
    SMALL_ENCODINGS.indexOf(encoding ?? '') + 1 || Infinity
  return [
    ...(before.kind === 'scalar' && after.kind === 'scalar'
      ? [...compareBounds('min', before, after), ...compareBounds('max', before, after)]
      : []),
    ...compareCounts('shortest length', 'min', old.minLength, now.minLength),
    ...compareCounts('longest length', 'max', old.maxLength, now.maxLength),
    ...comparePatterns(old, now),
    ...compareCounts(
      'limit of digits before the point',
      'max',
      old.fixedPoint?.integer,
      now.fixedPoint?.integer,
    ),
    ...compareCounts(
      'limit of digits after the point',
      'max',
      old.fixedPoint?.scale,
      now.fixedPoint?.scale,
    ),
    ...constraint(
      [repertoire(now) < repertoire(old), repertoire(now) > repertoire(old)],
      changed('encoding', old.encoding, now.encoding),
    ),
    ...compareConditions('language', old.language?.toLowerCase(), now.language?.toLowerCase()),
    ...compareConditions('locale', old.locale?.toLowerCase(), now.locale?.toLowerCase()),
  ]
}

function comparePatterns(before: Facets, after: Facets): Finding[] {
  const onlyIn = (one: Facets, other: Facets): string | undefined =>
    one.patterns
      .filter(({ source }) => !other.patterns.some((each) => each.source === source))
      .map(({ source }) => `/${source}/`)
      .join(' and ') || undefined
  return compareConditions('pattern', onlyIn(before, after), onlyIn(after, before))
}

/** How far a value can go to one side, by its Constraints and its type. Larger is further. */
export function reachOf(
  { type, facets }: ScalarShape,
  side: Side,
): { readonly distance: number; readonly exclusive: boolean } {
  const sign = side === 'max' ? 1 : -1
  const bound = facets[side]
  const ofType = SCALARS[type][side] === undefined ? Infinity : sign * Number(SCALARS[type][side])
  const ofBound = bound ? sign * magnitudeOf(bound.value, type) : Infinity
  if (!SCALARS[type].whole) return { distance: ofBound, exclusive: bound?.exclusive ?? false }
  return {
    distance: Math.min(ofType, bound?.exclusive ? Math.ceil(ofBound) - 1 : Math.floor(ofBound)),
    exclusive: false,
  }
}

/** Whether `one` allows a value that the bound of `other` rules out. */
function goesPast(one: ScalarShape, other: ScalarShape, side: Side): boolean {
  if (!other.facets[side]) return false
  const [reach, allowed] = [reachOf(one, side), reachOf(other, side)]
  return (
    reach.distance > allowed.distance ||
    (reach.distance === allowed.distance && allowed.exclusive && !reach.exclusive)
  )
}

function compareBounds(side: Side, before: ScalarShape, after: ScalarShape): Finding[] {
  const show = (bound: Bound | undefined): string | undefined =>
    bound && `${bound.literal.lexical}${bound.exclusive ? ' (exclusive)' : ''}`
  const message = changed(
    side === 'min' ? 'lower bound' : 'upper bound',
    show(before.facets[side]),
    show(after.facets[side]),
  )
  return constraint([goesPast(before, after, side), goesPast(after, before, side)], message)
}
