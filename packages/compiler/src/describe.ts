import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { formatDiagnostic } from './pending.ts'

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
export function describe(diagnostic: Diagnostic, _options: DescribeOptions = {}): string {
  return formatDiagnostic(diagnostic)
}
