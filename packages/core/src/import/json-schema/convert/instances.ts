import { append } from '../../../common/maps.ts'
import { scalar } from '../../../model/built-ins.ts'
import type { Characteristic } from '../../../model/characteristics.ts'
import type { Entity, EntityInstance, ModelValue, Property } from '../../../model/elements.ts'
import { distinctByJson } from '../../../payload/canonical.ts'
import { isJsonObject, type ExactJson, type ExactJsonObject } from '../../../payload/exact-json.ts'
import { isAnyNumber } from '../../../payload/exact-number.ts'
import type { ScalarName } from '../../../vocabulary/datatypes.ts'
import { UNDOCUMENTED, type Documentation } from '../../definitions.ts'
import { toLowerName, toUpperName } from '../../names.ts'
import { withPreferredName } from './documentation.ts'
import { findNumberType, toLiteral } from './literals.ts'
import { defineCharacteristic, type Origin } from './origin.ts'
import { plainCharacteristic } from './scalars.ts'
import type { Scope } from './scope.ts'

/** One of the objects that a schema lists. */
export interface ListedObject {
  readonly json: ExactJsonObject
  readonly name?: string
  readonly documentation?: Documentation
}

/** What some JSON values have in common. */
type Form =
  | { readonly kind: 'scalar'; readonly type: ScalarName }
  | { readonly kind: 'list'; readonly member: Form }
  | { readonly kind: 'object'; readonly keys: readonly Key[] }

interface Key {
  readonly key: string
  readonly form: Form
  readonly optional: boolean
}

/** A Characteristic, and the way from JSON to its values. */
interface Mapping {
  readonly characteristic: Characteristic
  readonly toValue: (json: ExactJson) => ModelValue
}

/** An Entity, and the way from JSON to its instances. */
interface ObjectMapping {
  readonly entity: Entity
  readonly toInstance: (object: ListedObject) => EntityInstance
}

function findObjectForm(objects: readonly ExactJsonObject[]): Form | undefined {
  const byKey = new Map<string, ExactJson[]>()
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    append(byKey, key, value)
  }
  const keys = [...byKey].flatMap(([key, values]) => {
    const form = key ? findForm(values) : undefined
    return form ? [{ key, form, optional: values.length < objects.length }] : []
  })
  return keys.length === byKey.size ? { kind: 'object', keys } : undefined
}

/** Nothing for what no instance can have: `null`, mixed types, and empty or nested lists. */
function findForm(values: readonly ExactJson[]): Form | undefined {
  if (values.every((value) => typeof value === 'string')) return { kind: 'scalar', type: 'string' }
  if (values.every((value) => typeof value === 'boolean'))
    return { kind: 'scalar', type: 'boolean' }
  if (values.every(isAnyNumber)) return { kind: 'scalar', type: findNumberType(values) }
  if (values.every(isJsonObject)) return findObjectForm(values)
  if (!values.every((value) => Array.isArray(value) && value.length > 0)) return undefined
  const member = findForm((values as readonly ExactJson[][]).flat())
  return member && member.kind !== 'list' ? { kind: 'list', member } : undefined
}

function mapObject(keys: readonly Key[], stem: string, scope: Scope): ObjectMapping {
  const { definitions } = scope
  const fields = keys.map(({ key, form, optional }) => {
    const { characteristic, toValue } = mapForm(form, toUpperName(key), scope)
    const draft = {
      ...withPreferredName(UNDOCUMENTED, key),
      kind: 'Property',
      characteristic,
    } as const
    const names = [toLowerName(key), toLowerName(`${stem} ${key}`)]
    const property = definitions.define<Property>(names, draft, key)
    const payloadName = property.name === key ? undefined : key
    return { key, property, toValue, use: { property, optional, notInPayload: false, payloadName } }
  })
  const entity = definitions.define<Entity>(`${stem}Entity`, {
    ...withPreferredName(UNDOCUMENTED, stem),
    kind: 'Entity',
    properties: fields.map(({ use }) => use),
    extendedBy: [],
  })
  function toInstance({ json, name, documentation }: ListedObject): EntityInstance {
    const values = new Map(Object.entries(json))
    const assertions = fields.flatMap(({ key, property, toValue }) => {
      const value = values.get(key)
      return value === undefined ? [] : [{ property, value: toValue(value) }]
    })
    const draft = { ...documentation, kind: 'EntityInstance', entity, assertions } as const
    return definitions.define<EntityInstance>(name ?? `${stem}Instance`, draft)
  }
  return { entity, toInstance }
}

function mapForm(form: Form, stem: string, scope: Scope): Mapping {
  const { definitions } = scope
  if (form.kind === 'scalar') {
    const characteristic = plainCharacteristic(form.type, scope)
    return { characteristic, toValue: (json) => toLiteral(json, form.type) }
  }
  if (form.kind === 'object') {
    const { entity, toInstance } = mapObject(form.keys, stem, scope)
    const draft = { kind: 'SingleEntity', dataType: entity } as const
    return {
      characteristic: definitions.define<Characteristic>(`${stem}Characteristic`, draft),
      toValue: (json) => toInstance({ json: json as ExactJsonObject }),
    }
  }
  const { characteristic, toValue } = mapForm(form.member, stem, scope)
  const dataType = 'dataType' in characteristic ? characteristic.dataType : scalar('string')
  return {
    characteristic: definitions.define<Characteristic>(`${stem}List`, { kind: 'List', dataType }),
    toValue: (json) => ({ kind: 'ValueList', values: (json as ExactJson[]).map(toValue) }),
  }
}

/** An Enumeration of Entity instances, if the objects can be instances of one Entity. */
export function enumerateObjects(
  objects: readonly ListedObject[],
  origin: Origin,
  scope: Scope,
): Characteristic | undefined {
  const form = findObjectForm(objects.map(({ json }) => json))
  if (form?.kind !== 'object') return undefined
  const { entity, toInstance } = mapObject(form.keys, origin.stems[0], scope)
  const values = distinctByJson(objects, ({ json }) => json).map(toInstance)
  const draft = { kind: 'Enumeration', dataType: entity, values } as const
  return defineCharacteristic(origin, 'Enumeration', draft, scope)
}
