import type { Described } from '@samm/core/model/elements.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  EntityShape,
  Field,
  Shape,
} from '@samm/core/payload/shape.ts'
import { SAMM_E } from '@samm/core/vocabulary/namespaces.ts'
import type { ExtensionName } from '../annotations.ts'
import type { Mender } from './mender.ts'
import type { Qualifications } from './qualifiers.ts'

/** A place for a value in the payload: a field, the members of a collection, or a side of an Either. It gives one submodel element. */
export interface Slot {
  readonly shape: Shape
  /** The semantic id, which is also the id of the concept description. */
  readonly id: string
  /** It has the names, descriptions and `see`. */
  readonly owner: Described
  /** The members of a list have none (AASd-120). */
  readonly idShort?: string
  /** The field that the slot is, or is a part of. */
  readonly field: Field
  readonly qualifications: Qualifications
  readonly extensions?: { readonly [Name in ExtensionName]?: string }
}

/** The shape without the Enumeration around it. */
export const plainShapeOf = (shape: Shape): Exclude<Shape, { kind: 'enum' }> =>
  shape.kind === 'enum' ? shape.of : shape

export const isFile = (shape: Shape): boolean =>
  shape.kind === 'entity' && shape.object.owner.urn === `${SAMM_E}FileResource`

export const entityIdOf = ({ owner }: EntityObject, slot: Slot): string =>
  owner.urn ?? `${slot.id}/entity`

export function fieldSlot(field: Field, parentId: string, idShort: string): Slot {
  const { property, shape, key, optional, use } = field
  const refined = property.extends
  // A Property that refines an abstract one is anonymous. It has its own data type, so it needs a concept of its own.
  const owner = !refined
    ? property
    : {
        ...property,
        preferredName: { ...refined.preferredName, ...property.preferredName },
        description: { ...refined.description, ...property.description },
        see: [...new Set([...(refined.urn ? [refined.urn] : []), ...refined.see, ...property.see])],
      }
  return {
    shape,
    owner,
    idShort,
    field,
    id: property.urn ?? `${parentId}/${property.name}`,
    qualifications: { cardinality: optional || use.notInPayload ? 'ZeroToOne' : 'One' },
    extensions: {
      payloadName: idShort === key ? undefined : key,
      notInPayload: use.notInPayload ? 'true' : undefined,
    },
  }
}

const partOf = ({ owner, field }: Slot, shape: Shape): Described =>
  shape.characteristic ?? {
    name: owner.name,
    place: field.property.place,
    preferredName: {},
    description: {},
    see: [],
  }

export function memberSlot(list: Slot, { items, minItems }: ArrayShape): Slot {
  const entity = items.kind === 'entity' ? items.object.owner : undefined
  return {
    shape: items,
    field: list.field,
    id: entity?.urn ?? `${list.id}/item`,
    owner: entity ?? partOf(list, items),
    qualifications: { cardinality: minItems ? 'OneToMany' : 'ZeroToMany' },
  }
}

export function sideSlot(either: Slot, shape: EitherShape, side: 'left' | 'right'): Slot {
  return {
    shape: shape[side],
    field: either.field,
    idShort: side,
    id: `${either.id}/${side}`,
    owner: partOf(either, shape[side]),
    // The id of the choice may hold only letters and digits.
    qualifications: {
      cardinality: 'ZeroToOne',
      eitherOr: shape.base?.name.replace(/[^a-zA-Z0-9]/g, '') || 'Either',
    },
  }
}

/** All that a value of the Entity can have. What only some Entities that extend an abstract one have is optional. */
export function templateFieldsOf({ object, variants }: EntityShape, mender: Mender): Field[] {
  const byKey = new Map(object.fields.map((field) => [field.key, field]))
  for (const field of variants.flatMap(({ fields }) => fields)) {
    const earlier = byKey.get(field.key)
    if (!earlier) byKey.set(field.key, { ...field, optional: true })
    else if (earlier.shape !== field.shape)
      mender.report('aas-key-shared', { key: field.key, entity: object.owner.name }, field.property)
  }
  return [...byKey.values(), ...object.hiddenFields.filter(({ key }) => !byKey.has(key))]
}
