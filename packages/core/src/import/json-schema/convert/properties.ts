import type { Characteristic } from '../../../model/characteristics.ts'
import type { Literal, Property, PropertyUse } from '../../../model/elements.ts'
import { fits } from '../../../payload/fits.ts'
import { shapeOf } from '../../../payload/payload.ts'
import { localNameOf } from '../../../vocabulary/namespaces.ts'
import { toLowerName, toUpperName } from '../../names.ts'
import { MODEL_URN } from '../read/keywords.ts'
import { listRequired, type Member } from '../read/members.ts'
import type { Schema } from '../read/schema.ts'
import { documentationOf, withPreferredName } from './documentation.ts'
import { canSpell, toLiteral } from './literals.ts'
import type { Scope } from './scope.ts'

function isScalar(characteristic: Characteristic): boolean {
  if (characteristic.kind === 'Trait') return isScalar(characteristic.baseCharacteristic)
  const isSingle = ['Characteristic', 'Enumeration', 'State'].includes(characteristic.kind)
  return isSingle && 'dataType' in characteristic && characteristic.dataType?.kind === 'Scalar'
}

/** The first example that fits. A default makes a good one too, though it is lost as a default. */
function findExample(
  schema: Schema,
  characteristic: Characteristic,
  scope: Scope,
): Literal | undefined {
  const candidates = [
    ...schema.find('examples').flatMap((list) => list.children.map((node) => ({ node, list }))),
    ...schema.find('example').map((node) => ({ node, list: node })),
    ...schema.find('default').map((node) => ({ node, list: undefined })),
  ]
  if (!candidates.length || !isScalar(characteristic)) return undefined
  const shape = shapeOf(characteristic)
  const leaf = shape.kind === 'enum' ? shape.of : shape
  if (leaf.kind !== 'scalar') return undefined
  const found = candidates.find(
    ({ node }) => fits(node.value, shape) && canSpell(node.value, leaf.type),
  )
  if (found?.list) scope.findings.markUsed(found.list)
  return found && toLiteral(found.node.value, leaf.type)
}

/** A schema that was generated from a model knows the name behind a payload name. */
function nameOfMember({ key, schemas: [schema] }: Member): string {
  const urn = schema.parts[0]?.child(MODEL_URN)?.text
  return toLowerName(urn ? localNameOf(urn) : key)
}

function convertMember(member: Member, owner: string, scope: Scope): PropertyUse | undefined {
  const { findings, definitions } = scope
  const { key, schemas, isRequired } = member
  const [schema] = schemas
  const name = nameOfMember(member)
  const stem = toUpperName(name)
  const qualified = toUpperName(owner + stem)
  const documentation = withPreferredName(documentationOf(schema), key)
  const conversion = key ? scope.convert(schemas, [stem, qualified]) : undefined
  if (!conversion) {
    const reason = key ? 'no value that it allows has a form in SAMM' : 'its key is empty'
    findings.addLoss(`This property is left out, since ${reason}`, schema.at)
    return undefined
  }

  const { characteristic, isNullable } = conversion
  if (isNullable) findings.addNarrowing('null needs the option "nullable"', schema.at)
  if (isNullable && isRequired) {
    findings.addLoss('This becomes optional, since only then can it be null', schema.at)
  }
  const exampleValue = findExample(schema, characteristic, scope)
  const draft = { ...documentation, kind: 'Property', characteristic, exampleValue } as const
  const property = definitions.define<Property>([name, toLowerName(qualified)], draft, key)
  const use = {
    property,
    optional: !isRequired || isNullable,
    notInPayload: false,
    ...(property.name !== key && { payloadName: key }),
  }
  scope.places.set(use, schema.at)
  return use
}

/** `owner` tells apart the names of Properties that have one key and differ otherwise. */
export const convertMembers = (
  members: readonly Member[],
  owner: string,
  scope: Scope,
): PropertyUse[] => members.flatMap((member) => convertMember(member, owner, scope) ?? [])

/** Reports the required keys of an object that none of its members describes. */
export function reportUndescribed(schema: Schema, members: readonly Member[], scope: Scope): void {
  const keys = new Set(members.map(({ key }) => key))
  for (const entry of listRequired(schema)) {
    if (keys.has(entry.text ?? '')) continue
    scope.findings.addLoss('This required key is left out, since nothing describes it', entry)
  }
}
