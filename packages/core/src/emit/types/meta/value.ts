import type { EntityInstance, ModelValue } from '../../../model/elements.ts'
import { isEntityInstance } from '../../../model/guards.ts'
import type { EnumMember, Field } from '../../../payload/shape.ts'
import { jsonAs, jsonOf } from '../../../payload/value.ts'
import { literal, object, tuple, typed, type Code } from '../code.ts'
import { keyed } from '../identifiers.ts'
import { elementCode } from './element.ts'
import type { MetaModule } from './module.ts'

/** An instance keeps its meta data inside another one. Any other value is plain JSON. */
function assertedCode(value: ModelValue, { property, shape }: Field, module: MetaModule): Code {
  const values = value.kind === 'ValueList' ? value.values : [value]
  const [first] = values
  if (first?.kind !== 'EntityInstance' || !values.every(isEntityInstance))
    return literal(jsonAs(value, property.characteristic))
  if (shape.kind !== 'array') return instanceCode(first, module)
  return tuple(values.map((instance) => instanceCode(instance, module)))
}

const instanceCode = (instance: EntityInstance, module: MetaModule): Code =>
  module.shared(instance, () => {
    const { fields, hiddenFields } = module.context.shapes.objectOf(instance.entity)
    const assertions = keyed([...fields, ...hiddenFields], ({ key }) => key).map(([key, field]) => {
      const assertion = instance.assertions.find(({ property }) => property === field.property)
      return [key, assertion && assertedCode(assertion.value, field, module)] as const
    })
    return elementCode(
      instance,
      [
        ['entity', module.metaClass(instance.entity)],
        ['value', literal(jsonOf(instance))],
        ['assertions', object(assertions)],
      ],
      module,
    )
  })

/** One entry of an Enumeration's `values`. */
export function memberCode({ value, json }: EnumMember, module: MetaModule): Code {
  if (value.kind === 'EntityInstance') return instanceCode(value, module)
  if (value.kind === 'Value')
    return module.shared(value, () => elementCode(value, [['value', literal(json)]], module))
  const code = literal(json)
  const type = `${module.runtime}.MetaLiteral<${code.type}>`
  if (typeof json !== 'object')
    return { type, value: `/* @__PURE__ */ ${module.factories.literal}(${code.value})` }
  const entry = object([
    ['kind', literal('Literal')],
    ['value', code],
  ])
  return typed(entry, type)
}
