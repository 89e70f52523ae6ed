import type { Characteristic } from '../model/characteristics.ts'
import type {
  ComplexType,
  EntityInstance,
  Literal,
  ModelValue,
  PropertyUse,
} from '../model/elements.ts'
import { isCollection } from '../model/guards.ts'
import { SCALARS, type ScalarName } from '../vocabulary/datatypes.ts'
import { toPlainJson, type ExactJson } from './exact-json.ts'
import { readNumberAs, type AnyNumber } from './exact-number.ts'
import { fits } from './fits.ts'
import type { Field, Json } from './shape.ts'

export const keyOfUse = ({ payloadName, property }: PropertyUse): string =>
  payloadName ?? property.name

/** The Properties of an Entity, inherited ones first. */
const usesOf = (entity: ComplexType): readonly PropertyUse[] =>
  entity.extends ? [...usesOf(entity.extends), ...entity.properties] : entity.properties

/** Turns the values of a model into JSON. */
class ValueConverter {
  readonly #readNumber: (lexical: string, type: ScalarName) => AnyNumber
  readonly #instances = new WeakMap<EntityInstance, ExactJson>()

  constructor(readNumber: (lexical: string, type: ScalarName) => AnyNumber) {
    this.#readNumber = readNumber
  }

  convert(value: ModelValue): ExactJson {
    switch (value.kind) {
      case 'Literal':
        return this.#convertLiteral(value)
      case 'Value':
        return this.#convertLiteral(value.value)
      case 'ValueList':
        return value.values.map((member) => this.convert(member))
      case 'EntityInstance':
        return this.#convertInstance(value)
    }
  }

  convertAs(value: ModelValue, characteristic: Characteristic | undefined): ExactJson {
    if (!characteristic) return this.convert(value)
    if (characteristic.kind === 'Trait')
      return this.convertAs(value, characteristic.baseCharacteristic)
    if (isCollection(characteristic)) {
      const members = value.kind === 'ValueList' ? value.values : [value]
      return members.map((member) => this.convertAs(member, characteristic.elementCharacteristic))
    }
    if (value.kind !== 'ValueList') return this.convert(value)
    return Object.assign({}, ...value.values.map((text) => this.convert(text))) as ExactJson
  }

  #convertLiteral({ lexical, dataType, language = 'en' }: Literal): ExactJson {
    switch (SCALARS[dataType].json) {
      case 'object':
        return { [language]: lexical }
      case 'number':
        return this.#readNumber(lexical, dataType)
      case 'boolean':
        return lexical === 'true' || lexical === '1'
      case 'string':
        return lexical
    }
  }

  #convertInstance(instance: EntityInstance): ExactJson {
    const known = this.#instances.get(instance)
    if (known) return known

    const values = new Map(instance.assertions.map(({ property, value }) => [property, value]))
    const entries: [string, ExactJson][] = []
    for (const use of usesOf(instance.entity)) {
      if (use.property.kind !== 'Property' || use.notInPayload) continue
      const value = values.get(use.property)
      if (value) entries.push([keyOfUse(use), this.convertAs(value, use.property.characteristic)])
    }
    const json = Object.fromEntries(entries)
    this.#instances.set(instance, json)
    return json
  }
}

// Adding 0 turns -0 into 0, as JSON does.
const rounding = new ValueConverter((lexical) => Number(lexical) + 0)
const exact = new ValueConverter(readNumberAs)

/** A value as it stands in a payload that JavaScript has read. */
export const jsonOf = (value: ModelValue): Json => rounding.convert(value) as Json

/** A value as it stands in a payload, with all digits of its numbers. */
export const exactJsonOf = (value: ModelValue): ExactJson => exact.convert(value)

/**
 * Like `jsonOf`, with the help of the Characteristic: several texts make one object, and a lone
 * member makes a collection.
 */
export const jsonAs = (value: ModelValue, characteristic: Characteristic): Json =>
  rounding.convertAs(value, characteristic) as Json

type ExampleHolder = Pick<Field, 'property' | 'shape'>

/** The Property's example as it stands in a payload, if it has one that fits the field. */
export function exactExampleOf({ property, shape }: ExampleHolder): ExactJson | undefined {
  if (!property.exampleValue) return undefined
  const json = exact.convertAs(property.exampleValue, property.characteristic)
  return fits(json, shape) ? json : undefined
}

/** Like `exactExampleOf`, with its numbers as JavaScript reads them. */
export function exampleOf(field: ExampleHolder): Json | undefined {
  const json = exactExampleOf(field)
  return json === undefined ? undefined : toPlainJson(json)
}
