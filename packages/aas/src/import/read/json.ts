import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'
import { parseExactJson } from '@samm/core/payload/exact-json.ts'
import type { ParseError } from 'jsonc-parser'
import type { Findings } from '../findings.ts'
import { throwSyntaxError, throwTooDeep } from './errors.ts'

/** `part` names the text inside an AASX. */
export async function readJson(text: string, findings: Findings, part?: string): Promise<unknown> {
  try {
    return parseExactJson(text)
  } catch {
    return readFaultyJson(text, findings, part)
  }
}

/** `CommaExpected` gives `comma expected`. */
const toWords = (name: string): string => name.replace(/\B[A-Z]/g, ' $&').toLowerCase()

/** The slower parser knows where a fault is, and takes what editing by hand leaves behind. */
async function readFaultyJson(text: string, findings: Findings, part?: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import('jsonc-parser')
  const errors: ParseError[] = []
  let value: unknown
  try {
    value = parse(text, errors, { allowTrailingComma: true })
  } catch {
    throwTooDeep()
  }
  const [first] = errors
  if (first) {
    const span = { start: first.offset, end: first.offset }
    const { line, column } = locationIn('', lineStartsOf(text), span)
    const fault = toWords(printParseErrorCode(first.error))
    throwSyntaxError({ format: 'JSON', fault, line, column }, part)
  }
  findings.addInvalid('The JSON has comments or trailing commas')
  return value
}
