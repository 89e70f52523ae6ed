import type { Described, Property } from '@samm/core/model/elements.ts'
import type {
  ArrayShape,
  EitherShape,
  EntityObject,
  Field,
  Shape,
} from '@samm/core/payload/shape.ts'
import type { ExtensionName } from '../annotations.ts'
import type { QualifierValues } from './qualifiers.ts'

/**
 * The part of a payload that one submodel element is made from: a field, the members of a
 * collection, or a side of an Either.
 */
export interface ElementSource {
  readonly shape: Shape
  /** The semantic id, which is also the id of the concept description. */
  readonly id: string
  /** It has the names, descriptions and `see`. */
  readonly owner: Described
  /** The members of a list have none (AASd-120). */
  readonly idShort?: string
  /** The field that the source is, or is a part of. */
  readonly field: Field
  readonly qualifiers: QualifierValues
  readonly extensions?: { readonly [Name in ExtensionName]?: string }
}

export const entityIdOf = ({ owner }: EntityObject, source: ElementSource): string =>
  owner.urn ?? `${source.id}/entity`

/** A Property that refines an abstract one has its own data type, and so its own concept. */
function withInheritedTexts(property: Property): Described {
  const parent = property.extends
  if (!parent) return property
  const parentIds = parent.urn ? [parent.urn, ...parent.see] : parent.see
  return {
    ...property,
    preferredName: { ...parent.preferredName, ...property.preferredName },
    description: { ...parent.description, ...property.description },
    see: [...new Set([...parentIds, ...property.see])],
  }
}

export function sourceOfField(field: Field, parentId: string, idShort: string): ElementSource {
  const { property, shape, key, optional, use } = field
  return {
    shape,
    owner: withInheritedTexts(property),
    idShort,
    field,
    id: property.urn ?? `${parentId}/${property.name}`,
    qualifiers: { cardinality: optional || use.notInPayload ? 'ZeroToOne' : 'One' },
    extensions: {
      payloadName: idShort === key ? undefined : key,
      notInPayload: use.notInPayload ? 'true' : undefined,
    },
  }
}

function ownerOfPart({ owner, field }: ElementSource, part: Shape): Described {
  if (part.characteristic) return part.characteristic
  const { place } = field.property
  return { name: owner.name, place, preferredName: {}, description: {}, see: [] }
}

export function sourceOfMembers(
  list: ElementSource,
  { items, minItems }: ArrayShape,
): ElementSource {
  const entity = items.kind === 'entity' ? items.object.owner : undefined
  return {
    shape: items,
    field: list.field,
    id: entity?.urn ?? `${list.id}/item`,
    owner: entity ?? ownerOfPart(list, items),
    qualifiers: { cardinality: minItems ? 'OneToMany' : 'ZeroToMany' },
  }
}

export function sourceOfSide(
  either: ElementSource,
  shape: EitherShape,
  side: 'left' | 'right',
): ElementSource {
  // The id of the choice may hold only letters and digits.
  const choice = shape.base?.name.replace(/[^a-zA-Z0-9]/g, '') || 'Either'
  return {
    shape: shape[side],
    field: either.field,
    idShort: side,
    id: `${either.id}/${side}`,
    owner: ownerOfPart(either, shape[side]),
    qualifiers: { cardinality: 'ZeroToOne', eitherOr: choice },
  }
}
