import type {
  Characteristic,
  Collection,
  Constraint,
  Enumeration,
  Trait,
} from '../model/characteristics.ts'
import type { ComplexType, DataType, Entity, PropertyUse } from '../model/elements.ts'
import { isCollection, isEnumeration } from '../model/guards.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import { distinctByJson } from './canonical.ts'
import { facetsOf, lengthsOf } from './facets.ts'
import { fits } from './fits.ts'
import type { ArrayShape, EntityObject, EnumShape, Field, ScalarShape, Shape } from './shape.ts'
import { exactJsonOf, jsonOf, keyOfUse } from './value.ts'

/** Makes the shapes of one model. */
export class Shapes {
  readonly #shapes = new Map<Characteristic, Shape>()
  readonly #objects = new Map<ComplexType, EntityObject>()
  /** Objects get their fields from a queue, so recursion needs no special case and no stack. */
  readonly #withoutFields: EntityObject[] = []

  shapeOf(characteristic: Characteristic): Shape {
    const shape = this.#buildShape(characteristic, [])
    this.#fillObjects()
    return shape
  }

  objectOf(entity: ComplexType): EntityObject {
    const object = this.#queueObject(entity)
    this.#fillObjects()
    return object
  }

  /** The fields of a list of Properties. An abstract Property has no value, and so no field. */
  fieldsOf(uses: readonly PropertyUse[]): Field[] {
    const fields = this.#buildFields(uses)
    this.#fillObjects()
    return fields
  }

  #buildFields(uses: readonly PropertyUse[]): Field[] {
    return uses.flatMap((use) => {
      const { property, optional } = use
      if (property.kind !== 'Property') return []
      const shape = this.#buildShape(property.characteristic, [])
      return { key: keyOfUse(use), property, use, optional, shape, recursive: false }
    })
  }

  #queueObject(owner: ComplexType): EntityObject {
    const known = this.#objects.get(owner)
    if (known) return known
    // The parent is queued first, and so has its fields before the child needs them.
    const parent = owner.extends && this.#queueObject(owner.extends)
    const object: EntityObject = {
      owner,
      ...(parent && { parent }),
      fields: [],
      ownFields: [],
      hiddenFields: [],
    }
    this.#objects.set(owner, object)
    this.#withoutFields.push(object)
    return object
  }

  #fillObjects(): void {
    for (const object of this.#withoutFields) {
      const { fields = [], hiddenFields = [] } = object.parent ?? {}
      const inheritedKeys = new Set(fields.map(({ key }) => key))
      const declared = this.#buildFields(object.owner.properties)
      const ownFields = declared.filter(
        ({ use, key }) => !use.notInPayload && !inheritedKeys.has(key),
      )
      Object.assign(object, {
        fields: [...fields, ...ownFields],
        ownFields,
        hiddenFields: [...hiddenFields, ...declared.filter(({ use }) => use.notInPayload)],
      })
    }
    this.#withoutFields.length = 0
  }

  /** `inherited` are the Constraints that a collection hands down to its members. */
  #buildShape(characteristic: Characteristic, inherited: readonly Constraint[]): Shape {
    const isShared = inherited.length === 0
    const known = isShared && this.#shapes.get(characteristic)
    if (known) return known

    let base = characteristic
    let constraints = inherited
    while (base.kind === 'Trait') {
      constraints = [...base.constraints, ...constraints]
      base = base.baseCharacteristic
    }
    const baseShape = this.#buildBaseShape(base, [...new Set(constraints)])
    const shape = { ...baseShape, characteristic, base } as Shape
    if (isShared) this.#shapes.set(characteristic, shape)
    return shape
  }

  #buildBaseShape(base: Exclude<Characteristic, Trait>, constraints: readonly Constraint[]): Shape {
    if (base.kind === 'Either') {
      const left = this.#buildShape(base.left, [])
      const right = this.#buildShape(base.right, [])
      return { kind: 'either', constraints, left, right }
    }
    if (isCollection(base)) return this.#buildArray(base, constraints)
    if (isEnumeration(base)) return this.#buildEnumeration(base, constraints)
    return this.#buildForType(base.dataType, constraints)
  }

  #buildArray(collection: Collection, all: readonly Constraint[]): ArrayShape {
    const { kind } = collection
    const constraints = all.filter((constraint) => constraint.kind === 'LengthConstraint')
    const forMembers = all.filter((constraint) => constraint.kind !== 'LengthConstraint')
    const { min: minItems, max: maxItems } = lengthsOf(constraints)
    return {
      kind: 'array',
      constraints,
      items: this.#buildItems(collection, forMembers),
      unique: kind !== 'Collection' && kind !== 'List',
      ordered: kind !== 'Collection' && kind !== 'Set',
      minItems,
      maxItems,
    }
  }

  #buildItems(collection: Collection, constraints: readonly Constraint[]): Shape {
    const { elementCharacteristic, dataType, name } = collection
    if (elementCharacteristic) return this.#buildShape(elementCharacteristic, constraints)
    if (dataType) return this.#buildForType(dataType, constraints)
    // Loading refuses this, so only a model that was made in code gets here.
    throw new TypeError(`The collection ${name} has no dataType and no elementCharacteristic.`)
  }

  #buildEnumeration(base: Enumeration, constraints: readonly Constraint[]): EnumShape {
    const of = this.#buildForType(base.dataType, constraints)
    let members = base.values.map((value) => ({ value, json: jsonOf(value) }))
    if (of.kind !== 'entity') {
      // Scalars are equal by their JSON: `1` and `01` are one value.
      members = distinctByJson(members, ({ value }) => exactJsonOf(value))
      members = members.filter(({ value }) => fits(exactJsonOf(value), of))
    }
    const defaultMember = members.find(({ value }) => value === base.defaultValue)
    return { kind: 'enum', base, constraints, of, members, ...(defaultMember && { defaultMember }) }
  }

  #buildForType(type: DataType, constraints: readonly Constraint[]): EnumShape['of'] {
    if (type.kind !== 'Scalar') {
      const concrete = type.kind === 'AbstractEntity' ? concreteBelow(type) : []
      const variants = concrete.map((entity) => this.#queueObject(entity))
      return { kind: 'entity', constraints, object: this.#queueObject(type), variants }
    }
    const facets = facetsOf(constraints, type.name)
    if (type.name === 'langString') return { kind: 'text', constraints, facets }
    const json = SCALARS[type.name].json as ScalarShape['json']
    return { kind: 'scalar', constraints, type: type.name, json, facets }
  }
}

/** The concrete Entities that extend one, directly or not. */
export function concreteBelow({ extendedBy }: ComplexType): Entity[] {
  return extendedBy.flatMap((child) =>
    child.kind === 'Entity' ? [child, ...concreteBelow(child)] : concreteBelow(child),
  )
}
