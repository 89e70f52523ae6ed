import type { AbstractProperty } from '../../../model/elements.ts'
import type { Field } from '../../../payload/shape.ts'
import { exampleOf } from '../../../payload/value.ts'
import { accessText, literal, quote, typed, type Code, type Members } from '../code.ts'
import { shapeType } from '../shape-type.ts'
import { characteristicCode } from './characteristic.ts'
import type { MetaModule } from './module.ts'

export const abstractPropertyCode = (property: AbstractProperty, module: MetaModule): Code => module.shared(property, () => module.element(property))

function attributesOf(field: Field, module: MetaModule): Members {
  const { property, optional, shape } = field
  const example = exampleOf(field)
  return [
    ['optional', literal(optional)],
    ['characteristic', characteristicCode(property.characteristic, module)],
    ['exampleValue', example === undefined ? undefined : typed(literal(example), shapeType(shape, module.context))],
    ['extends', property.extends && abstractPropertyCode(property.extends, module)],
  ]
}

/** A Property that is no key of a payload object. */
export const barePropertyCode = (field: Field, module: MetaModule): Code => module.element(field.property, attributesOf(field, module))

function getterOf({ key, optional }: Field): string {
  const read = `payload${accessText(key)}`
  // Every object inherits `constructor` and the like, which must not pass for a value.
  return `(payload) => ${optional && key in Object.prototype ? `(Object.prototype.hasOwnProperty.call(payload, ${quote(key)}) ? ${read} : undefined)` : read}`
}

/** A key of the payload type named `payloadType`. */
export const propertyCode = (field: Field, payloadType: string, module: MetaModule): Code => module.element(
  field.property,
  [['payloadName', { value: quote(field.key) }], ...attributesOf(field, module), ['get', { value: getterOf(field) }]],
  `PropertyOf<${payloadType}, ${quote(field.key)}>`,
)
