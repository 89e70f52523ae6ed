import type { Aspect, Described } from '@samm/core/model/elements.ts'
import type { EventPayload, OperationPayload } from '@samm/core/payload/shape.ts'
import { createCollection, createExtension, type Context } from './elements.ts'
import type { IdShorts } from './id-shorts.ts'
import {
  externalReference,
  modelReference,
  unlessEmpty,
  type Content,
  type Key,
  type SubmodelElement,
} from './metamodel.ts'
import type { TemplateBuilder } from './template.ts'

/** What Operations and Events need of the submodel around them. */
export interface SubmodelContext extends Context {
  readonly aspect: Aspect
  readonly template: TemplateBuilder
  readonly submodelKey: Key
  readonly idShorts: IdShorts
}

const idOf = ({ urn, name }: Described, { aspect }: SubmodelContext): string =>
  urn ?? `${aspect.urn}/${name}`

function declare(owner: Described, content: Content, context: SubmodelContext): SubmodelElement {
  const { sanitizer, concepts, idShorts } = context
  const id = idOf(owner, context)
  concepts.add(id, owner)
  const common = {
    modelType: content.modelType,
    ...sanitizer.namesOf(owner, idShorts.claim(owner.name, owner)),
    ...sanitizer.semanticsOf(owner, id),
  }
  return { ...common, ...content }
}

export function createOperation(
  { operation, input, output }: OperationPayload,
  context: SubmodelContext,
): SubmodelElement {
  // Inputs and output share their idShorts (AASd-134), so they are named together.
  const fields = output ? [...input.fields, output] : input.fields
  const elements = context.template.buildFields(fields, idOf(operation, context))
  const variables = elements.map((value) => ({ value }))
  const content: Content = {
    modelType: 'Operation',
    inputVariables: unlessEmpty(variables.slice(0, input.fields.length)),
    outputVariables: unlessEmpty(variables.slice(input.fields.length)),
  }
  return declare(operation, content, context)
}

const observe = (...keys: readonly Key[]): Content => ({
  modelType: 'BasicEventElement',
  observed: modelReference(...keys),
  direction: 'output',
  state: 'on',
})

/** An AAS event has no parameters. It observes a collection of them, which stands beside it. */
export function createEvent(
  { event, parameters }: EventPayload,
  context: SubmodelContext,
): SubmodelElement[] {
  const { submodelKey, idShorts, template } = context
  if (!parameters.fields.length) return [declare(event, observe(submodelKey), context)]

  const id = idOf(event, context)
  const idShort = idShorts.claim(`${event.name}Parameters`, event)
  const collection = {
    extensions: [createExtension('eventParameters', id)],
    idShort,
    semanticId: externalReference(`${id}/parameters`),
    ...createCollection(template.buildFields(parameters.fields, id)),
  }
  const collectionKey = { type: collection.modelType, value: idShort }
  return [declare(event, observe(submodelKey, collectionKey), context), collection]
}
