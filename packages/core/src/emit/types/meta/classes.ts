import type { AbstractProperty, Aspect, ComplexType } from '../../../model/elements.ts'
import { payloadOf } from '../../../payload/payload.ts'
import type { EventPayload, Field, OperationPayload } from '../../../payload/shape.ts'
import { tryUrn } from '../../../urn/urn.ts'
import { list, literal, object, type Code, type Members } from '../code.ts'
import { variantsOf } from '../contents.ts'
import type { Context } from '../context.ts'
import { keyed } from '../identifiers.ts'
import { nameIn } from '../names.ts'
import { accessText, quote } from '../quoting.ts'
import { elementCode } from './element.ts'
import { MetaModule, type Entry } from './module.ts'
import { abstractPropertyCode, barePropertyCode, propertyCode } from './property.ts'

function propertyEntry(field: Field, payloadType: string, module: MetaModule): Entry {
  const code = propertyCode(field, payloadType, module)
  return module.named(`Meta${payloadType}`, { key: field.key, element: field.property, code })
}

function propertiesCode(fields: readonly Field[], payloadType: string, module: MetaModule): Code {
  const entries = fields.map((field) => propertyEntry(field, payloadType, module))
  return module.record(`Meta${payloadType}Properties`, entries)
}

/** An object with a key for each item. */
const record = <Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  codeOf: (item: Item) => Code,
): Code => object(keyed(items, nameOf).map(([key, item]) => [key, codeOf(item)]))

function namespaceMembers({ urn }: Aspect | ComplexType, module: MetaModule): Members {
  const parts = urn === undefined ? undefined : tryUrn(urn)
  if (!parts) return []
  const namespace = module.factories.sharedText(parts.namespace, '$namespace')
  return [
    ['namespace', { value: namespace, type: quote(parts.namespace) }],
    ['version', literal(parts.version)],
  ]
}

/**
 * The parent's own object for a Property. Reading it in a getter keeps the module free of what a
 * bundler takes for a side effect.
 */
const inheritedCode = (parent: Code, { key }: Field): Code => ({
  value: `${parent.value}.properties${accessText(key)}`,
  type: `${parent.type}['properties'][${quote(key)}]`,
  late: true,
})

function entityPropertiesCode(entity: ComplexType, module: MetaModule): Code {
  const { interfaces, shapes } = module.context
  const { fields, ownFields } = shapes.objectOf(entity)
  const own = new Set(ownFields)
  const parent = entity.extends && module.metaClass(entity.extends)
  const payloadType = nameIn(interfaces, entity)
  const entries = fields.map((field): Entry => {
    if (!parent || own.has(field)) return propertyEntry(field, payloadType, module)
    return { key: field.key, element: field.property, code: inheritedCode(parent, field) }
  })
  return module.record(`Meta${payloadType}Properties`, entries)
}

function variantsCode(entity: ComplexType, module: MetaModule): Code | undefined {
  if (entity.kind !== 'AbstractEntity') return undefined
  return list(variantsOf(entity).map((variant) => module.metaClass(variant)))
}

function notInPayloadCode(entity: ComplexType, module: MetaModule): Code | undefined {
  const { hiddenFields } = module.context.shapes.objectOf(entity)
  if (!hiddenFields.length) return undefined
  return record(
    hiddenFields,
    ({ key }) => key,
    (field) => barePropertyCode(field, module),
  )
}

function abstractPropertiesCode(entity: ComplexType, module: MetaModule): Code | undefined {
  const properties = entity.properties
    .map(({ property }) => property)
    .filter((property): property is AbstractProperty => property.kind === 'AbstractProperty')
  if (!properties.length) return undefined
  return record(
    properties,
    ({ name }) => name,
    (property) => abstractPropertyCode(property, module),
  )
}

function entityCode(entity: ComplexType, module: MetaModule): Code {
  const type = nameIn(module.context.names.elements, entity)
  const members: Members = [
    ...namespaceMembers(entity, module),
    ['extends', entity.extends && module.metaClass(entity.extends)],
    ['variants', variantsCode(entity, module)],
    ['properties', entityPropertiesCode(entity, module)],
    ['notInPayload', notInPayloadCode(entity, module)],
    ['abstractProperties', abstractPropertiesCode(entity, module)],
  ]
  return elementCode(entity, members, module, `Describes<${type}>`)
}

function operationCode({ operation, input, output }: OperationPayload, module: MetaModule): Code {
  const type = nameIn(module.context.names.operations, operation).input
  const members: Members = [
    ['input', propertiesCode(input.fields, type, module)],
    ['output', output && barePropertyCode(output, module)],
  ]
  return elementCode(operation, members, module, `Describes<${type}>`)
}

function eventCode({ event, parameters }: EventPayload, module: MetaModule): Code {
  const type = nameIn(module.context.names.events, event)
  const members: Members = [['parameters', propertiesCode(parameters.fields, type, module)]]
  return elementCode(event, members, module, `Describes<${type}>`)
}

function aspectCode(aspect: Aspect, module: MetaModule): Code {
  const payload = payloadOf(aspect)
  const type = module.context.names.aspect
  const properties = propertiesCode(payload.root.fields, type, module)
  const operations = keyed(payload.operations, ({ operation }) => operation.name).map(
    ([key, each]) =>
      module.named(`Meta${type}`, {
        key,
        element: each.operation,
        code: operationCode(each, module),
      }),
  )
  const events = keyed(payload.events, ({ event }) => event.name).map(([key, each]) =>
    module.named(`Meta${type}`, { key, element: each.event, code: eventCode(each, module) }),
  )
  const members: Members = [
    ...namespaceMembers(aspect, module),
    ['properties', properties],
    ['operations', module.record(`Meta${type}Operations`, operations)],
    ['events', module.record(`Meta${type}Events`, events)],
  ]
  return elementCode(aspect, members, module, `Describes<${type}>`)
}

/** The static meta classes of an Aspect and its Entities, with all that they refer to. */
export function describeMetaClasses(context: Context): MetaModule {
  const module = new MetaModule(context)
  // The innermost Entities come first, so that few references point ahead.
  for (const entity of [...context.interfaces.keys()].reverse())
    module.defineClass(entity, entityCode(entity, module))
  module.defineClass(context.aspect, aspectCode(context.aspect, module))
  return module
}
