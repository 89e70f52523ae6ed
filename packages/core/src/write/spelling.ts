import type { Literal } from '../model/elements.ts'
import { scalarIri, type ScalarName } from '../vocabulary/datatypes.ts'

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\t': '\\t',
  '\r': '\\r',
  '\b': '\\b',
  '\f': '\\f',
}

/** The literals that Turtle lets us write without quotes and data type. */
const BARE: Readonly<Partial<Record<ScalarName, RegExp>>> = {
  boolean: /^(true|false)$/,
  integer: /^[+-]?\d+$/,
  decimal: /^[+-]?\d*\.\d+$/,
}

const hex = (character: string, digits: number): string =>
  character.charCodeAt(0).toString(16).toUpperCase().padStart(digits, '0')

/** A text of several lines stays several lines. */
function quote(text: string): string {
  const escaped = text.replace(
    /["\\\u2028\u2029\uFEFF]|(?!\n)\p{Cc}/gu,
    (character) => ESCAPES[character] ?? `\\u${hex(character, 4)}`,
  )
  return text.includes('\n') ? `"""${escaped}"""` : `"${escaped}"`
}

export function spellLiteral(
  { lexical, dataType, language }: Literal,
  spellName: (iri: string) => string,
): string {
  if (language) return `${quote(lexical)}@${language}`
  if (BARE[dataType]?.test(lexical)) return lexical
  return dataType === 'string'
    ? quote(lexical)
    : `${quote(lexical)}^^${spellName(scalarIri(dataType))}`
}

/** No IRI may hold a space, a quote and the like, not even as an escape, so those are percent-encoded. */
export const spellIri = (iri: string): string =>
  `<${iri.replace(/[\0- <>"{}|^`\\]/g, (character) => `%${hex(character, 2)}`)}>`

/** Whether a name can surely follow a prefix as it is: it has only Latin letters, digits, `_` and inner `-`. */
export const isPlainName = (name: string): boolean =>
  /^(?!-)[\w\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF-]*$/.test(name)
