import type {
  Characteristic,
  Collection,
  Constraint,
  Enumeration,
  Trait,
} from '../model/characteristics.ts'
import type { ComplexType, DataType, Entity, Property, PropertyUse } from '../model/elements.ts'
import { isCollection, isEnumeration } from '../model/guards.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import { facetsOf, lengthsOf } from './facets.ts'
import { fits } from './fits.ts'
import type { ArrayShape, EntityObject, EnumShape, Field, Shape } from './shape.ts'
import { jsonOf, keyOfUse } from './value.ts'

/** Makes the shapes of one model. */
export class Shapes {
  readonly #shapes = new Map<Characteristic, Shape>()
  readonly #objects = new Map<ComplexType, EntityObject>()
  readonly #unfilled: (() => void)[] = []

  shapeOf(characteristic: Characteristic): Shape {
    return this.#filled(this.#shape(characteristic, []))
  }

  objectOf(entity: ComplexType): EntityObject {
    return this.#filled(this.#object(entity))
  }

  /** The fields of a list of Properties. An abstract Property has no value, and so no field. */
  fieldsOf(uses: readonly PropertyUse[]): Field[] {
    return this.#filled(this.#fields(uses))
  }

  /** Objects get their fields from a queue, so that recursion needs no special case and depth no stack. */
  #filled<T>(result: T): T {
    for (const fill of this.#unfilled) fill()
    this.#unfilled.length = 0
    return result
  }

  #fields(uses: readonly PropertyUse[]): Field[] {
    return uses
      .filter(({ property }) => property.kind === 'Property')
      .map((use) => {
        const property = use.property as Property
        return {
          key: keyOfUse(use),
          property,
          use,
          optional: use.optional,
          shape: this.#shape(property.characteristic, []),
          recursive: false,
        }
      })
  }

  #object(owner: ComplexType): EntityObject {
    const known = this.#objects.get(owner)
    if (known) return known
    // The parent is queued first, and so has its fields before the child needs them.
    const parent = owner.extends && this.#object(owner.extends)
    const object: EntityObject = {
      owner,
      ...(parent && { parent }),
      fields: [],
      ownFields: [],
      hiddenFields: [],
    }
    this.#objects.set(owner, object)
    this.#unfilled.push(() => {
      const inherited = new Set(parent?.fields.map(({ key }) => key))
      const declared = this.#fields(owner.properties)
      const ownFields = declared.filter(({ use, key }) => !use.notInPayload && !inherited.has(key))
      const hiddenFields = [
        ...(parent?.hiddenFields ?? []),
        ...declared.filter(({ use }) => use.notInPayload),
      ]
      Object.assign(object, {
        fields: [...(parent?.fields ?? []), ...ownFields],
        ownFields,
        hiddenFields,
      })
    })
    return object
  }

  /** `outer` are the Constraints that a collection hands down to its members. */
  #shape(characteristic: Characteristic, outer: readonly Constraint[]): Shape {
    const known = outer.length ? undefined : this.#shapes.get(characteristic)
    if (known) return known
    let base = characteristic
    let constraints = outer
    for (; base.kind === 'Trait'; base = base.baseCharacteristic)
      constraints = [...base.constraints, ...constraints]
    const shape = {
      ...this.#unwrapped(base, [...new Set(constraints)]),
      characteristic,
      base,
    } as Shape
    if (!outer.length) this.#shapes.set(characteristic, shape)
    return shape
  }

  #unwrapped(
    base: Exclude<Characteristic, Trait>,
    constraints: readonly Constraint[],
  ): Omit<Shape, 'base'> {
    if (base.kind === 'Either')
      return {
        kind: 'either',
        constraints,
        left: this.#shape(base.left, []),
        right: this.#shape(base.right, []),
      } as Shape
    if (isCollection(base)) return this.#array(base, constraints)
    return isEnumeration(base)
      ? this.#enumeration(base, constraints)
      : this.#ofType(base.dataType, constraints)
  }

  #array(
    { kind, dataType, elementCharacteristic }: Collection,
    all: readonly Constraint[],
  ): ArrayShape {
    const constraints = all.filter((constraint) => constraint.kind === 'LengthConstraint')
    const forMembers = all.filter((constraint) => constraint.kind !== 'LengthConstraint')
    const items = elementCharacteristic
      ? this.#shape(elementCharacteristic, forMembers)
      : this.#ofType(dataType!, forMembers)
    const { min: minItems, max: maxItems } = lengthsOf(constraints)
    return {
      kind: 'array',
      constraints,
      items,
      unique: kind !== 'Collection' && kind !== 'List',
      ordered: kind !== 'Collection' && kind !== 'Set',
      minItems,
      maxItems,
    }
  }

  #enumeration(base: Enumeration, constraints: readonly Constraint[]): EnumShape {
    const of = this.#ofType(base.dataType, constraints)
    const listed = base.values.map((value) => ({ value, json: jsonOf(value) }))
    // Scalars are equal by their JSON: `1` and `01` are one value.
    const distinct =
      of.kind === 'entity'
        ? listed
        : [
            ...new Map(
              listed.toReversed().map((member) => [JSON.stringify(member.json), member]),
            ).values(),
          ]
    const kept = new Set(distinct)
    const members = listed.filter(
      (member) => kept.has(member) && (of.kind === 'entity' || fits(member.json, of)),
    )
    const defaultMember = members.find(({ value }) => value === base.defaultValue)
    return { kind: 'enum', base, constraints, of, members, ...(defaultMember && { defaultMember }) }
  }

  #ofType(type: DataType, constraints: readonly Constraint[]): EnumShape['of'] {
    if (type.kind !== 'Scalar') {
      const variants =
        type.kind === 'AbstractEntity'
          ? concreteBelow(type).map((entity) => this.#object(entity))
          : []
      return { kind: 'entity', constraints, object: this.#object(type), variants }
    }
    const facets = facetsOf(constraints, type.name)
    if (type.name === 'langString') return { kind: 'text', constraints, facets }
    return {
      kind: 'scalar',
      constraints,
      type: type.name,
      json: SCALARS[type.name].json as 'string' | 'number' | 'boolean',
      facets,
    }
  }
}

/** The concrete Entities that extend one, directly or not. */
export const concreteBelow = ({ extendedBy }: ComplexType): Entity[] =>
  extendedBy.flatMap((child) => [
    ...(child.kind === 'Entity' ? [child] : []),
    ...concreteBelow(child),
  ])
