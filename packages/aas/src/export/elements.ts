import type { ArrayShape, EntityShape } from '@samm/core/payload/shape.ts'
import { EXTENSIONS, type ExtensionName } from '../annotations.ts'
import type { Concepts } from './concepts.ts'
import { isFile, modelTypeOf, plainShapeOf } from './kinds.ts'
import {
  externalReference,
  unlessEmpty,
  type Content,
  type Extension,
  type Qualifier,
  type SubmodelElement,
} from './metamodel.ts'
import type { AasVersion } from './options.ts'
import type { Sanitizer } from './sanitizer.ts'
import type { SizeBudget } from './size-budget.ts'
import { entityIdOf, type ElementSource } from './sources.ts'
import { aasTypeOf, valueTypeOf } from './values.ts'

/** What the parts of one export share. */
export interface Context {
  readonly version: AasVersion
  readonly sanitizer: Sanitizer
  readonly concepts: Concepts
  readonly budget: SizeBudget
}

/** A File must name its type in AAS 3.0. This one says nothing. */
export const ANY_CONTENT = 'application/octet-stream'

export const createReference = (uri: string | undefined): Content => ({
  modelType: 'ReferenceElement',
  value: uri ? externalReference(uri) : undefined,
})

export const createCollection = (elements: readonly SubmodelElement[]): Content => ({
  modelType: 'SubmodelElementCollection',
  value: unlessEmpty(elements),
})

export function createList(
  { ordered }: ArrayShape,
  member: ElementSource,
  members: readonly SubmodelElement[],
): Content {
  const shape = plainShapeOf(member.shape)
  const modelType = modelTypeOf(shape)
  const isProperty = shape.kind === 'scalar' && modelType === 'Property'
  return {
    modelType: 'SubmodelElementList',
    orderRelevant: ordered,
    semanticIdListElement: externalReference(member.id),
    typeValueListElement: modelType,
    valueTypeListElement: isProperty ? valueTypeOf(shape.type) : undefined,
    value: unlessEmpty(members),
  }
}

export const createExtension = (name: ExtensionName, value: string): Extension => ({
  name: EXTENSIONS[name],
  valueType: 'xs:string',
  value,
})

/** The two Properties of a File have no elements, so the File itself leads to their concepts. */
function addFileConcepts({ object }: EntityShape, concepts: Concepts): ElementSource['extensions'] {
  const ids: { fileValue?: string; fileContentType?: string } = {}
  for (const { key, property, shape } of object.fields) {
    if (!property.urn) continue
    concepts.add(property.urn, property, shape)
    ids[key === 'value' ? 'fileValue' : 'fileContentType'] = property.urn
  }
  return ids
}

function createExtensions(source: ElementSource, { sanitizer, concepts }: Context): Extension[] {
  const shape = plainShapeOf(source.shape)
  const values = { ...source.extensions }
  if (shape.kind === 'scalar' && aasTypeOf(shape.type) !== shape.type) values.dataType = shape.type
  if (shape.kind === 'entity') values.entity = entityIdOf(shape.object, source)
  if (shape.kind === 'entity' && isFile(shape))
    Object.assign(values, addFileConcepts(shape, concepts))

  const extensions: Extension[] = []
  for (const name of Object.keys(values) as ExtensionName[]) {
    const value = values[name]
    if (value === undefined) continue
    extensions.push(createExtension(name, sanitizer.fitText(value, EXTENSIONS[name], source.owner)))
  }
  return extensions
}

/** The element's concept description is added on the way. */
export function createElement(
  source: ElementSource,
  content: Content,
  context: Context,
  qualifiers: readonly Qualifier[] = [],
): SubmodelElement {
  const { sanitizer, concepts, budget } = context
  const { id, owner, idShort, shape } = source
  concepts.add(id, owner, shape)
  const common = {
    modelType: content.modelType,
    extensions: unlessEmpty(createExtensions(source, context)),
    ...sanitizer.namesOf(owner, idShort),
    ...sanitizer.semanticsOf(owner, id),
    qualifiers: unlessEmpty(qualifiers),
  }
  return budget.add({ ...common, ...content })
}
