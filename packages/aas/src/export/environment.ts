import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { urnOf } from '@samm/core/emit/emitter.ts'
import type { Aspect, Described } from '@samm/core/model/elements.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import type { EventPayload, OperationPayload } from '@samm/core/payload/shape.ts'
import { EXTENSIONS } from '../annotations.ts'
import { Concepts } from './concepts.ts'
import { collectionOf, type Context } from './elements.ts'
import { Instance } from './instance.ts'
import { Mender } from './mender.ts'
import {
  externalReference,
  modelReference,
  unlessEmpty,
  type Content,
  type Key,
  type SubmodelElement,
} from './metamodel.ts'
import type { AasOptions } from './options.ts'
import { Template } from './template.ts'

/** What Operations and Events need of the submodel around them. */
interface Scope extends Context {
  readonly aspect: Aspect
  readonly template: Template
  readonly submodelKey: Key
  readonly idShortOf: (name: string, owner: Described) => string
}

const idOf = ({ urn, name }: Described, { aspect }: Scope): string => urn ?? `${aspect.urn}/${name}`

function declare(owner: Described, content: Content, scope: Scope): SubmodelElement {
  const { mender, concepts, idShortOf } = scope
  const id = idOf(owner, scope)
  concepts.add(id, owner)
  return {
    ...{ modelType: content.modelType },
    ...mender.names(idShortOf(owner.name, owner), owner),
    ...mender.semantics(id, owner.see, owner),
    ...content,
  }
}

function operationOf(
  { operation, input, output }: OperationPayload,
  scope: Scope,
): SubmodelElement {
  // Inputs and output share their idShorts (AASd-134), so they are named together.
  const variables = scope.template
    .fields([...input.fields, ...(output ? [output] : [])], idOf(operation, scope))
    .map((value) => ({ value }))
  const count = input.fields.length
  return declare(
    operation,
    {
      modelType: 'Operation',
      inputVariables: unlessEmpty(variables.slice(0, count)),
      outputVariables: unlessEmpty(variables.slice(count)),
    },
    scope,
  )
}

/** An AAS event has no parameters, but observes an element. That is a collection of them, beside the event. */
function eventOf({ event, parameters }: EventPayload, scope: Scope): SubmodelElement[] {
  const observing = (...keys: Key[]): SubmodelElement =>
    declare(
      event,
      {
        modelType: 'BasicEventElement',
        observed: modelReference(scope.submodelKey, ...keys),
        direction: 'output',
        state: 'on',
      },
      scope,
    )
  if (!parameters.fields.length) return [observing()]
  const id = idOf(event, scope)
  const idShort = scope.idShortOf(`${event.name}Parameters`, event)
  const collection = {
    extensions: [{ name: EXTENSIONS.eventParameters, value: id }],
    idShort,
    semanticId: externalReference(`${id}/parameters`),
    ...collectionOf(scope.template.fields(parameters.fields, id)),
  }
  return [observing({ type: collection.modelType, value: idShort }), collection]
}

/** AAS has a version and a revision, of at most four digits each. */
function administrationOf(aspect: Aspect): object | undefined {
  const [version = '', revision = ''] = urnOf(aspect)
    .version.split('.')
    .map((part) => String(Number(part)))
  return version.length <= 4 && revision.length <= 4 ? { version, revision } : undefined
}

/** The shell, the submodel and the concept descriptions of an Aspect. */
export function environmentOf(
  aspect: Aspect,
  { version = '3.0', data, baseId }: AasOptions,
): { environment: object; diagnostics: Diagnostic[] } {
  const { root, operations, events } = payloadOf(aspect)
  const mender = new Mender()
  const context = { version, mender, concepts: new Concepts(mender, version) }
  const base = baseId ?? (data ? `${aspect.urn}/instance` : aspect.urn)
  const submodelKey = { type: 'Submodel', value: `${base}/submodel` }
  const idShortOf = mender.idShorts(root.fields.map(({ key }) => key))
  const scope = {
    ...context,
    aspect,
    submodelKey,
    idShortOf,
    template: new Template(context, data !== undefined),
  }

  context.concepts.add(aspect.urn, aspect)
  const elements = [
    ...(data
      ? new Instance(context).fields(root, data, aspect.urn, [], idShortOf)
      : scope.template.fields(root.fields, aspect.urn, idShortOf)),
    ...operations.map((operation) => operationOf(operation, scope)),
    ...events.flatMap((event) => eventOf(event, scope)),
  ]
  const names = mender.names(mender.idShorts([])(aspect.name, aspect), aspect)
  const shell = {
    modelType: 'AssetAdministrationShell',
    idShort: names.idShort,
    id: `${base}/shell`,
    assetInformation: { assetKind: data ? 'Instance' : 'Type', globalAssetId: `${base}/asset` },
    submodels: [modelReference(submodelKey)],
  }
  const submodel = {
    modelType: 'Submodel',
    ...names,
    administration: administrationOf(aspect),
    id: submodelKey.value,
    kind: data ? 'Instance' : 'Template',
    ...mender.semantics(aspect.urn, aspect.see, aspect),
    submodelElements: unlessEmpty(elements),
  }
  const environment = {
    assetAdministrationShells: [shell],
    submodels: [submodel],
    conceptDescriptions: context.concepts.all,
  }
  return { environment, diagnostics: mender.diagnostics }
}
