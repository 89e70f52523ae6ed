import { remember } from './cache.ts'
import type { Fault } from './faults.ts'
import {
  NOT_AN_OBJECT,
  type Inspection,
  type Inspector,
  type ObjectInspector,
} from './inspectors.ts'
import { isObject } from './objects.ts'

/** The sum of the weights of the faults that an object would have as one Entity. */
function weighFaults(variant: Inspector, object: unknown, weigh: Inspection['weigh']): number {
  let total = 0
  const addWeight = (weight: number): void => void (total += weight)
  const report = (fault: Fault, value: unknown): void => addWeight(weigh?.(fault, value) ?? 1)
  variant(object, {}, { report, weigh, addWeight })
  return total
}

function countUnknownKeys(variant: ObjectInspector, object: object): number {
  const known = new Set(variant.fields().map(([key]) => key))
  return Object.keys(object).filter((key) => !known.has(key)).length
}

/** Reports the faults of the nearest among the Entities that extend an abstract one. */
export function nearestOf(variants: readonly ObjectInspector[]): Inspector {
  return function inspectNearest(object, position, inspection) {
    if (!isObject(object)) return NOT_AN_OBJECT

    function findNearest(): { variant?: Inspector; weight: number; distance: number } {
      let nearest: ReturnType<typeof findNearest> = { weight: 0, distance: Infinity }
      for (const variant of variants) {
        const weight = weighFaults(variant, object, inspection.weigh)
        const distance = weight && weight + countUnknownKeys(variant, object as object)
        if (distance < nearest.distance) nearest = { variant, weight, distance }
        if (!distance) break
      }
      return nearest
    }

    // Each variant walks the same children, so a recursion would take exponential time otherwise.
    const { variant, weight } = remember(findNearest, object, inspectNearest)
    if (inspection.addWeight) inspection.addWeight(weight)
    else if (weight) variant?.(object, position, inspection)
    return undefined
  }
}
