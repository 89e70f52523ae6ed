import { getOrCreate } from '../../common/maps.ts'
import type { Characteristic } from '../../model/characteristics.ts'
import type { ModelElement, Property, PropertyUse, Unit } from '../../model/elements.ts'
import { isQuantifiable } from '../../model/guards.ts'
import { shapeOf } from '../../payload/payload.ts'
import type { Shape } from '../../payload/shape.ts'

/** Words, and the elements that stand for their names. */
type Phrase = readonly (string | ModelElement)[]

const COLLECTIONS: Readonly<Record<string, string>> = {
  List: 'list',
  Set: 'set',
  SortedSet: 'sorted set',
  TimeSeries: 'time series',
}

/** Collections and Eithers can nest without end. A phrase that follows them all helps nobody. */
const DEEPEST = 3

/** A type in a few words, such as "list of Position" or "either string or Fault". */
export function describeType(shape: Shape, depth = 0): Phrase {
  const nests = shape.kind === 'array' || shape.kind === 'either'
  if (nests && depth >= DEEPEST && shape.characteristic) return [shape.characteristic]
  switch (shape.kind) {
    case 'scalar':
      return [shape.type]
    case 'text':
      return ['langString']
    case 'entity':
      return [shape.object.owner]
    case 'enum':
      return ['enum of ', ...describeType(shape.of)]
    case 'array': {
      const collection = COLLECTIONS[shape.base?.kind ?? ''] ?? 'collection'
      return [`${collection} of `, ...describeType(shape.items, depth + 1)]
    }
    case 'either': {
      const left = describeType(shape.left, depth + 1)
      const right = describeType(shape.right, depth + 1)
      return ['either ', ...left, ' or ', ...right]
    }
  }
}

/** Many Properties can share one long Enumeration, and each is shown in several places. */
const shapes = new WeakMap<Characteristic, Shape>()

export function shapeOfProperty({ characteristic }: Property): Shape {
  return getOrCreate(shapes, characteristic, () => shapeOf(characteristic))
}

/** The shape of a used Property's values. An abstract Property has none. */
export const shapeOfUse = ({ property }: PropertyUse): Shape | undefined =>
  property.kind === 'Property' ? shapeOfProperty(property) : undefined

/** The unit of a value, or of the members of a collection. */
export function unitOf(shape: Shape): Unit | undefined {
  if (shape.kind === 'array') return unitOf(shape.items)
  return shape.base && isQuantifiable(shape.base) ? shape.base.unit : undefined
}
