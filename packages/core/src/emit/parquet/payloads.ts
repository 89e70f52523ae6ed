import { diagnostic, type Diagnostic, type Location } from '../../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../../diagnostics/result.ts'
import type { Aspect } from '../../model/elements.ts'
import { decodeFile } from '../../parse/decode.ts'
import { parseExactJson, type ExactJson } from '../../payload/exact-json.ts'
import type { CommonOptions } from '../emitter.ts'
import { runExactValidator } from '../validator/at-run-time.ts'

/** A payload, and where it comes from. */
export interface Entry {
  readonly payload: ExactJson
  readonly location?: Partial<Location>
  /** Its position in a list, from 1. */
  readonly number?: number
  readonly isSample?: boolean
}

export interface DataFile {
  readonly path: string
  readonly content: string | Uint8Array
}

const MOST_ISSUES = 100

function toEntries(json: ExactJson, location: Partial<Location>): Entry[] {
  if (!Array.isArray(json)) return [{ payload: json, location }]
  return json.map((payload: ExactJson, index) => ({ payload, location, number: index + 1 }))
}

function parseJson(text: string, location: Partial<Location>): Result<Entry[]> {
  try {
    return success(toEntries(parseExactJson(text), location))
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    return failure([diagnostic('payload-syntax', { reason: error.message }, location)])
  }
}

function joinResults(results: readonly Result<Entry[]>[]): Result<Entry[]> {
  const diagnostics = results.flatMap((result) => result.diagnostics)
  if (results.some(({ ok }) => !ok)) return failure(diagnostics.slice(0, MOST_ISSUES))
  const entries = results.flatMap((result) => result.unwrap())
  return success(entries, diagnostics)
}

/** The text is JSON Lines if its first or its last line is JSON by itself. */
function parseText(text: string, path?: string): Result<Entry[]> {
  const file = path === undefined ? {} : { path }
  const lines = text
    .split(/\r\n?|\n/)
    .map((content, index) => ({ content, location: { ...file, line: index + 1 } }))
    .filter(({ content }) => content.trim())
  const ends = lines.length > 1 ? [lines[0], lines.at(-1)] : []
  const isJsonLines = ends.some((line) => line && parseJson(line.content, file).ok)
  if (!isJsonLines) return parseJson(text, file)
  return joinResults(lines.map(({ content, location }) => parseJson(content, location)))
}

export function readData(data: object | string): Result<Entry[]> {
  if (typeof data === 'string') return parseText(decodeFile(data, '').text)
  return success(toEntries(data as ExactJson, {}))
}

function readDataFile({ path, content }: DataFile): Result<Entry[]> {
  const { text, diagnostics } = decodeFile(content, path)
  return success(text, diagnostics).flatMap(() => parseText(text, path))
}

export const readDataFiles = (files: readonly DataFile[]): Result<Entry[]> =>
  joinResults(files.map(readDataFile))

/** A table can hold only payloads that fit the Aspect. */
export function checkPayloads(
  aspect: Aspect,
  entries: readonly Entry[],
  { nullable = false }: CommonOptions,
): Result<readonly Entry[]> {
  const validator = runExactValidator(aspect, nullable)
  const faults: Diagnostic[] = []
  for (const { payload, location, number } of entries) {
    for (const issue of validator.validate(payload).issues ?? []) {
      if (faults.length === MOST_ISSUES) {
        return failure([...faults, diagnostic('more-payload-issues', { limit: MOST_ISSUES })])
      }
      const message = number ? `In payload ${number}, ${issue.message}` : issue.message
      faults.push(diagnostic('invalid-payload', { ...issue, message }, location))
    }
  }
  return faults.length ? failure(faults) : success(entries)
}
