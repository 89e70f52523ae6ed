import type { Location } from '../../diagnostics/diagnostic.ts'
import type { Either } from '../../model/characteristics.ts'
import type { ComplexType } from '../../model/elements.ts'
import { isComplexType, isEither } from '../../model/guards.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { EitherShape, EventPayload, Field, OperationPayload } from '../../payload/shape.ts'
import { EMPTY_OBJECT, modifierFor } from './code.ts'
import { variantsOf, type TypedElement } from './contents.ts'
import type { Context } from './context.ts'
import { elementDocs, fieldDocs } from './docs.ts'
import { enumerationStatements } from './enumeration.ts'
import { unionOf } from './layout.ts'
import { nameIn } from './names.ts'
import { keyText } from './quoting.ts'
import { fieldType, hidesMethod, shapeType } from './shape-type.ts'
import { interfaceType, typeAlias, type Statement } from './statements.ts'

interface ObjectType {
  readonly name: string
  readonly docs: string[]
  readonly place: Location | undefined
  readonly fields: readonly Field[]
  /** The interface that it extends. */
  readonly parent?: string
}

function keyType(field: Field, context: Context): string {
  const type = fieldType(field, context)
  // Otherwise tsc would refuse a literal without the key, for the method that it inherits.
  return hidesMethod(field) ? `${type} | Object['${field.key}']` : type
}

function objectType({ fields, parent, ...declared }: ObjectType, context: Context): Statement {
  if (!fields.length && !parent)
    return typeAlias({ ...declared, isExported: true, type: EMPTY_OBJECT })
  const properties = fields.map((field) => ({
    name: keyText(field.key),
    type: keyType(field, context),
    hasQuestionToken: field.optional,
    isReadonly: context.readonly,
    docs: fieldDocs(field, context.commentLanguage),
    place: field.property.place,
  }))
  return interfaceType({
    ...declared,
    isExported: true,
    extends: parent ? [parent] : [],
    properties,
  })
}

function entityStatements(entity: ComplexType, name: string, context: Context): Statement[] {
  const { names, interfaces, shapes } = context
  const object = shapes.objectOf(entity)
  const fields = object.ownFields
  const { place } = entity
  // The type of an empty object allows no key, so nothing can extend it.
  const parent = object.parent?.fields.length ? interfaces.get(object.parent.owner) : undefined
  const docs = elementDocs(entity, context.commentLanguage)
  const variants = variantsOf(entity).map((variant) => nameIn(names.elements, variant))
  if (!variants.length) return [objectType({ name, docs, place, fields, parent }, context)]

  const base = { name: nameIn(interfaces, entity), docs: [`What every {@link ${name}} has.`] }
  return [
    typeAlias({ name, isExported: true, docs, place, type: unionOf(variants) }),
    objectType({ ...base, place, fields, parent }, context),
  ]
}

function eitherType(either: Either, name: string, context: Context): Statement {
  const shape = context.shapes.shapeOf(either) as EitherShape
  const modifier = modifierFor(context.readonly)
  const only = (side: 'left' | 'right', other: string): string =>
    `{ ${modifier}${side}: ${shapeType(shape[side], context)}; ${modifier}${other}?: never }`
  return typeAlias({
    name,
    isExported: true,
    docs: elementDocs(either, context.commentLanguage),
    place: either.place,
    type: unionOf([only('left', 'right'), only('right', 'left')]),
  })
}

function elementStatements(element: TypedElement, name: string, context: Context): Statement[] {
  if (isComplexType(element)) return entityStatements(element, name, context)
  if (isEither(element)) return [eitherType(element, name, context)]
  return enumerationStatements(element, name, context)
}

function operationStatements(payload: OperationPayload, context: Context): Statement[] {
  const { operation, input, output } = payload
  const names = nameIn(context.names.operations, operation)
  const lead = `The input of the Operation \`${operation.name}\`.`
  const docs = elementDocs(operation, context.commentLanguage, lead)
  const { place } = operation
  const inputType = objectType({ name: names.input, docs, place, fields: input.fields }, context)
  if (!output || !names.output) return [inputType]

  const outputType = typeAlias({
    name: names.output,
    isExported: true,
    docs: fieldDocs(output, context.commentLanguage),
    place: output.property.place,
    type: fieldType(output, context),
  })
  return [inputType, outputType]
}

function eventType({ event, parameters }: EventPayload, context: Context): Statement {
  const name = nameIn(context.names.events, event)
  const lead = `The parameters of the Event \`${event.name}\`.`
  const docs = elementDocs(event, context.commentLanguage, lead)
  return objectType({ name, docs, place: event.place, fields: parameters.fields }, context)
}

/** The types of the Aspect's JSON, of all that is in it, and of its Operations and Events. */
export function payloadStatements(context: Context): Statement[] {
  const { aspect, names } = context
  const { root, operations, events } = payloadOf(aspect)
  const docs = elementDocs(aspect, context.commentLanguage)
  return [
    objectType({ name: names.aspect, docs, place: aspect.place, fields: root.fields }, context),
    ...[...names.elements].flatMap(([element, name]) => elementStatements(element, name, context)),
    ...operations.flatMap((operation) => operationStatements(operation, context)),
    ...events.map((event) => eventType(event, context)),
  ]
}
