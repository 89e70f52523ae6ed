// The forms that a schema has if it was generated from an Aspect Model, by us or by ESMF.
import {
  builtInCharacteristic,
  scalar,
  type BuiltInCharacteristicName,
} from '../../../model/built-ins.ts'
import type { Characteristic } from '../../../model/characteristics.ts'
import type { Literal } from '../../../model/elements.ts'
import { isJsonObject, type ExactJson } from '../../../payload/exact-json.ts'
import { whyInvalidTag } from '../../../vocabulary/language-tags.ts'
import { localNameOf } from '../../../vocabulary/namespaces.ts'
import { listValues, type Choice } from '../read/choices.ts'
import { MODEL_URN } from '../read/keywords.ts'
import { listMembers } from '../read/members.ts'
import type { Schema } from '../read/schema.ts'
import { documentationOf } from './documentation.ts'
import type { ListedObject } from './instances.ts'
import { defineCharacteristic, nameOf, type Origin } from './origin.ts'
import { defineScalar } from './scalars.ts'
import type { Scope } from './scope.ts'
import { readString } from './strings.ts'

const NAMES =
  'Text|Boolean|Timestamp|MultiLanguageText|Locale|Language|UnitReference|ResourcePath|MimeType'
const BUILT_IN = new RegExp(`^urn:[bs]amm:.*:characteristic:[\\d.]+#(${NAMES})$`)

const ONLY_TEXTS = 'This object is a text in several languages, so its values must be strings'

/** One of SAMM's own Characteristics, such as `samm-c:Timestamp`. */
export function findBuiltIn(schema: Schema, { findings }: Scope): Characteristic | undefined {
  const urn = schema.find(MODEL_URN).find(({ text = '' }) => BUILT_IN.test(text))
  if (!urn?.text) return undefined
  findings.markUsed(...(urn.parent?.children ?? []))
  const isOpen =
    urn.text.endsWith('#MultiLanguageText') && !schema.find('additionalProperties').length
  if (isOpen) findings.addNarrowing(ONLY_TEXTS, urn.parent ?? urn)
  return builtInCharacteristic(localNameOf(urn.text) as BuiltInCharacteristicName)
}

function toText(json: ExactJson): Literal | undefined {
  const [[language, lexical] = [], ...others] = isJsonObject(json) ? Object.entries(json) : []
  const isText = language && !whyInvalidTag(language) && typeof lexical === 'string'
  return isText && !others.length
    ? { kind: 'Literal', lexical, dataType: 'langString', language }
    : undefined
}

/** An object without `properties` is a text in several languages, or an Enumeration of such. */
export function convertTexts(
  schema: Schema,
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  if (schema.find('properties').length) return undefined
  const values = listValues(schema)?.map(toText)
  if (!values) {
    const text = schema.read(schema.take('additionalProperties'))
    if (!text.take('type').length) scope.findings.addNarrowing(ONLY_TEXTS, origin.at)
    const { constraints } = readString(text, scope)
    return defineScalar(origin, { type: 'langString', constraints }, scope)
  }
  if (!values.every((value) => value !== undefined)) return undefined
  schema.take('enum')
  const draft = { kind: 'Enumeration', dataType: scalar('langString'), values } as const
  return defineCharacteristic(origin, 'Enumeration', draft, scope)
}

/** The one value that a schema allows. `schemas` collects those that say so. */
function findConstant(schema: Schema, schemas: Set<Schema>): ExactJson | undefined {
  schemas.add(schema)
  const values = listValues(schema)
  if (values) return values.length === 1 ? values[0] : undefined
  if (!schema.find('properties').length) return undefined
  const members = listMembers(schema)
  // The members of an Entity refer to their Characteristics. Those of an instance are written out.
  if (members.some(({ schemas: [each], isRequired }) => !isRequired || each.parts.length > 1))
    return undefined
  const entries = members.map(
    ({ key, schemas: [each] }) => [key, findConstant(each, schemas)] as const,
  )
  const isConstant = entries.every(([, value]) => value !== undefined)
  return isConstant ? (Object.fromEntries(entries) as ExactJson) : undefined
}

/** The instances of an Enumeration: alternatives in which each key has one value. */
export function findInstances(
  choices: readonly Choice[],
): { objects: ListedObject[]; schemas: Set<Schema> } | undefined {
  const schemas = new Set<Schema>()
  const objects = choices.flatMap(({ schema, branch }) => {
    const json = branch && findConstant(schema, schemas)
    if (!branch || !isJsonObject(json)) return []
    const name = branch.parts.map(nameOf).find(Boolean)
    return [{ json, name, documentation: documentationOf(branch) }]
  })
  return objects.length === choices.length ? { objects, schemas } : undefined
}
