import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'

export interface DeclarationsResult {
  /** Absolute paths. */
  readonly written: readonly string[]
  readonly removed: readonly string[]
  /**
   * There were types already, and a type check that ran before saw other ones than it would now.
   */
  readonly outdated: boolean
  /** A faulty model is no error here, and a failed write is. */
  readonly diagnostics: readonly Diagnostic[]
}

export const NOTHING_DONE: DeclarationsResult = {
  written: [],
  removed: [],
  outdated: false,
  diagnostics: [],
}
