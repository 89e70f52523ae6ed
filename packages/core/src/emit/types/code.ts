import type { Json } from '../../payload/shape.ts'

/** An expression together with its exact type, both as source text. */
export interface Code {
  readonly value: string
  /** Left out for a member whose type follows from the type around it. */
  readonly type?: string
  /** It names a constant that is defined further down, so it must be read in a getter. */
  readonly late?: boolean
}

/** An object's members. Those without code are left out. */
export type Members = readonly (readonly [key: string, code: Code | undefined])[]

const WIDTH = 110
const PLAIN_KEY = /^[A-Za-z_$][\w$]*$/
// Printable ASCII without `'`, `<` and `\`. Most texts are, and this test is much quicker than the search below.
const PLAIN_TEXT = /^[ -&(-;=-[\]-~]*$/
const NEEDS_ESCAPE = /['\\\p{Cc}\p{Cs}\u2028\u2029]|<(?=\/script|!--)/giu
const ESCAPES: Readonly<Record<string, string>> = {
  "'": "\\'",
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
}

const escape = (character: string): string =>
  ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** A string literal that is safe in a module, and in a page that inlines the module. */
export const quote = (text: string): string =>
  `'${PLAIN_TEXT.test(text) ? text : text.replace(NEEDS_ESCAPE, escape)}'`

export const keyText = (key: string): string => (PLAIN_KEY.test(key) ? key : quote(key))

export const accessText = (key: string): string =>
  PLAIN_KEY.test(key) ? `.${key}` : `[${quote(key)}]`

const fitsOneLine = (items: readonly string[]): boolean =>
  items.reduce((width, item) => width + item.length + 2, 0) <= WIDTH &&
  !items.some((item) => item.includes('\n'))

const onLines = (items: readonly string[], separator: string): string =>
  `\n  ${items.map((item) => (item.includes('\n') ? item.replaceAll('\n', '\n  ') : item)).join(`${separator}\n  `)}${separator}\n`

const braces = (items: readonly string[], separator: ',' | ';'): string =>
  !items.length
    ? '{}'
    : fitsOneLine(items)
      ? `{ ${items.join(`${separator} `)} }`
      : `{${onLines(items, separator)}}`

const brackets = (items: readonly string[]): string =>
  `[${fitsOneLine(items) ? items.join(', ') : onLines(items, ',')}]`

/** The type of an object without keys. `{}` would allow any value. */
export const EMPTY_OBJECT = '{ [key: string]: never }'

export const unionOf = (types: readonly string[]): string =>
  fitsOneLine(types)
    ? types.join(' | ')
    : types.map((type) => `\n  | ${type.replaceAll('\n', '\n  ')}`).join('')

function memberText(key: string, { value, late }: Code): string {
  if (late) return `get ${keyText(key)}() { return ${value}; }`
  // Only as a computed key does `__proto__` define a member, and not the prototype.
  return `${key === '__proto__' ? `[${quote(key)}]` : keyText(key)}: ${value}`
}

export function object(
  members: Members,
  modifier: 'readonly ' | '' = 'readonly ',
): Required<Omit<Code, 'late'>> {
  const values: string[] = []
  const types: string[] = []
  for (const [key, code] of members) {
    if (!code) continue
    values.push(memberText(key, code))
    if (code.type) types.push(`${modifier}${keyText(key)}: ${code.type}`)
  }
  return { value: braces(values, ','), type: braces(types, ';') }
}

/** An array whose type does not fix the order. */
export const list = (items: readonly Code[]): Code => ({
  value: brackets(items.map(({ value }) => value)),
  type: `readonly (${unionOf(items.map(({ type }) => type!)) || 'never'})[]`,
  late: items.some(({ late }) => late),
})

/** An array with a type for each place. What a getter returns is never taken for a tuple, so a late one is a `list`. */
export function tuple(items: readonly Code[], modifier: 'readonly ' | '' = 'readonly '): Code {
  if (items.some(({ late }) => late)) return list(items)
  return {
    value: brackets(items.map(({ value }) => value)),
    type: modifier + brackets(items.map(({ type }) => type!)),
  }
}

/** A JSON value with its literal type. Unless `readonly` is set, that can be assigned wherever the value fits. */
export function literal(json: Json, readonly = false): Required<Omit<Code, 'late'>> {
  if (json === null || typeof json !== 'object') {
    const value = typeof json === 'string' ? quote(json) : String(json)
    return { value, type: typeof json === 'number' && !Number.isFinite(json) ? 'number' : value }
  }
  const modifier = readonly ? 'readonly ' : ''
  const { value, type } = Array.isArray(json)
    ? tuple(
        json.map((item: Json) => literal(item, readonly)),
        modifier,
      )
    : object(
        Object.entries(json).map(([key, item]) => [key, literal(item, readonly)]),
        modifier,
      )
  return { value, type: type === '{}' ? EMPTY_OBJECT : type! }
}

export const optionalLiteral = (json: Json | undefined): Code | undefined =>
  json === undefined ? undefined : literal(json)

/** The same code under a wider type, or with none of its own. */
export const typed = ({ value, late }: Code, type: string | undefined): Code => ({
  value,
  type,
  late,
})
