import type { Diagnostic, Location } from '../diagnostics/diagnostic.ts'
import type { Checks } from '../diagnostics/option-checks.ts'
import type { Severity } from '../diagnostics/rule.ts'
import type { Aspect } from '../model/elements.ts'
import type { CommonOptions, OutputFile } from './emitter.ts'

/** A fault that your own emitter finds. Without a place, it points at the Aspect's file. */
export interface EmitterDiagnostic extends Partial<Location> {
  readonly severity: Severity
  readonly message: string
  readonly hint?: string
}

export interface EmitterResult {
  readonly files: readonly OutputFile[]
  /** If one is an error, none of the files is written. */
  readonly diagnostics?: readonly (Diagnostic | EmitterDiagnostic)[]
}

/** A file that a build has read for an emitter. */
export interface EmitterInput {
  /** Absolute. It is meant for diagnostics. */
  readonly path: string
  readonly content: Uint8Array
}

/** What a build tells an emitter that runs last, or that has `inputs`. */
export interface EmitterContext {
  /** The paths of the Aspect's other files, relative to the output folder. */
  readonly artifacts: readonly string[]
  /** The endings of all emitters of the project. */
  readonly endings: Endings
  /** The files of its `inputs`, by the paths that it gave. */
  readonly inputs?: ReadonlyMap<string, EmitterInput>
}

/**
 * What can follow the Aspect's stem, such as `.schema.json`, each with the text of its link in the
 * docs, or `false` for no link. An ending with a final `/` is a folder.
 */
export type Endings = Readonly<Record<string, string | false>>

/** How the first file of an emitter becomes the module `aspect:<Name>/<suffix>`. */
export interface EmitterModule<Options = object> {
  /** Default: the emitter's name. */
  readonly suffix?: string
  /**
   * With `json` or `text`, the file is the module's default export. With `code`, the file is the
   * module: JavaScript with a default export.
   */
  readonly content: 'json' | 'text' | 'code'
  /** Options that win over the user's, such as the one `format` that a module can have. */
  readonly options?: Partial<Options>
  /** The type of the default export. `types` is the specifier of the Aspect's payload types. */
  type?(types: string): string
  /** All declarations, in place of `type`. With `ambient`, they go into `declare module`. */
  declarations?(
    aspect: Aspect,
    context: { readonly types: string; readonly ambient: boolean },
  ): string | Promise<string>
}

/** One file about all Aspects. It is made from entries, so that a warm build loads no model. */
export interface EmitterIndex<Options = object, Entry = unknown> {
  /** The name of a file at the top of the output folder. */
  readonly path: string
  /** What the index says of one Aspect, as plain JSON. */
  entry(aspect: Aspect, options: Options & CommonOptions): Entry | Promise<Entry>
  /** The content of the file. The entries are in the order of their Aspects' stems. */
  render(entries: readonly Entry[], options: Options & CommonOptions): string | Promise<string>
}

/** One kind of artifact. Checks, flags, modules, links and cache keys all follow from this. */
export interface Emitter<Options = object, Name extends string = string, Entry = unknown> {
  /** Its key in `emit`. */
  readonly name: Name
  /** A pure function: the same Aspect and options give the same files. */
  emit(
    aspect: Aspect,
    options: Options & CommonOptions,
    context?: EmitterContext,
  ): EmitterResult | Promise<EmitterResult>
  /** A check for each of its options. Without this, it gets any options as they are. */
  readonly options?: Checks<Options>
  /** With this, each path must be the Aspect's stem, perhaps a language tag, and one of these. */
  readonly endings?: Endings
  /** The emitters whose files its own refer to. They run too, unless `emit` turns them off. */
  readonly needs?: readonly string[]
  /** It runs after the others, and gets their paths in its third argument. */
  readonly runsLast?: boolean
  readonly module?: EmitterModule<Options>
  readonly index?: EmitterIndex<Options, Entry>
  /** The files that it needs, from the project's root. A build reads and watches them. */
  inputs?(options: Options): readonly string[]
  /**
   * The Aspects that its options name, each by its name, `Name@version` or URN. A build warns of
   * one that no model has.
   */
  namedAspects?(options: Options): readonly string[]
  /** Stands for whatever else the files follow from, such as a template that it reads. */
  cacheKey?(options: Options): string | undefined
}

/** Gives an emitter its type. The type of its options is that of the second parameter of `emit`. */
export function defineEmitter<
  Options extends object = object,
  const Name extends string = string,
  Entry = unknown,
>(emitter: Emitter<Options, Name, Entry>): Emitter<Options, Name, Entry> {
  return emitter
}
