import type { Json } from '../../payload/shape.ts'
import { braces, brackets, unionOf } from './layout.ts'
import { keyText, quote } from './quoting.ts'

/** An expression, as source text. */
export interface Expression {
  readonly value: string
  /** Left out for a member whose type follows from the type around it. */
  readonly type?: string
  /** It names a constant that is defined further down, so it must be read in a getter. */
  readonly late?: boolean
}

/** An expression together with its exact type. */
export interface Code extends Expression {
  readonly type: string
}

export type Member = readonly [key: string, code: Expression | undefined]

/** An object's members. Those without code are left out. */
export type Members = readonly Member[]

type Modifier = 'readonly ' | ''

export const modifierFor = (readonly: boolean): Modifier => (readonly ? 'readonly ' : '')

/** The type of an object without keys. `{}` would allow any value. */
export const EMPTY_OBJECT = '{ [key: string]: never }'

function memberText(key: string, { value, late }: Expression): string {
  if (late) return `get ${keyText(key)}() { return ${value}; }`
  // Only as a computed key does `__proto__` define a member, and not the prototype.
  if (key === '__proto__') return `[${quote(key)}]: ${value}`
  return `${keyText(key)}: ${value}`
}

export function objectValue(members: Members): string {
  const values: string[] = []
  for (const [key, code] of members) if (code) values.push(memberText(key, code))
  return braces(values, ',')
}

export function objectType(members: Members, modifier: Modifier): string {
  const types: string[] = []
  for (const [key, code] of members)
    if (code?.type) types.push(`${modifier}${keyText(key)}: ${code.type}`)
  return braces(types, ';')
}

export const object = (members: Members, modifier: Modifier = 'readonly '): Code => ({
  value: objectValue(members),
  type: objectType(members, modifier),
})

/** An array whose type does not fix the order. */
export function list(items: readonly Code[]): Code {
  const itemType = items.length ? unionOf(items.map(({ type }) => type)) : 'never'
  return {
    value: brackets(items.map(({ value }) => value)),
    type: `readonly (${itemType})[]`,
    late: items.some(({ late }) => late),
  }
}

/** An array with a type for each place. */
export function tuple(items: readonly Code[], modifier: Modifier = 'readonly '): Code {
  // What a getter returns is never taken for a tuple.
  if (items.some(({ late }) => late)) return list(items)
  return {
    value: brackets(items.map(({ value }) => value)),
    type: modifier + brackets(items.map(({ type }) => type)),
  }
}

/**
 * A JSON value with its literal type. Unless `readonly` is set, that can be assigned wherever the
 * value fits.
 */
export function literal(json: Json, readonly = false): Code {
  if (json === null || typeof json !== 'object') {
    const value = typeof json === 'string' ? quote(json) : String(json)
    const hasLiteralType = typeof json !== 'number' || Number.isFinite(json)
    return { value, type: hasLiteralType ? value : 'number' }
  }
  if (Array.isArray(json)) {
    const items = json.map((item: Json) => literal(item, readonly))
    return tuple(items, modifierFor(readonly))
  }
  const members = Object.entries(json).map(([key, item]): Member => [key, literal(item, readonly)])
  if (!members.length) return { value: '{}', type: EMPTY_OBJECT }
  return object(members, modifierFor(readonly))
}

export const optionalLiteral = (json: Json | undefined): Code | undefined =>
  json === undefined ? undefined : literal(json)

/** The same code under a wider type. */
export const typed = (code: Expression, type: string): Code => ({ ...code, type })
