import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { urnOf } from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { parseExactJson, type ExactJsonObject } from '@samm/core/payload/exact-json.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import { createEvent, createOperation } from './behaviours.ts'
import { Concepts } from './concepts.ts'
import { createExtension, type Context } from './elements.ts'
import { IdShorts } from './id-shorts.ts'
import { InstanceBuilder } from './instance.ts'
import { modelReference, unlessEmpty, type Key, type SubmodelElement } from './metamodel.ts'
import type { AasOptions } from './options.ts'
import { Sanitizer } from './sanitizer.ts'
import { SizeBudget } from './size-budget.ts'
import { TemplateBuilder } from './template.ts'

/** AAS has a version and a revision, of at most four digits each. */
function administrationOf(aspect: Aspect): object | undefined {
  const numbers = urnOf(aspect).version.split('.').map(Number)
  const [version = '', revision = ''] = numbers.map(String)
  return version.length <= 4 && revision.length <= 4 ? { version, revision } : undefined
}

function createElements(
  aspect: Aspect,
  data: ExactJsonObject | undefined,
  submodelKey: Key,
  context: Context,
): SubmodelElement[] {
  const { root, operations, events } = payloadOf(aspect)
  const idShorts = new IdShorts(context, root.fields)
  const template = new TemplateBuilder(context, data ? 'Instance' : 'Template')
  const submodelContext = { ...context, aspect, submodelKey, idShorts, template }
  const properties = data
    ? new InstanceBuilder(context).buildFields(root, data, aspect.urn, [], idShorts)
    : template.buildFields(root.fields, aspect.urn, idShorts)
  // An event is a key of the ValueOnly form, which for an instance must be the payload.
  const declaredEvents = data ? [] : events
  return [
    ...properties,
    ...operations.map((operation) => createOperation(operation, submodelContext)),
    ...declaredEvents.flatMap((event) => createEvent(event, submodelContext)),
  ]
}

/** The shell, the submodel and the concept descriptions of an Aspect. */
export function createEnvironment(
  aspect: Aspect,
  { version = '3.0', data: given, baseId }: AasOptions,
): { environment: object; diagnostics: Diagnostic[] } {
  const sanitizer = new Sanitizer()
  const budget = new SizeBudget()
  const concepts = new Concepts(sanitizer, version, budget)
  const context = { version, sanitizer, concepts, budget }
  const data = typeof given === 'string' ? (parseExactJson(given) as ExactJsonObject) : given
  const base = baseId ?? (data ? `${aspect.urn}/instance` : aspect.urn)
  const submodelKey = { type: 'Submodel', value: `${base}/submodel` }

  concepts.add(aspect.urn, aspect)
  const elements = createElements(aspect, data, submodelKey, context)
  const idShort = new IdShorts(context).claim(aspect.name, aspect)
  const shell = {
    modelType: 'AssetAdministrationShell',
    idShort,
    id: `${base}/shell`,
    assetInformation: { assetKind: data ? 'Instance' : 'Type', globalAssetId: `${base}/asset` },
    submodels: [modelReference(submodelKey)],
  }
  const submodel = {
    modelType: 'Submodel',
    extensions: data ? undefined : [createExtension('aspect', aspect.urn)],
    ...sanitizer.namesOf(aspect, idShort),
    administration: administrationOf(aspect),
    id: submodelKey.value,
    kind: data ? 'Instance' : 'Template',
    ...sanitizer.semanticsOf(aspect, aspect.urn),
    submodelElements: unlessEmpty(elements),
  }
  const environment = {
    assetAdministrationShells: [shell],
    submodels: [submodel],
    conceptDescriptions: concepts.all,
  }
  return { environment: budget.add(environment), diagnostics: sanitizer.diagnostics }
}
