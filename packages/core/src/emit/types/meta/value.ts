import type { EntityInstance, ModelValue } from '../../../model/elements.ts'
import type { EnumMember } from '../../../payload/shape.ts'
import { jsonOf } from '../../../payload/value.ts'
import { literal, object, tuple, type Code } from '../code.ts'
import { keyed } from '../identifiers.ts'
import type { MetaModule } from './module.ts'

const holdsInstance = (value: ModelValue): boolean => value.kind === 'EntityInstance' || (value.kind === 'ValueList' && value.values.some(holdsInstance))

function assertedCode(value: ModelValue, module: MetaModule): Code {
  if (value.kind === 'EntityInstance') return instanceCode(value, module)
  return value.kind === 'ValueList' && holdsInstance(value) ? tuple(value.values.map((each) => assertedCode(each, module))) : literal(jsonOf(value))
}

const instanceCode = (instance: EntityInstance, module: MetaModule): Code => module.shared(instance, () => {
  const { fields, hiddenFields } = module.context.shapes.objectOf(instance.entity)
  const assertions = keyed([...fields, ...hiddenFields], ({ key }) => key).map(([key, field]) => {
    const assertion = instance.assertions.find(({ property }) => property === field.property)
    return [key, assertion && assertedCode(assertion.value, module)] as const
  })
  return module.element(instance, [['entity', module.metaClass(instance.entity)], ['value', literal(jsonOf(instance))], ['assertions', object(assertions)]])
})

/** One entry of an Enumeration's `values`. */
export function memberCode({ value, json }: EnumMember, module: MetaModule): Code {
  if (value.kind === 'EntityInstance') return instanceCode(value, module)
  if (value.kind === 'Value') return module.shared(value, () => module.element(value, [['value', literal(json)]]))
  const code = literal(json)
  return { value: object([['kind', literal('Literal')], ['value', code]]).value, type: `${module.runtime}.MetaLiteral<${code.type}>` }
}
