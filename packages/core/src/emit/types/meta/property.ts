import type { AbstractProperty } from '../../../model/elements.ts'
import type { Field } from '../../../payload/shape.ts'
import { exampleOf } from '../../../payload/value.ts'
import { literal, typed, type Code, type Members } from '../code.ts'
import { accessText, quote } from '../quoting.ts'
import { hidesMethod, shapeType } from '../shape-type.ts'
import { characteristicCode } from './characteristic.ts'
import type { MetaModule } from './module.ts'

export const abstractPropertyCode = (property: AbstractProperty, module: MetaModule): Code =>
  module.shared(property, () => module.element(property))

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
  module.element(field.property, attributesOf(field, module))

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
export const propertyCode = (field: Field, payloadType: string, module: MetaModule): Code =>
  module.element(
    field.property,
    [
      ['payloadName', { value: quote(field.key) }],
      ...attributesOf(field, module),
      ['get', { value: `(payload) => ${readingOf(field)}` }],
    ],
    `PropertyOf<${payloadType}, ${quote(field.key)}>`,
  )
