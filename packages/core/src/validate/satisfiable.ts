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

function countInRange({ type, facets }: ScalarShape): number {
  const { min, max, fixedPoint } = facets
  const facts = SCALARS[type]
  const low = min ? magnitudeOf(min.value, type) : -Infinity
  const high = max ? magnitudeOf(max.value, type) : Infinity
  const scale = facts.whole ? 0 : fixedPoint?.scale
  if (scale === undefined) {
    if (low < high) return Infinity
    const isOnePoint = low === high && !min?.exclusive && !max?.exclusive
    return isOnePoint ? 1 : 0
  }

  // Count in steps of the last digit.
  const stepsPerUnit = 10 ** Math.min(scale, SURE_DIGITS)
  const toSteps = (value: number): number => Number((value * stepsPerUnit).toPrecision(SURE_DIGITS))
  const mostByDigits = fixedPoint ? toSteps(10 ** fixedPoint.integer) - 1 : Infinity
  const firstByRange = min?.exclusive ? Math.floor(toSteps(low)) + 1 : Math.ceil(toSteps(low))
  const lastByRange = max?.exclusive ? Math.ceil(toSteps(high)) - 1 : Math.floor(toSteps(high))
  const first = Math.max(firstByRange, Number(facts.min ?? -Infinity), -mostByDigits)
  const last = Math.min(lastByRange, Number(facts.max ?? Infinity), mostByDigits)
  return last - first + 1
}
