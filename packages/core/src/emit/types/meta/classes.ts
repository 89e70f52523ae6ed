import type { AbstractProperty, Aspect, ComplexType } from '../../../model/elements.ts'
import { payloadOf } from '../../../payload/payload.ts'
import type { EventPayload, Field, OperationPayload } from '../../../payload/shape.ts'
import { tryUrn } from '../../../urn/urn.ts'
import {
  accessText,
  list,
  object,
  optionalLiteral,
  quote,
  type Code,
  type Members,
} from '../code.ts'
import { variantsOf } from '../contents.ts'
import type { Context } from '../context.ts'
import { keyed } from '../identifiers.ts'
import { MetaModule } from './module.ts'
import { abstractPropertyCode, barePropertyCode, propertyCode } from './property.ts'

const propertiesCode = (fields: readonly Field[], payloadType: string, module: MetaModule): Code =>
  object(fields.map((field) => [field.key, propertyCode(field, payloadType, module)]))

const record = <Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  codeOf: (item: Item) => Code,
): Code => object(keyed(items, nameOf).map(([key, item]) => [key, codeOf(item)]))

function originOf({ urn }: Aspect | ComplexType): Members {
  const parts = urn === undefined ? undefined : tryUrn(urn)
  return [
    ['namespace', optionalLiteral(parts?.namespace)],
    ['version', optionalLiteral(parts?.version)],
  ]
}

/** The parent's own object for a Property. Reading it in a getter keeps the module free of what a bundler takes for a side effect. */
const inheritedCode = (parent: Code, { key }: Field): Code => ({
  value: `${parent.value}.properties${accessText(key)}`,
  type: `${parent.type}['properties'][${quote(key)}]`,
  late: true,
})

function entityCode(entity: ComplexType, module: MetaModule): Code {
  const { names, interfaces, shapes } = module.context
  const { fields, ownFields, hiddenFields } = shapes.objectOf(entity)
  const own = new Set(ownFields)
  const parent = entity.extends && module.metaClass(entity.extends)
  const abstract = entity.properties
    .map(({ property }) => property)
    .filter((property): property is AbstractProperty => property.kind === 'AbstractProperty')
  const properties = fields.map(
    (field) =>
      [
        field.key,
        own.has(field)
          ? propertyCode(field, interfaces.get(entity)!, module)
          : inheritedCode(parent!, field),
      ] as const,
  )
  return module.element(
    entity,
    [
      ...originOf(entity),
      ['extends', parent],
      [
        'variants',
        entity.kind === 'AbstractEntity'
          ? list(variantsOf(entity).map((variant) => module.metaClass(variant)))
          : undefined,
      ],
      ['properties', object(properties)],
      [
        'notInPayload',
        hiddenFields.length
          ? record(
              hiddenFields,
              ({ key }) => key,
              (field) => barePropertyCode(field, module),
            )
          : undefined,
      ],
      [
        'abstractProperties',
        abstract.length
          ? record(
              abstract,
              ({ name }) => name,
              (property) => abstractPropertyCode(property, module),
            )
          : undefined,
      ],
    ],
    `Describes<${names.elements.get(entity)}>`,
  )
}

function operationCode({ operation, input, output }: OperationPayload, module: MetaModule): Code {
  const type = module.context.names.operations.get(operation)!.input
  const members: Members = [
    ['input', propertiesCode(input.fields, type, module)],
    ['output', output && barePropertyCode(output, module)],
  ]
  return module.element(operation, members, `Describes<${type}>`)
}

function eventCode({ event, parameters }: EventPayload, module: MetaModule): Code {
  const type = module.context.names.events.get(event)!
  return module.element(
    event,
    [['parameters', propertiesCode(parameters.fields, type, module)]],
    `Describes<${type}>`,
  )
}

function aspectCode(aspect: Aspect, module: MetaModule): Code {
  const { root, operations, events } = payloadOf(aspect)
  const type = module.context.names.aspect
  return module.element(
    aspect,
    [
      ...originOf(aspect),
      ['properties', propertiesCode(root.fields, type, module)],
      [
        'operations',
        record(
          operations,
          ({ operation }) => operation.name,
          (operation) => operationCode(operation, module),
        ),
      ],
      [
        'events',
        record(
          events,
          ({ event }) => event.name,
          (event) => eventCode(event, module),
        ),
      ],
    ],
    `Describes<${type}>`,
  )
}

/** The static meta classes of an Aspect and its Entities, with all that they refer to. */
export function metaModuleOf(context: Context): MetaModule {
  const module = new MetaModule(context)
  // The innermost Entities come first, so that few references point ahead.
  for (const entity of [...context.interfaces.keys()].reverse())
    module.defineClass(entity, entityCode(entity, module))
  module.defineClass(context.aspect, aspectCode(context.aspect, module))
  return module
}
