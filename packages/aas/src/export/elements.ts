import type { ArrayShape } from '@samm/core/payload/shape.ts'
import { EXTENSIONS, type ExtensionName } from '../annotations.ts'
import type { Concepts } from './concepts.ts'
import { modelTypeOf, plainShapeOf } from './kinds.ts'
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

function createExtensions(source: ElementSource, sanitizer: Sanitizer): Extension[] {
  const shape = plainShapeOf(source.shape)
  const values = { ...source.extensions }
  if (shape.kind === 'scalar' && aasTypeOf(shape.type) !== shape.type) values.dataType = shape.type
  if (shape.kind === 'entity') values.entity = entityIdOf(shape.object, source)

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
  { sanitizer, concepts, budget }: Context,
  qualifiers: readonly Qualifier[] = [],
): SubmodelElement {
  const { id, owner, idShort, shape } = source
  concepts.add(id, owner, shape)
  const common = {
    modelType: content.modelType,
    extensions: unlessEmpty(createExtensions(source, sanitizer)),
    ...sanitizer.namesOf(owner, idShort),
    ...sanitizer.semanticsOf(owner, id),
    qualifiers: unlessEmpty(qualifiers),
  }
  return budget.add({ ...common, ...content })
}
