import type { ArrayShape, Shape } from '@samm/core/payload/shape.ts'
import { EXTENSIONS, type ExtensionName } from '../annotations.ts'
import type { Concepts } from './concepts.ts'
import type { Mender } from './mender.ts'
import {
  externalReference,
  unlessEmpty,
  type Content,
  type Extension,
  type Qualifier,
  type SubmodelElement,
} from './metamodel.ts'
import type { AasVersion } from './options.ts'
import { entityIdOf, isFile, plainShapeOf, type Slot } from './slots.ts'
import { aasTypeOf } from './values.ts'

/** What the parts of one export share. */
export interface Context {
  readonly version: AasVersion
  readonly mender: Mender
  readonly concepts: Concepts
}

/** A File must name its type in AAS 3.0. This one says nothing. */
export const ANY_CONTENT = 'application/octet-stream'

const MODEL_TYPES = {
  scalar: 'Property',
  text: 'MultiLanguageProperty',
  array: 'SubmodelElementList',
  either: 'SubmodelElementCollection',
  entity: 'SubmodelElementCollection',
} as const

const modelTypeOf = (shape: Shape): string =>
  isFile(plainShapeOf(shape)) ? 'File' : MODEL_TYPES[plainShapeOf(shape).kind]

export const collectionOf = (elements: readonly SubmodelElement[]): Content => ({
  modelType: 'SubmodelElementCollection',
  value: unlessEmpty(elements),
})

export function listOf(
  { ordered }: ArrayShape,
  member: Slot,
  members: readonly SubmodelElement[],
): Content {
  const shape = plainShapeOf(member.shape)
  return {
    modelType: 'SubmodelElementList',
    orderRelevant: ordered,
    semanticIdListElement: externalReference(member.id),
    typeValueListElement: modelTypeOf(shape),
    valueTypeListElement: shape.kind === 'scalar' ? `xs:${aasTypeOf(shape.type)}` : undefined,
    value: unlessEmpty(members),
  }
}

function extensionsOf(slot: Slot, mender: Mender): readonly Extension[] | undefined {
  const shape = plainShapeOf(slot.shape)
  const values = {
    ...slot.extensions,
    dataType:
      shape.kind === 'scalar' && aasTypeOf(shape.type) !== shape.type ? shape.type : undefined,
    entity: shape.kind === 'entity' && !isFile(shape) ? entityIdOf(shape.object, slot) : undefined,
  }
  return unlessEmpty(
    Object.entries(values).flatMap(([key, value]) => {
      const name = EXTENSIONS[key as ExtensionName]
      return value === undefined ? [] : [{ name, value: mender.text(value, name, slot.owner) }]
    }),
  )
}

/** The submodel element for a slot. Its concept description is added on the way. */
export function elementOf(
  slot: Slot,
  content: Content,
  { mender, concepts }: Context,
  qualifiers: readonly Qualifier[] = [],
): SubmodelElement {
  const { id, owner, idShort, shape } = slot
  concepts.add(id, owner, shape)
  return {
    ...{ modelType: content.modelType },
    extensions: extensionsOf(slot, mender),
    ...mender.names(idShort, owner),
    ...mender.semantics(id, owner.see, owner),
    qualifiers: unlessEmpty(qualifiers),
    ...content,
  }
}
