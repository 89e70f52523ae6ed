import type { Aspect, Event, Operation, PropertyUse } from '@samm/core/model/elements.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { quoted, type Findings } from '../findings.ts'
import type { Element, Submodel } from '../submodel.ts'
import { Converter, isBehaviour } from './converter.ts'
import { Definitions } from './definitions.ts'
import { capitalised, lowerName, upperName } from './names.ts'
import type { Scope } from './scope.ts'
import { entityOf, partOf, single } from './structures.ts'

/** Operations and Events list their Properties without `samm:optional` and `samm:payloadName`. */
function plainUse(
  { property, optional, payloadName }: PropertyUse,
  { at }: Element,
  { findings }: Scope,
): PropertyUse {
  if (payloadName)
    findings.guessed(
      `The parameter ${quoted(payloadName)} becomes "${property.name}", since it can have no payload name`,
      at,
    )
  if (optional) findings.guessed('An optional parameter becomes required, as all are in SAMM', at)
  return { property, optional: false, notInPayload: false }
}

function operationOf(element: Element, converter: Converter, scope: Scope): Operation {
  const name = lowerName(element.idShort || 'operation')
  const input = converter.uses([element.children]).map((use) => plainUse(use, element, scope))
  const outputs = converter.uses([element.outputs])
  if (outputs.length > 1)
    scope.findings.guessed(
      'The outputs of an Operation become one Entity, since SAMM has one output',
      element.at,
    )
  const result =
    outputs.length > 1
      ? partOf(
          `${name}Output`,
          single(entityOf(`${capitalised(name)}Output`, outputs, scope), scope),
          scope,
        )
      : outputs[0]
  const output = result && plainUse(result, element, scope)
  return scope.definitions.define<Operation>(name, {
    ...scope.definitions.documentationOf(element),
    kind: 'Operation',
    input,
    output,
  })
}

/** What an event observes is its parameter, if that is an element of this submodel. */
function parametersOf(
  { observed: [id, ...path], at }: Element,
  { submodel, findings }: Scope,
): readonly Element[] {
  if (id === submodel.id && !path.length) return []
  let target: Element | undefined
  for (const step of id === submodel.id ? path : []) {
    const { children } = target ?? submodel
    target =
      target?.kind === 'SubmodelElementList'
        ? children[Number(step)]
        : children.find(({ idShort }) => idShort === step)
    if (!target) break
  }
  if (target?.extensions.eventParameters !== undefined) return target.children
  if (target?.idShort && !isBehaviour(target)) return [target]
  if (id !== undefined)
    findings.lost('What an event observes, which is no data of this submodel,', at)
  return []
}

function eventOf(element: Element, converter: Converter, scope: Scope): Event {
  const parameters = converter
    .uses([parametersOf(element, scope)])
    .map((use) => plainUse(use, element, scope))
  return scope.definitions.define<Event>(upperName(element.idShort || 'Event'), {
    ...scope.definitions.documentationOf(element),
    kind: 'Event',
    parameters,
  })
}

export function aspectOf(submodel: Submodel, urn: ModelUrn, findings: Findings): Aspect {
  const scope = { submodel, findings, definitions: new Definitions(urn, findings) }
  const converter = new Converter(scope)
  const properties = converter.uses([submodel.children])
  const behaviours = new Set<Operation | Event>()
  // The set grows on the way, where the variables of an Operation hold Operations themselves.
  for (const element of converter.behaviours) {
    const behaviour =
      element.kind === 'Operation'
        ? operationOf(element, converter, scope)
        : eventOf(element, converter, scope)
    behaviours.add(behaviour)
    if (!submodel.children.includes(element))
      findings.guessed('A nested Operation or event moves to the Aspect', element.at)
    if (behaviour.name !== element.idShort)
      findings.guessed(
        `${quoted(element.idShort)} becomes the ${behaviour.kind} ${behaviour.name}`,
        element.at,
      )
  }
  for (const at of converter.looseEnds)
    findings.broken(
      'A recursive element names an Entity that the submodel lacks, and stays empty',
      at,
    )
  return {
    ...scope.definitions.documentationOf(submodel),
    kind: 'Aspect',
    urn: urn.toString(),
    name: urn.name,
    properties,
    operations: [...behaviours].filter((each) => each.kind === 'Operation'),
    events: [...behaviours].filter((each) => each.kind === 'Event'),
  }
}
