import { SCALARS } from '../vocabulary/datatypes.ts'
import type { ScalarShape } from './shape.ts'

/** The least or the greatest value of a number. */
export interface Limit {
  readonly value: number
  readonly exclusive: boolean
}

/** The tighter of the type's own limits and those of a RangeConstraint. */
export function limitsOf(shape: ScalarShape): { readonly min?: Limit; readonly max?: Limit } {
  return { min: findLimit(shape, 'min'), max: findLimit(shape, 'max') }
}

function findLimit({ type, facets }: ScalarShape, end: 'min' | 'max'): Limit | undefined {
  const isTighter = (a: number, b: number): boolean => (end === 'min' ? a > b : a < b)
  const ofType = SCALARS[type][end]
  const typeLimit = ofType === undefined ? undefined : { value: Number(ofType), exclusive: false }
  const bound = facets[end]
  if (typeof bound?.value !== 'number') return typeLimit

  const { value, exclusive } = bound
  if (type === 'float' && exclusive) {
    // An open bound also shuts out the other spellings of its float, of which the shortest is the
    // one that gets written.
    const shortest = findShortestFloat(value)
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
