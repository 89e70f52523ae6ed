import { append } from '../../common/maps.ts'
import type { Characteristic } from '../../model/characteristics.ts'
import type { Property } from '../../model/elements.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  EnumShape,
  Field,
  ObjectShape,
  ScalarShape,
  Shape,
  TextShape,
} from '../../payload/shape.ts'
import { choicesOf } from '../../payload/variants.ts'
import { canBeCast, SCALARS, type ScalarName } from '../../vocabulary/datatypes.ts'

/** An Entity where it is the data type, with the objects that a value can then be. */
interface EntityUse {
  readonly declared: EntityObject
  readonly objects: readonly EntityObject[]
}

/** What the shapes at one path hold, once their collections and Enumerations are taken off. */
export interface Contents {
  readonly scalars: ScalarShape[]
  readonly texts: TextShape[]
  readonly eithers: EitherShape[]
  readonly entities: EntityUse[]
}

/** One key, with its shape in each of the objects or Eithers that have it. */
export interface Step {
  readonly key: string
  readonly property: Property
  readonly side?: Characteristic
  readonly required: boolean
  readonly shapes: readonly Shape[]
}

export const collectionsOf = (shape: Shape): ArrayShape[] =>
  shape.kind === 'array' ? [shape, ...collectionsOf(shape.items)] : []

/** An instance may be of an Entity that extends the data type. */
function objectsOfMembers({ members }: EnumShape, all: readonly EntityObject[]): EntityObject[] {
  const entities = new Set(members.map(({ value }) => 'entity' in value && value.entity))
  return all.filter(({ owner }) => entities.has(owner))
}

/** `all` has every object of the payload. */
export function contentsOf(shapes: readonly Shape[], all: readonly EntityObject[]): Contents {
  const contents: Contents = { scalars: [], texts: [], eithers: [], entities: [] }

  function add(shape: Shape): unknown {
    switch (shape.kind) {
      case 'array':
        return add(shape.items)
      case 'scalar':
        return contents.scalars.push(shape)
      case 'text':
        return contents.texts.push(shape)
      case 'either':
        return contents.eithers.push(shape)
      case 'entity':
        return contents.entities.push({ declared: shape.object, objects: choicesOf(shape) })
      case 'enum': {
        if (shape.of.kind !== 'entity') return add(shape.of)
        const declared = shape.of.object
        const objects = [declared, ...objectsOfMembers(shape, all)]
        return contents.entities.push({ declared, objects })
      }
    }
  }

  new Set(shapes).forEach(add)
  return contents
}

/** ESMF's tables have an Entity's own Properties before those that it inherits. */
function fieldsInTableOrder(object: ObjectShape | EntityObject): Field[] {
  const parent = 'parent' in object ? object.parent : undefined
  return [...object.ownFields, ...(parent ? fieldsInTableOrder(parent) : [])]
}

export function stepsIntoObjects(objects: readonly ObjectShape[]): Step[] {
  const distinct = [...new Set(objects)]
  return distinct.map(fieldsInTableOrder).flatMap((fields) =>
    fields.map(({ key, property, optional, shape }) => {
      const isInAll = distinct.every((object) => object.fields.some((each) => each.key === key))
      return { key, property, required: isInAll && !optional, shapes: [shape] }
    }),
  )
}

export const stepsIntoEither = (either: EitherShape, property: Property): Step[] =>
  (['left', 'right'] as const).map((key) => ({
    key,
    property,
    side: either[key].characteristic,
    required: false,
    shapes: [either[key]],
  }))

/** Makes one step of those with the same key. */
export function mergeSteps(steps: readonly Step[]): Step[] {
  const byKey = new Map<string, Step[]>()
  for (const step of steps) append(byKey, step.key, step)
  return [...byKey.values()].map((same) =>
    same.reduce((first, next) => ({
      ...first,
      required: first.required && next.required,
      shapes: [...first.shapes, ...next.shapes],
    })),
  )
}

/** A type that holds the values of all these shapes. */
export function commonTypeOf(scalars: readonly ScalarShape[]): ScalarName {
  const types = scalars.map(({ type }) => type)
  const candidates = [...types, 'integer', 'decimal'] as const
  const widest = candidates.find((wide) => types.every((type) => canBeCast(type, wide)))
  if (widest) return widest
  return types.every((type) => SCALARS[type].json === 'number') ? 'double' : 'string'
}
