import type { Characteristic } from '../model/characteristics.ts'
import type {
  ComplexType,
  EntityInstance,
  Literal,
  ModelValue,
  PropertyUse,
} from '../model/elements.ts'
import { isCollection } from '../model/guards.ts'
import { SCALARS } from '../vocabulary/datatypes.ts'
import { fits } from './fits.ts'
import type { Field, Json } from './shape.ts'

export const keyOfUse = ({ payloadName, property }: PropertyUse): string =>
  payloadName ?? property.name

/** The Properties of an Entity, inherited ones first. */
const usesOf = (entity: ComplexType): readonly PropertyUse[] =>
  entity.extends ? [...usesOf(entity.extends), ...entity.properties] : entity.properties

/** A value as it stands in a payload. */
export function jsonOf(value: ModelValue): Json {
  switch (value.kind) {
    case 'Literal':
      return jsonOfLiteral(value)
    case 'Value':
      return jsonOfLiteral(value.value)
    case 'ValueList':
      return value.values.map(jsonOf)
    case 'EntityInstance':
      return jsonOfInstance(value)
  }
}

function jsonOfLiteral({ lexical, dataType, language = 'en' }: Literal): Json {
  switch (SCALARS[dataType].json) {
    case 'object':
      return { [language]: lexical }
    case 'number':
      // Adding 0 turns -0 into 0, as JSON does.
      return Number(lexical) + 0
    case 'boolean':
      return lexical === 'true' || lexical === '1'
    case 'string':
      return lexical
  }
}

const instances = new WeakMap<EntityInstance, Json>()

function jsonOfInstance(instance: EntityInstance): Json {
  const known = instances.get(instance)
  if (known) return known

  const values = new Map(instance.assertions.map(({ property, value }) => [property, value]))
  const entries: [string, Json][] = []
  for (const use of usesOf(instance.entity)) {
    if (use.property.kind !== 'Property' || use.notInPayload) continue
    const value = values.get(use.property)
    if (value) entries.push([keyOfUse(use), jsonAs(value, use.property.characteristic)])
  }
  const json = Object.fromEntries(entries)
  instances.set(instance, json)
  return json
}

/**
 * Like `jsonOf`, with the help of the Characteristic: several texts make one object, and a lone
 * member makes a collection.
 */
export function jsonAs(value: ModelValue, characteristic: Characteristic): Json {
  if (characteristic.kind === 'Trait') return jsonAs(value, characteristic.baseCharacteristic)
  if (isCollection(characteristic)) {
    const { elementCharacteristic } = characteristic
    const members = value.kind === 'ValueList' ? value.values : [value]
    return members.map((member) =>
      elementCharacteristic ? jsonAs(member, elementCharacteristic) : jsonOf(member),
    )
  }
  if (value.kind === 'ValueList') return Object.assign({}, ...value.values.map(jsonOf)) as Json
  return jsonOf(value)
}

/** The Property's example as it stands in a payload, if it has one that fits the field. */
export function exampleOf({
  property,
  shape,
}: Pick<Field, 'property' | 'shape'>): Json | undefined {
  if (!property.exampleValue) return undefined
  const json = jsonAs(property.exampleValue, property.characteristic)
  return fits(json, shape) ? json : undefined
}
