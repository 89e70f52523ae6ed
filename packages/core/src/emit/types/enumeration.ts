import type { Enumeration } from '../../model/characteristics.ts'
import type { EnumMember, EnumShape } from '../../payload/shape.ts'
import { literal, object } from './code.ts'
import type { Context } from './context.ts'
import { elementDocs } from './docs.ts'
import { keyed } from './identifiers.ts'
import { unionOf } from './layout.ts'
import { memberTypes } from './shape-type.ts'
import { constant, typeAlias, type Statement } from './statements.ts'

/** A named value goes by its name, and any other by its text. */
function keyOf({ value, json }: EnumMember): string {
  if (value.kind === 'Value') return value.urn ? value.name : value.value.lexical
  if (value.kind === 'EntityInstance') return value.name
  if (value.kind === 'Literal') return value.lexical
  return JSON.stringify(json)
}

/** A union of the values, and under the same name a constant that holds each. */
export function enumerationStatements(
  enumeration: Enumeration,
  name: string,
  context: Context,
): Statement[] {
  const { members } = context.shapes.shapeOf(enumeration) as EnumShape
  const entries = keyed(members, keyOf)
  const { value, type } = object(
    entries.map(([key, { json }]) => [key, literal(json, context.readonly)]),
  )
  const isOwnKey = entries.every(([key, { json }]) => key === json)
  return [
    typeAlias({
      name,
      isExported: true,
      docs: elementDocs(enumeration, context.commentLanguage),
      place: enumeration.place,
      type: unionOf(memberTypes(members, context)),
    }),
    constant({
      name,
      isExported: true,
      place: enumeration.place,
      value,
      type: isOwnKey ? `{ readonly [$Value in ${name}]: $Value }` : type,
    }),
  ]
}
