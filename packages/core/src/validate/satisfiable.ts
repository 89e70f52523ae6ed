import { magnitudeOf } from '../payload/order.ts'
import type { Bound, ScalarShape, Shape } from '../payload/shape.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'

/** Why no value has this shape, or nothing where one may. */
export function whyUnsatisfiable(shape: Shape): string | undefined {
  switch (shape.kind) {
    case 'enum':
      return shape.members.length
        ? undefined
        : 'its Constraints rule out every value of the Enumeration'
    case 'array': {
      const { minItems = 0, maxItems = Infinity, unique, items } = shape
      if (minItems > maxItems)
        return `it needs at least ${minItems} members, and at most ${maxItems}`
      return (
        whyUnsatisfiable(items) ??
        (unique && countOf(items) < minItems
          ? `it needs ${minItems} different members, but only ${countOf(items)} exist`
          : undefined)
      )
    }
    case 'scalar':
    case 'text': {
      const { minLength = 0, maxLength = Infinity } = shape.facets
      if (minLength > maxLength)
        return `it needs at least ${minLength} characters, and at most ${maxLength}`
      return shape.kind === 'scalar' && countOf(shape) <= 0
        ? `its range holds no xsd:${shape.type}`
        : undefined
    }
    default:
      return undefined
  }
}

/** How many values a shape has, or `Infinity` where that is too many to matter. */
function countOf(shape: Shape): number {
  if (shape.kind === 'enum') return shape.members.length
  if (shape.kind !== 'scalar') return Infinity
  return shape.json === 'boolean' ? 2 : countInRange(shape)
}

function countInRange({ type, facets: { min, max, fixedPoint } }: ScalarShape): number {
  const facts = SCALARS[type]
  const magnitude = (bound: Bound | undefined, otherwise: number): number =>
    bound ? magnitudeOf(bound.value, type) : otherwise
  const [low, high] = [magnitude(min, -Infinity), magnitude(max, Infinity)]
  if (!facts.whole && !fixedPoint)
    return low < high ? Infinity : Number(low === high && !min?.exclusive && !max?.exclusive)
  // Count in steps of the last digit.
  const steps = facts.whole ? 1 : 10 ** Math.min(fixedPoint!.scale, 15)
  const scaled = (value: number): number => Number((value * steps).toPrecision(15))
  const widest = fixedPoint ? scaled(10 ** fixedPoint.integer) - 1 : Infinity
  const first = Math.max(
    min?.exclusive ? Math.floor(scaled(low)) + 1 : Math.ceil(scaled(low)),
    Number(facts.min ?? -Infinity),
    -widest,
  )
  const last = Math.min(
    max?.exclusive ? Math.ceil(scaled(high)) - 1 : Math.floor(scaled(high)),
    Number(facts.max ?? Infinity),
    widest,
  )
  return last - first + 1
}
