import { SCALARS } from '../vocabulary/datatypes.ts'
import { compareNumbers, readNumber, readNumberAs, type AnyNumber } from './exact-number.ts'
import type { ScalarShape } from './shape.ts'

/** The least or the greatest value of a number. */
export interface Limit {
  readonly value: AnyNumber
  readonly exclusive: boolean
}

export interface Limits {
  readonly min?: Limit
  readonly max?: Limit
}

/** The tighter of the type's own limits and those of a RangeConstraint, with all their digits. */
export function limitsOf(shape: ScalarShape): Limits {
  return { min: findLimit(shape, 'min'), max: findLimit(shape, 'max') }
}

export function isWithinLimits(
  value: AnyNumber,
  { min, max }: Limits,
  compare: (a: AnyNumber, b: AnyNumber) => number = compareNumbers,
): boolean {
  const isInOrder = (order: number, { exclusive }: Limit): boolean =>
    exclusive ? order < 0 : order <= 0
  if (min && !isInOrder(compare(min.value, value), min)) return false
  return !max || isInOrder(compare(value, max.value), max)
}

function findLimit({ type, facets }: ScalarShape, end: 'min' | 'max'): Limit | undefined {
  const isTighter = (a: AnyNumber, b: AnyNumber): boolean =>
    end === 'min' ? compareNumbers(a, b) > 0 : compareNumbers(a, b) < 0
  const ofType = SCALARS[type][end]
  const typeLimit =
    ofType === undefined ? undefined : { value: readNumber(String(ofType)), exclusive: false }
  const bound = facets[end]
  if (typeof bound?.value !== 'number') return typeLimit

  const { exclusive } = bound
  const value = readNumberAs(bound.literal.lexical, type)
  if (type === 'float' && exclusive) {
    // An open bound also shuts out the other spellings of its float, of which the shortest is the
    // one that gets written.
    const shortest = findShortestFloat(bound.value)
    return { value: isTighter(shortest, value) ? shortest : value, exclusive }
  }
  return typeLimit && isTighter(typeLimit.value, value) ? typeLimit : { value, exclusive }
}

/** The number with the fewest digits that is the same 32-bit float. */
function findShortestFloat(value: number): number {
  const float = Math.fround(value)
  for (let digits = 1; digits <= 9; digits++) {
    const spelling = Number(float.toPrecision(digits))
    if (Number.isFinite(spelling) && Math.fround(spelling) === float) return spelling
  }
  return value
}
