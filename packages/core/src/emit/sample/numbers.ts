import { fits } from '../../payload/fits.ts'
import type { Json, ScalarShape } from '../../payload/shape.ts'
import { SCALARS } from '../../vocabulary/datatypes.ts'
import { limitsOf } from '../schema/scalar.ts'
import type { Wish } from './wish.ts'

const USUAL_RANGES: readonly (readonly [RegExp, number, number])[] = [
  [/\b(latitude|lat)$/, 45, 55],
  [/\b(longitude|lon|lng)$/, 5, 15],
  [/\byear$/, 2015, 2025],
  [/\bmonth$/, 1, 12],
  [/\btemperature\b/, 15, 30],
  [/\b(count|index|position|level|version)$|^number of\b/, 1, 12],
]

/** The example if it fits, or else a number of our own. */
export function findNumber(
  shape: ScalarShape,
  wish: Wish,
  example: Json | undefined,
): number | undefined {
  const { min, max } = limitsOf(shape)
  const isInside = (value: number): boolean =>
    !(min?.exclusive && value <= min.value) && !(max?.exclusive && value >= max.value)
  if (typeof example === 'number' && isInside(example)) return example
  for (const candidate of numberCandidates(shape, wish))
    if (fits(candidate, shape) && isInside(candidate)) return candidate + 0
  return undefined
}

/** Numbers to try, the most believable first. */
function* numberCandidates(
  shape: ScalarShape,
  { words, random, variation }: Wish,
): Generator<number> {
  const { fixedPoint } = shape.facets
  const limits = limitsOf(shape)
  const reach = fixedPoint ? 10 ** fixedPoint.integer : Number.MAX_VALUE
  const [min, max] = [
    Math.max(limits.min?.value ?? -reach, -reach),
    Math.min(limits.max?.value ?? reach, reach),
  ]

  // The usual range, moved and cut to lie within the limits.
  const [, usualMin, usualMax] = USUAL_RANGES.find(([name]) => name.test(words)) ?? [
    undefined,
    1,
    100,
  ]
  const width = (usualMax - usualMin) * (1 + variation)
  const low = Math.max(min, Math.min(usualMin, max - width))
  const high = Math.min(max, low + width)

  const mostDigits = SCALARS[shape.type].whole ? 0 : Math.min(fixedPoint?.scale ?? 20, 20)
  const rounded = (value: number, digits: number): number => Number(value.toFixed(digits))
  for (let digits = Math.min(variation > 1 ? 3 : 1, mostDigits); digits <= mostDigits; digits++) {
    for (let tries = 0; tries < 4; tries++)
      yield rounded(low + random.fraction() * (high - low), digits)
  }
  // What is left is a range with few values, or one so far out that small steps get lost.
  const middle = min / 2 + max / 2
  yield* [Math.ceil(min), Math.floor(min) + 1, Math.floor(max), min, max].filter(
    (value) => Math.abs(value) < Number.MAX_VALUE,
  )
  yield* [min * 2, max * 2, rounded(middle, mostDigits), middle].filter(Number.isFinite)
}
