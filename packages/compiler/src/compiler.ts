import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'

export interface CompiledModule {
  /** JavaScript. Missing when a diagnostic is an error. */
  readonly code?: string
  readonly diagnostics: readonly Diagnostic[]
  /** The absolute paths of the files on disk that it was made from, after an error too. */
  readonly inputs: readonly string[]
  /** Changes whenever `code` or `diagnostics` can. */
  readonly fingerprint: string
}

/** One project's models and options. Plugins, the loader, the command line and Nx all work through it. */
export interface Compiler {
  /** Absolute. */
  readonly root: string
  /** As the user gave it, or `aspects`. A plugin puts the artifacts there, inside the bundler's output. */
  readonly outDir: string
  /** Stands for the options and our version. */
  readonly fingerprint: string
  /** Absolute paths: the model folders and files, shapes, and the configuration file. A folder need not exist yet. */
  readonly watched: { readonly folders: readonly string[]; readonly files: readonly string[] }
  /** Reads the models and the configuration file again. Until then, the compiler answers from what it saw last. */
  refresh(): Promise<void>
  /** Compiles `aspect:Movement`, `aspect:Movement/schema` and so on. An unknown specifier gives a diagnostic. */
  module(specifier: string): Promise<CompiledModule>
  /** What `emit` asks for, of every included Aspect that builds. Nothing is written. */
  artifacts(): Promise<{ readonly files: readonly OutputFile[]; readonly diagnostics: readonly Diagnostic[] }>
  /** Brings the `dts` file up to date. A faulty model is no error here; a failed write is. */
  writeDeclarations(): Promise<readonly Diagnostic[]>
  /** A diagnostic as text for people, with its code frame. */
  describe(diagnostic: Diagnostic): string
}
