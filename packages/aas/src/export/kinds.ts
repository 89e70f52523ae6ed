// Which kind of submodel element a shape becomes. Where the two standards allow it, that is the
// kind whose ValueOnly form is the shape's JSON.

import type { EntityShape, Shape, TextShape } from '@samm/core/payload/shape.ts'
import type { ScalarName } from '@samm/core/vocabulary/datatypes.ts'
import { SAMM_C } from '@samm/core/vocabulary/namespaces.ts'

type PlainShape = Exclude<Shape, { kind: 'enum' }>

/** The shape without the Enumeration around it. */
export const plainShapeOf = (shape: Shape): PlainShape => (shape.kind === 'enum' ? shape.of : shape)

export const isReference = (shape: Shape): boolean => shape.base?.urn === `${SAMM_C}Reference`

/**
 * The members of a Set of texts. That is how IDTA's models spell one MultiLanguageProperty, since
 * its ValueOnly form is `[{ "en": ... }, { "de": ... }]`.
 */
export function textsInSet(shape: Shape): TextShape | undefined {
  const isSet = shape.kind === 'array' && shape.unique && !shape.ordered
  return isSet && shape.items.kind === 'text' ? shape.items : undefined
}

/** A File could not carry a Constraint on one of its parts. */
function hasPlainField({ object }: EntityShape, key: string, type: ScalarName): boolean {
  const shape = object.fields.find((field) => field.key === key)?.shape
  return shape?.kind === 'scalar' && shape.type === type && !shape.constraints.length
}

/** An Entity with just the two keys of a File's ValueOnly form, as IDTA's models have it. */
export function isFile(shape: Shape): boolean {
  if (shape.kind !== 'entity' || shape.variants.length) return false
  const { fields, hiddenFields } = shape.object
  if (fields.length !== 2 || hiddenFields.length) return false
  return hasPlainField(shape, 'value', 'anyURI') && hasPlainField(shape, 'contentType', 'string')
}

export function modelTypeOf(shape: Shape): string {
  const plain = plainShapeOf(shape)
  switch (plain.kind) {
    case 'scalar':
      return isReference(plain) ? 'ReferenceElement' : 'Property'
    case 'text':
      return 'MultiLanguageProperty'
    case 'array':
      return textsInSet(plain) ? 'MultiLanguageProperty' : 'SubmodelElementList'
    case 'either':
      return 'SubmodelElementCollection'
    case 'entity':
      return isFile(plain) ? 'File' : 'SubmodelElementCollection'
  }
}
