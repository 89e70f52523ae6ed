import type { EnumMember, EnumShape, Field, Shape } from '../../payload/shape.ts'
import { literal, modifierFor } from './code.ts'
import type { TypedElement } from './contents.ts'
import type { Context } from './context.ts'
import { nameIn } from './names.ts'

export const memberTypes = (members: readonly EnumMember[], { readonly }: Context): string[] => [
  ...new Set(members.map(({ json }) => literal(json, readonly).type)),
]

/** The TypeScript type of a shape, as the alternatives of a union. */
function alternativesOf(shape: Shape, context: Context): string[] {
  const modifier = modifierFor(context.readonly)
  const nameOf = (element: TypedElement): string[] => [nameIn(context.names.elements, element)]
  switch (shape.kind) {
    case 'scalar':
      return [shape.json]
    case 'text':
      return [`{ ${modifier}[language: string]: string }`]
    case 'entity':
      return nameOf(shape.object.owner)
    case 'either':
      return nameOf(shape.base as TypedElement)
    case 'enum': {
      const declared = context.shapes.shapeOf(shape.base) as EnumShape
      const isNarrowed = shape.members.length < declared.members.length
      return isNarrowed ? memberTypes(shape.members, context) : nameOf(shape.base)
    }
    case 'array': {
      const items = alternativesOf(shape.items, context)
      const needsBrackets = items.length > 1 || (context.readonly && shape.items.kind === 'array')
      const union = items.join(' | ')
      return [needsBrackets ? `${modifier}(${union})[]` : `${modifier}${union}[]`]
    }
  }
}

export const shapeType = (shape: Shape, context: Context): string =>
  alternativesOf(shape, context).join(' | ')

/** Whether an object that lacks the field has a function in its place, as with `valueOf`. */
export const hidesMethod = ({ key, optional }: Field): boolean =>
  optional && key in Object.prototype && !key.startsWith('__')

export const fieldType = ({ shape, optional }: Field, context: Context): string =>
  shapeType(shape, context) + (optional && context.nullable ? ' | null' : '')
