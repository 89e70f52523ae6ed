import type { Quad } from '@rdfjs/types'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Result } from '../diagnostics/result.ts'
import type { Aspect, AspectModel } from '../model/elements.ts'
import type { Companion, ReadCompanions } from '../resolve/companions.ts'
import type { ModelFile, SummaryStore } from '../resolve/model-file.ts'
import type { ModelSource, Resolver } from '../resolve/strategy.ts'
import type { ModelUrn } from '../urn/urn.ts'
import type { RuleSettings } from '../validate/rule-settings.ts'

export type { FileSummary, ModelFile } from '../resolve/model-file.ts'
export { openLibrary } from './snapshot.ts'

export interface AspectEntry {
  readonly urn: ModelUrn
  readonly file: ModelFile
}

export const PRESETS = ['catena-x'] as const
export type Preset = (typeof PRESETS)[number]

export interface LibraryOptions {
  /** Their listed files are the library's `files`. Earlier ones win. */
  readonly models: readonly Resolver[]
  /** Asked after `models`, for what those refer to. */
  readonly resolvers?: readonly Resolver[]
  /** The user's own SHACL files. */
  readonly shapes?: readonly ModelSource[]
  /** Severity by code or by rule name, also by path. A fault that blocks a build stays an error. */
  readonly rules?: RuleSettings
  /** Where the paths in `rules` start. Default: the working directory. */
  readonly root?: string
  /** Also checks the user's own models against the review rules of that community. */
  readonly preset?: Preset
  /** Without it, a preset passes over the files beside a model. */
  readonly readCompanions?: ReadCompanions
  /** Every error that `validate` reports stops a build. */
  readonly strict?: boolean
  /** With a hit, a file is not parsed unless it is loaded or validated. */
  readonly summaries?: SummaryStore
}

export interface ValidationReport {
  /** A file is valid when neither it nor any element that it uses has an error. */
  readonly files: readonly { readonly path: string; readonly valid: boolean }[]
  readonly diagnostics: readonly Diagnostic[]
}

/**
 * A snapshot of a set of models. Each file is parsed and checked only when something needs it, and
 * only once, unless the set is very large.
 */
export interface Library {
  readonly files: readonly ModelFile[]
  /** Faults in listing the files, such as a folder that does not exist. */
  readonly diagnostics: readonly Diagnostic[]
  /** The Aspects of `files`, sorted. With a `name`, only the files that mention it are parsed. */
  aspects(name?: string): readonly AspectEntry[]
  /**
   * The faults that may hide an Aspect, such as a file that cannot be parsed, or a faulty URN. With
   * a `name`, only those of files that mention it.
   */
  unreadable(name?: string): readonly Diagnostic[]
  /** Also asks the `resolvers`. */
  find(urn: ModelUrn): Promise<ModelFile | undefined>
  /** The files of a namespace. Also asks the `resolvers`. */
  findNamespace(namespace: ModelUrn): Promise<readonly ModelFile[]>
  /**
   * The files that an Aspect depends on. The fingerprint changes whenever the result of `loadAspect`
   * can, paths included. Without a `urn`, they are those of the file.
   */
  inputsOf(
    entry: Pick<AspectEntry, 'file'> & Partial<AspectEntry>,
  ): Promise<{ readonly files: readonly ModelFile[]; readonly fingerprint: string }>
  /** For a build: fails for what blocks this Aspect, and carries other faults as warnings. */
  loadAspect(entry: AspectEntry): Promise<Result<Aspect>>
  /** Like `loadAspect`, for every element of some files. */
  loadModel(files: readonly ModelFile[]): Promise<Result<AspectModel>>
  /** The migrated triples of some files, and of every element that they refer to. */
  loadGraph(files: readonly ModelFile[]): Promise<Result<Quad[]>>
  /** Default: all `files`. */
  validate(files?: readonly ModelFile[]): Promise<ValidationReport>
  /** Drops the diagnostics that a comment silences. Their Aspect must be loaded. */
  withoutIgnored(diagnostics: readonly Diagnostic[]): Diagnostic[]
  /** The files beside some models that a preset reads, whether they exist or not. Each once. */
  companionsOf(files: readonly ModelFile[]): Companion[]
  /** The text of a file that a diagnostic names, for its code frame. */
  textOf(path: string): string | undefined
  /** Frees the parsed files, if they take much memory. No other call may be under way. */
  release(): void
  /** A new snapshot of the same sources. Files with unchanged content are not parsed again. */
  refresh(): Promise<Library>
}
