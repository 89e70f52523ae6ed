import { compareNumbers } from '../payload/exact-number.ts'
import { limitsOf } from '../payload/limits.ts'
import { magnitudeOf } from '../payload/order.ts'
import type { ArrayShape, ScalarShape, Shape, TextShape } from '../payload/shape.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'

/** Why no value has this shape, or nothing where one may. */
export function whyUnsatisfiable(shape: Shape): string | undefined {
  switch (shape.kind) {
    case 'enum':
      if (shape.members.length) return undefined
      return 'its Constraints rule out every value of the Enumeration'
    case 'array':
      return whyNoArray(shape)
    case 'scalar':
    case 'text':
      return whyNoScalar(shape)
    default:
      return undefined
  }
}

function whyNoArray(shape: ArrayShape): string | undefined {
  const { minItems = 0, maxItems = Infinity, unique, items } = shape
  if (minItems > maxItems) return `it needs at least ${minItems} members, and at most ${maxItems}`
  const ofItems = whyUnsatisfiable(items)
  if (ofItems) return ofItems
  const count = countValues(items)
  if (unique && count < minItems)
    return `it needs ${minItems} different members, but only ${count} exist`
  return undefined
}

function whyNoScalar(shape: ScalarShape | TextShape): string | undefined {
  const { minLength = 0, maxLength = Infinity } = shape.facets
  if (minLength > maxLength)
    return `it needs at least ${minLength} characters, and at most ${maxLength}`
  if (shape.kind === 'scalar' && countValues(shape) <= 0)
    return `its range holds no xsd:${shape.type}`
  return undefined
}

/** How many values a shape has, or `Infinity` where that is too many to matter. */
function countValues(shape: Shape): number {
  if (shape.kind === 'enum') return shape.members.length
  if (shape.kind !== 'scalar') return Infinity
  return shape.json === 'boolean' ? 2 : countInRange(shape)
}

/** The digits that a JavaScript number holds for certain. */
const SURE_DIGITS = 15

/**
 * Between two bounds that differ, values are taken to be countless. `order` is below zero where
 * they rise.
 */
function countByOrder(
  order: number,
  min?: { exclusive: boolean },
  max?: { exclusive: boolean },
): number {
  if (order < 0) return Infinity
  return order === 0 && !min?.exclusive && !max?.exclusive ? 1 : 0
}

function countByExactLimits(shape: ScalarShape): number {
  const { min, max } = limitsOf(shape)
  return min && max ? countByOrder(compareNumbers(min.value, max.value), min, max) : Infinity
}

function countInRange(shape: ScalarShape): number {
  const { type, facets } = shape
  const { min, max, fixedPoint } = facets
  const facts = SCALARS[type]
  const low = min ? magnitudeOf(min.value, type) : -Infinity
  const high = max ? magnitudeOf(max.value, type) : Infinity
  if (facts.json !== 'number') return countByOrder(low - high, min, max)
  const scale = facts.whole ? 0 : fixedPoint?.scale
  if (scale === undefined) return countByExactLimits(shape)

  // Count in steps of the last digit.
  const stepsPerUnit = 10 ** Math.min(scale, SURE_DIGITS)
  const toSteps = (value: number): number => Number((value * stepsPerUnit).toPrecision(SURE_DIGITS))
  const isRounded = (bound: number): boolean =>
    Number.isFinite(bound) && Math.abs(toSteps(bound)) >= 10 ** SURE_DIGITS
  const mostByDigits = fixedPoint ? toSteps(10 ** fixedPoint.integer) - 1 : Infinity
  const isWithinDigits = toSteps(low) <= mostByDigits && toSteps(high) >= -mostByDigits
  if (isWithinDigits && (isRounded(low) || isRounded(high))) return countByExactLimits(shape)
  const firstByRange = min?.exclusive ? Math.floor(toSteps(low)) + 1 : Math.ceil(toSteps(low))
  const lastByRange = max?.exclusive ? Math.ceil(toSteps(high)) - 1 : Math.floor(toSteps(high))
  const first = Math.max(firstByRange, Number(facts.min ?? -Infinity), -mostByDigits)
  const last = Math.min(lastByRange, Number(facts.max ?? Infinity), mostByDigits)
  return last - first + 1
}
