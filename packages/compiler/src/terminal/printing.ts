import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { printable, printableJson } from '@samm/core/diagnostics/printable.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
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

/** Prints a line, which may hold names or text from a file. */
export function printMessage(line: string, stream: NodeJS.WriteStream = process.stderr): void {
  stream.write(`${printable(line)}\n`)
}

/** Prints a result to standard output: exactly into a file or pipe, and harmless on a terminal. */
export function printData(text: string): void {
  process.stdout.write(process.stdout.isTTY ? printable(text.replaceAll('\r\n', '\n')) : text)
}

/** Prints a report to standard output. Its escapes keep every value. */
export function printJson(value: unknown): void {
  process.stdout.write(printableJson(jsonText(value)))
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
