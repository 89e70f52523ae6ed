import type { Either } from '../../model/characteristics.ts'
import type { ComplexType } from '../../model/elements.ts'
import { isComplexType, isEither } from '../../model/guards.ts'
import { payloadOf } from '../../payload/payload.ts'
import type { EitherShape, Field } from '../../payload/shape.ts'
import { EMPTY_OBJECT, keyText, unionOf } from './code.ts'
import { variantsOf } from './contents.ts'
import type { Context } from './context.ts'
import { elementDocs, fieldDocs } from './docs.ts'
import { enumerationStatements } from './enumeration.ts'
import { fieldType, hidesMethod, shapeType } from './shape-type.ts'
import { tsMorph, typeAlias, type Statement } from './statements.ts'

function objectType(
  name: string,
  fields: readonly Field[],
  docs: string[],
  context: Context,
  parent?: string,
): Statement {
  if (!fields.length && !parent)
    return typeAlias({ name, isExported: true, docs, type: EMPTY_OBJECT })
  const properties = fields.map((field) => ({
    name: keyText(field.key),
    // Otherwise tsc would refuse a literal without the key, for the method that it inherits.
    type: fieldType(field, context) + (hidesMethod(field) ? ` | Object['${field.key}']` : ''),
    hasQuestionToken: field.optional,
    isReadonly: context.readonly,
    docs: fieldDocs(field, context.languages[0]!),
  }))
  return {
    kind: tsMorph().StructureKind.Interface,
    name,
    isExported: true,
    docs,
    extends: parent ? [parent] : [],
    properties,
  }
}

function entityStatements(entity: ComplexType, name: string, context: Context): Statement[] {
  const object = context.shapes.objectOf(entity)
  // The type of an empty object allows no key, so nothing can extend it.
  const parent = object.parent?.fields.length
    ? context.interfaces.get(object.parent.owner)
    : undefined
  const docs = elementDocs(entity, context.languages[0]!)
  const variants = variantsOf(entity).map((variant) => context.names.elements.get(variant)!)
  if (!variants.length) return [objectType(name, object.ownFields, docs, context, parent)]
  return [
    typeAlias({ name, isExported: true, docs, type: unionOf(variants) }),
    objectType(
      context.interfaces.get(entity)!,
      object.ownFields,
      [`What every {@link ${name}} has.`],
      context,
      parent,
    ),
  ]
}

function eitherType(either: Either, name: string, context: Context): Statement {
  const shape = context.shapes.shapeOf(either) as EitherShape
  const modifier = context.readonly ? 'readonly ' : ''
  const only = (side: 'left' | 'right', other: string): string =>
    `{ ${modifier}${side}: ${shapeType(shape[side], context)}; ${modifier}${other}?: never }`
  return typeAlias({
    name,
    isExported: true,
    docs: elementDocs(either, context.languages[0]!),
    type: unionOf([only('left', 'right'), only('right', 'left')]),
  })
}

/** The types of the Aspect's JSON, of all that is in it, and of its Operations and Events. */
export function payloadStatements(context: Context): Statement[] {
  const { aspect, names } = context
  const language = context.languages[0]!
  const { root, operations, events } = payloadOf(aspect)
  return [
    objectType(names.aspect, root.fields, elementDocs(aspect, language), context),
    ...[...names.elements].flatMap(([element, name]) => {
      if (isComplexType(element)) return entityStatements(element, name, context)
      return isEither(element)
        ? eitherType(element, name, context)
        : enumerationStatements(element, name, context)
    }),
    ...operations.flatMap(({ operation, input, output }) => {
      const name = names.operations.get(operation)!
      return [
        objectType(
          name.input,
          input.fields,
          elementDocs(operation, language, `The input of the Operation \`${operation.name}\`.`),
          context,
        ),
        ...(output
          ? [
              typeAlias({
                name: name.output!,
                isExported: true,
                docs: fieldDocs(output, language),
                type: fieldType(output, context),
              }),
            ]
          : []),
      ]
    }),
    ...events.map(({ event, parameters }) =>
      objectType(
        names.events.get(event)!,
        parameters.fields,
        elementDocs(event, language, `The parameters of the Event \`${event.name}\`.`),
        context,
      ),
    ),
  ]
}
