import type { ExactJson } from '../../payload/exact-json.ts'
import { isAnyNumber, readNumber, type AnyNumber } from '../../payload/exact-number.ts'
import { fits } from '../../payload/fits.ts'
import { isWithinLimits, limitsOf, type Limits } from '../../payload/limits.ts'
import type { ScalarShape } from '../../payload/shape.ts'
import { SCALARS } from '../../vocabulary/datatypes.ts'
import type { ValueRequest } from './request.ts'

interface Range {
  readonly min: number
  readonly max: number
}

const USUAL_RANGE: Range = { min: 1, max: 100 }
const RANGES_BY_NAME: readonly (readonly [RegExp, Range])[] = [
  [/\b(latitude|lat)$/, { min: 45, max: 55 }],
  [/\b(longitude|lon|lng)$/, { min: 5, max: 15 }],
  [/\byear$/, { min: 2015, max: 2025 }],
  [/\bmonth$/, { min: 1, max: 12 }],
  [/\btemperature\b/, { min: 15, max: 30 }],
  [/\b(count|index|position|level|version)$|^number of\b/, { min: 1, max: 12 }],
]

/** The example if it fits, or else a number of our own. */
export function findNumber(
  shape: ScalarShape,
  request: ValueRequest,
  example: ExactJson | undefined,
): AnyNumber | undefined {
  const limits = limitsOf(shape)
  // It must pass with all its digits, and also as JavaScript reads it.
  const isValid = (value: AnyNumber): boolean =>
    fits(value, shape) &&
    isWithinLimits(value, limits) &&
    isWithinLimits(value, limits, (a, b) => Number(a) - Number(b))

  if (isAnyNumber(example) && isValid(example)) return example
  for (const candidate of suggestNumbers(shape, request)) {
    // Adding 0 turns -0 into 0.
    if (isValid(candidate)) return candidate + 0
  }
  // A range may be narrower than the gap between two JavaScript numbers.
  return suggestNearLimits(limits).find((each) => fits(each, shape) && isWithinLimits(each, limits))
}

/** The limits themselves, and the whole numbers next to them. */
function suggestNearLimits({ min, max }: Limits): AnyNumber[] {
  const ends = [min?.value, max?.value].filter((end) => end !== undefined)
  const neighbours = ends.flatMap((end) => {
    const [whole] = /^-?\d+(?=\.\d+$|$)/.exec(String(end)) ?? []
    return whole ? [BigInt(whole) + 1n, BigInt(whole) - 1n] : []
  })
  return [...ends, ...neighbours.map((neighbour) => readNumber(String(neighbour)))]
}

function findAllowedRange(shape: ScalarShape): Range {
  const { fixedPoint } = shape.facets
  const { min, max } = limitsOf(shape)
  const largest = fixedPoint ? 10 ** fixedPoint.integer : Number.MAX_VALUE
  return {
    min: Math.max(Number(min?.value ?? -largest), -largest),
    max: Math.min(Number(max?.value ?? largest), largest),
  }
}

const round = (value: number, digits: number): number => Number(value.toFixed(digits))

/** Numbers to try, the most believable first. */
function* suggestNumbers(shape: ScalarShape, request: ValueRequest): Generator<number> {
  const { words, random, variation } = request
  const { min, max } = findAllowedRange(shape)

  // The usual range, moved and cut to lie within the allowed one.
  const usual = RANGES_BY_NAME.find(([name]) => name.test(words))?.[1] ?? USUAL_RANGE
  const width = (usual.max - usual.min) * (1 + variation)
  const low = Math.max(min, Math.min(usual.min, max - width))
  const high = Math.min(max, low + width)

  const scale = SCALARS[shape.type].whole ? 0 : (shape.facets.fixedPoint?.scale ?? Infinity)
  const mostDigits = Math.min(scale, 20)
  const leastDigits = Math.min(variation > 1 ? 3 : 1, mostDigits)
  for (let digits = leastDigits; digits <= mostDigits; digits++) {
    for (let tries = 0; tries < 4; tries++)
      yield round(low + random.fraction() * (high - low), digits)
  }

  // What is left is a range with few values, or one so far out that small steps get lost.
  const nearEnds = [Math.ceil(min), Math.floor(min) + 1, Math.floor(max), min, max]
  yield* nearEnds.filter((value) => Math.abs(value) < Number.MAX_VALUE)
  const middle = min / 2 + max / 2
  yield* [min * 2, max * 2, round(middle, mostDigits), middle].filter(Number.isFinite)
}
