import { XSD } from '../vocabulary/namespaces.ts'
import type { RdfLiteral } from './rdf-values.ts'

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\t': '\\t',
  '\r': '\\r',
  '\b': '\\b',
  '\f': '\\f',
}

/** The literals that Turtle lets us write without quotes and data type. */
const BARE = new Map([
  [`${XSD}boolean`, /^(true|false)$/],
  [`${XSD}integer`, /^[+-]?\d+$/],
  [`${XSD}decimal`, /^[+-]?\d*\.\d+$/],
])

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
  { lexical, datatype, language }: RdfLiteral,
  spellName: (iri: string) => string,
): string {
  if (language) return `${quote(lexical)}@${language}`
  if (BARE.get(datatype)?.test(lexical)) return lexical
  return datatype === `${XSD}string` ? quote(lexical) : `${quote(lexical)}^^${spellName(datatype)}`
}

/** No IRI may hold a space, a quote and the like, even as an escape. Those are percent-encoded. */
export const spellIri = (iri: string): string =>
  `<${iri.replace(/[\0- <>"{}|^`\\]/g, (character) => `%${hex(character, 2)}`)}>`

/** A name of only Latin letters, digits, `_` and inner `-` can follow a prefix as it is. */
export const isPlainName = (name: string): boolean =>
  /^(?!-)[\w\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF-]*$/.test(name)
