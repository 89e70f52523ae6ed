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

const usesOf = (entity: ComplexType): readonly PropertyUse[] => [
  ...(entity.extends ? usesOf(entity.extends) : []),
  ...entity.properties,
]

const instances = new WeakMap<EntityInstance, Json>()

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
      if (!instances.has(value)) instances.set(value, jsonOfInstance(value))
      return instances.get(value)!
  }
}

function jsonOfLiteral({ lexical, dataType, language = 'en' }: Literal): Json {
  const { json } = SCALARS[dataType]
  if (json === 'object') return { [language]: lexical }
  // Adding 0 turns -0 into 0, as JSON does.
  return json === 'number'
    ? Number(lexical) + 0
    : json === 'boolean'
      ? lexical === 'true' || lexical === '1'
      : lexical
}

function jsonOfInstance({ entity, assertions }: EntityInstance): Json {
  const values = new Map(assertions.map(({ property, value }) => [property, value]))
  return Object.fromEntries(
    usesOf(entity).flatMap((use) => {
      const value =
        use.property.kind === 'Property' && !use.notInPayload ? values.get(use.property) : undefined
      return value && use.property.kind === 'Property'
        ? [[keyOfUse(use), jsonAs(value, use.property.characteristic)]]
        : []
    }),
  )
}

/** Like `jsonOf`, with the help of the Characteristic: several texts make one object, and a lone member makes a collection. */
export function jsonAs(value: ModelValue, characteristic: Characteristic): Json {
  if (characteristic.kind === 'Trait') return jsonAs(value, characteristic.baseCharacteristic)
  if (!isCollection(characteristic))
    return value.kind === 'ValueList'
      ? (Object.assign({}, ...value.values.map(jsonOf)) as Json)
      : jsonOf(value)
  const { elementCharacteristic } = characteristic
  return (value.kind === 'ValueList' ? value.values : [value]).map((member) =>
    elementCharacteristic ? jsonAs(member, elementCharacteristic) : jsonOf(member),
  )
}

/** The Property's example as it stands in a payload, if it has one that fits the field in every way. */
export function exampleOf({
  property: { exampleValue, characteristic },
  shape,
}: Pick<Field, 'property' | 'shape'>): Json | undefined {
  const json = exampleValue && jsonAs(exampleValue, characteristic)
  return json !== undefined && fits(json, shape) ? json : undefined
}
