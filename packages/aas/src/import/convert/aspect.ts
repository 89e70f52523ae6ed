import { capitalise } from '@samm/core/import/names.ts'
import type { Aspect, Event, Operation, PropertyUse } from '@samm/core/model/elements.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { quote, type Findings } from '../findings.ts'
import type { Element, Submodel } from '../submodel.ts'
import { Converter, isBehaviour } from './converter.ts'
import { SubmodelDefinitions } from './definitions.ts'
import { toLowerName, toUpperName } from './names.ts'
import type { Scope } from './scope.ts'
import { defineEntity, definePart, defineSingleEntity } from './structures.ts'

/** Operations and Events list their Properties without `samm:optional` and `samm:payloadName`. */
function toParameter(use: PropertyUse, at: string, { findings }: Scope): PropertyUse {
  const { property, optional, payloadName } = use
  if (payloadName) {
    findings.addGuess(
      `The parameter ${quote(payloadName)} becomes "${property.name}", ` +
        'since it can have no payload name',
      at,
    )
  }
  if (optional) findings.addGuess('An optional parameter becomes required, as all are in SAMM', at)
  return { property, optional: false, notInPayload: false }
}

function combineOutputs(
  outputs: readonly PropertyUse[],
  name: string,
  at: string,
  scope: Scope,
): PropertyUse | undefined {
  if (outputs.length <= 1) return outputs[0]
  scope.findings.addGuess(
    'The outputs of an Operation become one Entity, since SAMM has one output',
    at,
  )
  const entity = defineEntity(capitalise(name), outputs, scope)
  return definePart(name, defineSingleEntity(entity, scope), scope)
}

function convertOperation(element: Element, converter: Converter, scope: Scope): Operation {
  const { at } = element
  const name = toLowerName(element.idShort || 'operation')
  const input = converter.convertAll([element.children]).map((use) => toParameter(use, at, scope))
  const outputs = converter.convertAll([element.outputs])
  const combined = combineOutputs(outputs, `${name}Output`, at, scope)
  const output = combined && toParameter(combined, at, scope)
  return scope.definitions.define<Operation>(name, {
    ...scope.definitions.documentationOf(element),
    kind: 'Operation',
    input,
    output,
  })
}

/** The element at the end of a path of idShorts and indexes. */
function findElement(submodel: Submodel, path: readonly string[]): Element | undefined {
  let found: Element | undefined
  for (const step of path) {
    const { children } = found ?? submodel
    if (found?.kind === 'SubmodelElementList') found = children[Number(step)]
    else found = children.find(({ idShort }) => idShort === step)
    if (!found) return undefined
  }
  return found
}

/** What an event observes is its parameter, if that is an element of this submodel. */
function findParameters(event: Element, { submodel, findings }: Scope): readonly Element[] {
  const [id, ...path] = event.observed
  if (id === undefined || (id === submodel.id && !path.length)) return []
  const target = id === submodel.id ? findElement(submodel, path) : undefined
  if (target?.extensions.eventParameters !== undefined) return target.children
  if (target?.idShort && !isBehaviour(target)) return [target]
  findings.addLoss('What an event observes, which is no data of this submodel,', event.at)
  return []
}

function convertEvent(element: Element, converter: Converter, scope: Scope): Event {
  const uses = converter.convertAll([findParameters(element, scope)])
  const parameters = uses.map((use) => toParameter(use, element.at, scope))
  return scope.definitions.define<Event>(toUpperName(element.idShort || 'Event'), {
    ...scope.definitions.documentationOf(element),
    kind: 'Event',
    parameters,
  })
}

function convertBehaviours(converter: Converter, scope: Scope): (Operation | Event)[] {
  const { submodel, findings } = scope
  const topLevel = new Set(submodel.children)
  const behaviours = new Set<Operation | Event>()
  // The set grows on the way, where the variables of an Operation hold Operations themselves.
  for (const element of converter.behaviours) {
    const { idShort, at } = element
    const convert = element.kind === 'Operation' ? convertOperation : convertEvent
    const behaviour = convert(element, converter, scope)
    behaviours.add(behaviour)
    if (!topLevel.has(element)) {
      findings.addGuess('A nested Operation or event moves to the Aspect', at)
    }
    if (behaviour.name !== idShort) {
      findings.addGuess(`${quote(idShort)} becomes the ${behaviour.kind} ${behaviour.name}`, at)
    }
  }
  return [...behaviours]
}

export function convertSubmodel(submodel: Submodel, urn: ModelUrn, findings: Findings): Aspect {
  const scope = { submodel, findings, definitions: new SubmodelDefinitions(urn, findings) }
  const converter = new Converter(scope)
  const properties = converter.convertAll([submodel.children])
  const behaviours = convertBehaviours(converter, scope)
  converter.entities.reportMissing()
  return {
    ...scope.definitions.documentationOf(submodel),
    kind: 'Aspect',
    urn: urn.toString(),
    name: urn.name,
    properties,
    operations: behaviours.filter((each) => each.kind === 'Operation'),
    events: behaviours.filter((each) => each.kind === 'Event'),
  }
}
