import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'
import type { ParseError } from 'jsonc-parser'
import type { Findings } from '../findings.ts'
import { refuseDepth, unreadable } from './refusal.ts'

/** `part` names the text inside an AASX. */
export async function readJson(text: string, findings: Findings, part?: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    return readFaultyJson(text, findings, part)
  }
}

/** The slower parser knows where a fault is, and takes what editing by hand leaves behind. */
async function readFaultyJson(text: string, findings: Findings, part?: string): Promise<unknown> {
  const { parse, printParseErrorCode } = await import('jsonc-parser')
  const errors: ParseError[] = []
  let value: unknown
  try {
    value = parse(text, errors, { allowTrailingComma: true })
  } catch {
    refuseDepth()
  }
  if (errors[0]) {
    const { line, column } = locationIn('', lineStartsOf(text), {
      start: errors[0].offset,
      end: errors[0].offset,
    })
    const fault = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    return part
      ? unreadable(`${part} is no JSON at ${line}:${column} (${fault})`)
      : unreadable(`it is no JSON (${fault})`, { line, column })
  }
  findings.broken('The JSON has comments or trailing commas')
  return value
}
