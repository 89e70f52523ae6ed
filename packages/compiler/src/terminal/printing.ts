import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { describe, type DescribeOptions } from '../describe.ts'

function hasColor(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR)
  return !NO_COLOR && stream.isTTY && stream.hasColors()
}

export interface PrintOptions extends Pick<DescribeOptions, 'textOf' | 'short'> {
  /** Default: standard error. */
  readonly stream?: NodeJS.WriteStream
}

/** With code frames, paths relative to the working directory, and colour on a terminal. */
export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  { stream = process.stderr, ...options }: PrintOptions = {},
): void {
  const color = hasColor(stream)
  const end = options.short ? '\n' : '\n\n'
  for (const diagnostic of diagnostics)
    stream.write(describe(diagnostic, { ...options, color }) + end)
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Spells out control characters, so that text from a file cannot steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, escapeCharacter)
}

/** Prints one line, which may hold names or text from a file. */
export function printMessage(line: string, stream: NodeJS.WriteStream = process.stderr): void {
  stream.write(`${printable(line)}\n`)
}

/** Every control character but tabs and line ends. */
const STEERING = /(?![\t\n]|\r\n)\p{Cc}/gu

/** Prints a result to standard output: exactly into a file or pipe, and harmless on a terminal. */
export function printData(text: string): void {
  process.stdout.write(process.stdout.isTTY ? text.replace(STEERING, escapeCharacter) : text)
}

/** For a report in JSON: the path starts at the working directory. */
export function withShownPath<Located extends { readonly path?: string }>(item: Located): Located {
  return { ...item, path: item.path && shownPath(item.path, process.cwd()) }
}

/** `2 errors, 1 warning`, without a part that is zero. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length
  const warnings = diagnostics.length - errors
  return [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')]
    .filter(Boolean)
    .join(', ')
}
