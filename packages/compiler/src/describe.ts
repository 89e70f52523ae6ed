import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { formatDetailed, formatShort } from '@samm/core/diagnostics/format.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { tryRead } from './disk.ts'

export interface DescribeOptions {
  /** Paths are shown relative to it. Default: the working directory. */
  readonly root?: string
  /** The text for a code frame. Default: the file on disk. */
  readonly textOf?: (path: string) => string | undefined
  readonly color?: boolean
  /** One line, without a code frame. */
  readonly short?: boolean
}

/** A diagnostic as text for people. */
export function describe(
  diagnostic: Diagnostic,
  { root = process.cwd(), textOf, color, short }: DescribeOptions = {},
): string {
  if (short) return formatShort(diagnostic, { cwd: root, color })
  function textFor(path: string): string | undefined {
    if (!diagnostic.line) return undefined
    return textOf?.(path) ?? decode(tryRead(path) ?? '').text
  }
  return formatDetailed(diagnostic, { cwd: root, color, textOf: textFor })
}
