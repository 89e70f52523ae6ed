import type { Aspect, Entity, PropertyUse } from '../../../model/elements.ts'
import type { ModelUrn } from '../../../urn/urn.ts'
import { Definitions, UNDOCUMENTED, type Documentation } from '../../definitions.ts'
import { toUpperName } from '../../names.ts'
import { listChoices, type Choice } from '../read/choices.ts'
import type { Findings } from '../read/findings.ts'
import { MODEL_URN } from '../read/keywords.ts'
import { listMembers, mergeMembers, type Member } from '../read/members.ts'
import type { Schema } from '../read/schema.ts'
import { Converter } from './converter.ts'
import { documentationOf, withPreferredName } from './documentation.ts'
import { convertMembers, reportUndescribed } from './properties.ts'
import { endRecursions } from './recursion.ts'
import type { Scope } from './scope.ts'

/** A payload is always one object, so alternatives are merged and anything else is wrapped. */
function listRootMembers(schema: Schema, choices: readonly Choice[], scope: Scope): Member[] {
  const { findings } = scope
  const objects = choices.filter(({ type }) => type === 'object').map((choice) => choice.schema)
  if (!objects.length) {
    const key = choices.every(({ type }) => type === 'array') ? 'items' : 'value'
    findings.addReshaping(
      `A payload is an object, so the value must be put under "${key}"`,
      schema.at,
    )
    return [{ key, schemas: [schema], isRequired: true }]
  }
  if (objects.length < choices.length) {
    findings.addNarrowing('A payload is an object, so the other types are refused', schema.at)
  }
  if (objects.length > 1) {
    findings.addLoss('The alternatives become one object, with the keys of all', schema.at)
  }
  const members = mergeMembers(objects)
  if (objects.some((object) => listMembers(object).length < members.length)) {
    findings.addNarrowing(
      'What one alternative asks of a key now holds in the others too',
      schema.at,
    )
  }
  for (const object of objects) reportUndescribed(object, members, scope)
  return members
}

function describeRoot(schema: Schema, name: string): Documentation {
  const id = (schema.at.child('$id') ?? schema.at.child('id'))?.text ?? ''
  const see = /^https?:\/\//.test(id) ? [id.replace(/#$/, '')] : []
  return { ...withPreferredName(documentationOf(schema), name), see }
}

/** An Aspect through which the recursions of an Entity can be checked. */
function wrapEntity(dataType: Entity, urn: string): Aspect {
  const anonymous = { ...UNDOCUMENTED, name: 'value' }
  const characteristic = { ...anonymous, kind: 'SingleEntity', dataType } as const
  const property = { ...anonymous, kind: 'Property', characteristic } as const
  const properties = [{ property, optional: false, notInPayload: false }]
  return { ...anonymous, kind: 'Aspect', urn, properties, operations: [], events: [] }
}

/** Gives nothing for a schema that says nothing of its value. */
export function convertRoot(
  schema: Schema,
  urn: ModelUrn,
  kind: 'Aspect' | 'Entity',
  findings: Findings,
): Aspect | Entity | undefined {
  const choices = listChoices(schema, findings)
  if (!choices.some(({ type }) => type && type !== 'null')) return undefined
  const isFromModel = schema.find(MODEL_URN).length > 0
  const converter = new Converter(new Definitions(urn), findings, isFromModel)
  const members = listRootMembers(schema, choices, converter)

  const { name } = urn
  const properties: PropertyUse[] = []
  const described = { ...describeRoot(schema, name), name, urn: String(urn), properties }
  const root: Aspect | Entity =
    kind === 'Aspect'
      ? { ...described, kind, operations: [], events: [] }
      : { ...described, kind, extendedBy: [] }
  if (root.kind === 'Entity' && choices.length === 1) converter.entities.register(schema, root)
  for (const use of convertMembers(members, toUpperName(name), converter)) properties.push(use)
  converter.entities.complete()

  const aspect = root.kind === 'Aspect' ? root : wrapEntity(root, String(urn))
  for (const use of endRecursions(aspect)) {
    const at = converter.places.get(use) ?? schema.at
    findings.addLoss('This becomes optional, as SAMM asks of a Property in each recursion', at)
  }
  return root
}
