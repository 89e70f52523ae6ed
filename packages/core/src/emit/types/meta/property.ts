import type { AbstractProperty } from '../../../model/elements.ts'
import type { Field } from '../../../payload/shape.ts'
import { exampleOf } from '../../../payload/value.ts'
import { literal, typed, type Code, type Members } from '../code.ts'
import { accessText, quote } from '../quoting.ts'
import { hidesMethod, shapeType } from '../shape-type.ts'
import { characteristicCode } from './characteristic.ts'
import { elementCode, elementType, factoryCall, spelledOut, suitsFactory } from './element.ts'
import type { MetaModule } from './module.ts'

export const abstractPropertyCode = (property: AbstractProperty, module: MetaModule): Code =>
  module.shared(property, () => elementCode(property, [], module))

function exampleCode(field: Field, module: MetaModule): Code | undefined {
  const example = exampleOf(field)
  if (example === undefined) return undefined
  return typed(literal(example), shapeType(field.shape, module.context))
}

function attributesOf(field: Field, module: MetaModule): Members {
  const { property, optional } = field
  return [
    ['optional', literal(optional)],
    ['characteristic', characteristicCode(property.characteristic, module)],
    ['exampleValue', exampleCode(field, module)],
    ['extends', property.extends && abstractPropertyCode(property.extends, module)],
  ]
}

/** A Property that is no key of a payload object. */
export const barePropertyCode = (field: Field, module: MetaModule): Code =>
  elementCode(field.property, attributesOf(field, module), module)

/** What every object inherits must not pass for a value. */
function readingOf(field: Field): string {
  const read = `payload${accessText(field.key)}`
  if (hidesMethod(field)) return `(typeof ${read} === 'function' ? undefined : ${read})`
  const mayBeInherited = field.optional && field.key in Object.prototype
  if (!mayBeInherited) return read
  const isOwn = `Object.prototype.hasOwnProperty.call(payload, ${quote(field.key)})`
  return `(${isOwn} ? ${read} : undefined)`
}

/** A key of the payload type named `payloadType`. */
export function propertyCode(field: Field, payloadType: string, module: MetaModule): Code {
  const { property, key, optional } = field
  const reading = readingOf(field)
  const members: Members = [
    ['payloadName', { value: quote(key) }],
    ...attributesOf(field, module),
    ['get', { value: `(payload) => ${reading}` }],
  ]
  const type = elementType(property, members, module, `PropertyOf<${payloadType}, ${quote(key)}>`)
  if (!suitsFactory(property, members))
    return { type, value: spelledOut(property, members, module) }

  const characteristic = characteristicCode(property.characteristic, module)
  const isGiven: Record<string, boolean> = {
    payloadName: key === property.name,
    optional: !optional,
    characteristic: true,
    get: reading === `payload${accessText(property.name)}`,
  }
  const others = members.filter(([name]) => !isGiven[name])
  return {
    type,
    value: factoryCall([module.factories.property, characteristic.value], property, others, module),
  }
}
