// The one way to read and write JSON without rounding its numbers.
import { ExactNumber, readNumber } from './exact-number.ts'
import type { Json } from './shape.ts'

/** JSON in which a number may be an `ExactNumber`. Every `Json` value is one. */
export type ExactJson =
  null | boolean | number | ExactNumber | string | readonly ExactJson[] | ExactJsonObject

export type ExactJsonObject = { readonly [key: string]: ExactJson }

type Container = Record<string, unknown>

const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null && !(value instanceof ExactNumber)

/** Whether a value is a JSON object: neither an array nor an `ExactNumber`. */
export const isJsonObject = (value: unknown): value is ExactJsonObject =>
  isContainer(value) && !Array.isArray(value)

/** A `number` keeps every numeral of up to 15 digits, unless its exponent is extreme. */
const LONG_NUMERAL = /[\d.]{16}|[\d.][eE][+-]?\d{3}/

/** Like `JSON.parse`, with the same errors, and at any depth. */
export function parseExactJson(text: string): ExactJson {
  const rounded = JSON.parse(text) as Json
  const quoted = LONG_NUMERAL.test(text) ? quoteExactNumbers(text) : text
  if (quoted.length === text.length) return rounded

  // Wherever the first reading has a number and the second a string, the string has the digits.
  const root: Container = { value: rounded }
  const pending: [Container, Container][] = [[root, { value: JSON.parse(quoted) }]]
  for (const [target, source] of pending) {
    for (const [key, value] of Object.entries(target)) {
      const other = source[key]
      if (isContainer(value)) pending.push([value, other as Container])
      else if (typeof value === 'number' && typeof other === 'string')
        target[key] = readNumber(other)
    }
  }
  return root.value as ExactJson
}

/** Puts quotes around each number of a valid JSON text that `JSON.parse` would round. */
function quoteExactNumbers(text: string): string {
  // A pattern for a whole string would run out of stack on a long one.
  let isInString = false
  return text.replace(/\\.|"|-?\d[\d.eE+-]{4,}/g, (token) => {
    if (token === '"') isInString = !isInString
    const isExact = !isInString && LONG_NUMERAL.test(token) && typeof readNumber(token) !== 'number'
    return isExact ? `"${token}"` : token
  })
}

function hasExactNumber(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(hasExactNumber)
  if (!isContainer(value)) return value instanceof ExactNumber
  for (const key in value) if (hasExactNumber(value[key])) return true
  return false
}

function replaceExactNumbers(value: unknown, replace: (number: ExactNumber) => Json): unknown {
  if (value instanceof ExactNumber) return replace(value)
  if (!isContainer(value)) return value
  if (Array.isArray(value)) return value.map((member) => replaceExactNumbers(member, replace))
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, replaceExactNumbers(member, replace)]),
  )
}

/** The value as `JSON.parse` would give it: each `ExactNumber` becomes the nearest `number`. */
export function toPlainJson(value: ExactJson): Json {
  return (hasExactNumber(value) ? replaceExactNumbers(value, Number) : value) as Json
}

/**
 * Prints a value with a printer of JSON or YAML that knows no `ExactNumber`. The printer gets a
 * word in place of each, and the words are then exchanged for the digits.
 */
export function printExactly(value: unknown, print: (plain: unknown) => string): string {
  if (!hasExactNumber(value)) return print(value)
  const text = JSON.stringify(value)
  let stem = 'exact0_'
  for (let count = 1; text.includes(stem); count++) stem = `exact${count}_`

  const numbers: ExactNumber[] = []
  const withWords = replaceExactNumbers(value, (number) => stem + (numbers.push(number) - 1))
  const word = new RegExp(`(["']?)${stem}(\\d+)\\1`, 'g')
  return print(withWords).replace(word, (_word, _quote, index) => String(numbers[Number(index)]))
}

/** Like `JSON.stringify`, with every digit. */
export const stringifyExactJson = (value: unknown, indent?: number): string =>
  printExactly(value, (plain) => JSON.stringify(plain, undefined, indent))
