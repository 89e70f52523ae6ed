import { host } from '@samm/host/host.ts'
import { drawCodeFrame } from './code-frame.ts'
import { formatLocation, type Diagnostic } from './diagnostic.ts'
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

function formatHeadline(diagnostic: Diagnostic, options: FormatOptions): string {
  const { path, line, column, severity, code, message } = diagnostic
  const label = paint(severity === 'error' ? 'red' : 'yellow', `${severity} ${code}`, options)
  const text = `${label}: ${printable(message)}`
  if (!path) return text
  const location = formatLocation({ path: shownPath(path, options.cwd), line, column })
  return `${paint('bold', location, options)} ${text}`
}

/** One line: `Battery.ttl:14:1 error ERR_MIN_COUNT: ...`. */
export const formatShort = (diagnostic: Diagnostic, options: FormatOptions = {}): string =>
  formatHeadline(diagnostic, options).replaceAll('\n', ' ')

const MARKS_IN_FRAME = /(?<=^ +\| [ \t]*)\^+$/gm

/** With the rule's name, the lines around the fault, and the hint. */
export function formatDetailed(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  const { path, hint, rule } = diagnostic
  const text = path === undefined ? undefined : options.textOf?.(path)
  const frame = text && drawCodeFrame(diagnostic, text)
  const parts = [
    `${formatHeadline(diagnostic, options)} ${paint('dim', `[${rule}]`, options)}`,
    frame?.replace(MARKS_IN_FRAME, (marks) => paint('red', marks, options)),
    hint && `  ${paint('cyan', printable(hint), options)}`,
  ]
  return parts.filter(Boolean).join('\n')
}
