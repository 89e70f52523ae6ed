import { host } from '@samm/host/host.ts'
import { loadCodeFrame } from '@samm/host/libraries.cjs'
import type { Diagnostic } from './diagnostic.ts'
import { printable } from './printable.ts'

export interface FormatOptions {
  /** Paths are shown relative to this folder. Default: as they are. */
  readonly cwd?: string
  /** Default: `false`. */
  readonly color?: boolean
  /** The text of a file, for its code frame. `Library.textOf` is one. */
  readonly textOf?: (path: string) => string | undefined
}

/** A path as reports show it: relative, with `/`, and with symbolic links left as they are. */
export function shownPath(path: string, cwd: string | undefined): string {
  const relative = cwd === undefined ? path : host().relativePath(cwd, path)
  return relative === path ? path : relative.replaceAll('\\', '/') || '.'
}

/** The ANSI codes that turn a style on and off. */
const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39] }

function paint(style: keyof typeof STYLES, text: string, { color }: FormatOptions): string {
  const [on, off] = STYLES[style]
  return color && text ? `\u001B[${on}m${text}\u001B[${off}m` : text
}

function headline(
  { path, line, column, severity, code, message }: Diagnostic,
  options: FormatOptions,
): string {
  const place =
    path === undefined
      ? ''
      : [shownPath(path, options.cwd), line, column].filter((part) => part !== undefined).join(':')
  const label = paint(severity === 'error' ? 'red' : 'yellow', `${severity} ${code}`, options)
  return `${paint('bold', printable(place), options)}${place && ' '}${label}: ${printable(message)}`
}

/** One line: `Battery.ttl:14:1 error ERR_MIN_COUNT: ...`. */
export const formatShort = (diagnostic: Diagnostic, options: FormatOptions = {}): string =>
  headline(diagnostic, options).replaceAll('\n', ' ')

/** With the rule's name, the lines around the fault, and the hint. */
export function formatDetailed(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  const { path, hint, rule } = diagnostic
  const text = path === undefined ? undefined : options.textOf?.(path)
  const frame =
    text &&
    codeFrame(diagnostic, text)?.replace(/(?<=^ +\| [ \t]*)\^+$/gm, (marks) =>
      paint('red', marks, options),
    )
  return [
    `${headline(diagnostic, options)} ${paint('dim', `[${rule}]`, options)}`,
    frame,
    hint && `  ${paint('cyan', printable(hint), options)}`,
  ]
    .filter(Boolean)
    .join('\n')
}

const WIDTH = 160

/** The line of a fault with its neighbours, and the token marked. */
function codeFrame(
  { line, column = 1, endLine = line, endColumn = column + 1 }: Diagnostic,
  text: string,
): string | undefined {
  if (line === undefined) return undefined
  const lines = text.split(/\r\n?|\n/, line + 1)
  // A very long line is shown only around the token.
  const skipped = column > WIDTH ? column - WIDTH / 2 : 0
  const shown = lines.map((each, index) =>
    index < line - 3
      ? ''
      : printable(each.slice(skipped, skipped + WIDTH)).replace(/[\u2028\u2029]/g, ' '),
  )
  const lineEnd = (shown[line - 1]?.length ?? 0) + 1
  const start = { line, column: column - skipped }
  const end = {
    line,
    column: Math.max(
      start.column + 1,
      endLine === line ? Math.min(endColumn - skipped, lineEnd) : lineEnd,
    ),
  }
  const { codeFrameColumns } = loadCodeFrame()
  return codeFrameColumns(shown.join('\n'), { start, end }, { linesAbove: 2, linesBelow: 1 })
}
