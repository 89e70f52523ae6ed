import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { describe, type DescribeOptions } from '../describe.ts'

function hasColor(stream: NodeJS.WriteStream): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env
  return FORCE_COLOR === undefined
    ? !NO_COLOR && stream.isTTY && stream.hasColors()
    : !['0', 'false'].includes(FORCE_COLOR)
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
  for (const diagnostic of diagnostics)
    stream.write(`${describe(diagnostic, { ...options, color })}\n${options.short ? '' : '\n'}`)
}

/** `2 errors, 1 warning`, without a part that is zero. */
export function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length
  const warnings = diagnostics.length - errors
  return [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')]
    .filter(Boolean)
    .join(', ')
}
