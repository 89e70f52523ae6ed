import type { FileSummary } from '@samm/core/load/library.ts'
import type { Artifacts, Recipe } from '../artifacts.ts'
import type { Settings } from '../config/settings.ts'

/** What a worker thread starts with. */
export interface Assignment {
  readonly settings: Settings
  readonly recipe: Recipe
  /** By content hash. With them, a thread parses only the files of its own Aspects. */
  readonly summaries: Map<string, FileSummary>
  readonly urns: readonly string[]
  /** Shared by all threads: the index of the next URN that none has taken. */
  readonly next: Int32Array
}

export interface Answer {
  readonly index: number
  /** Of the files that the thread read. */
  readonly fingerprint: string
  readonly artifacts: Artifacts
}
