import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { CompiledModule } from './modules.ts'
import type { Options, ProjectContext } from './options.ts'
import { ProjectCompiler } from './project-compiler.ts'
import type { Watched } from './watched.ts'

export type { CompiledModule }

/** One project's models and options, for a tool that serves `aspect:` modules. */
export interface Compiler {
  /** Absolute. */
  readonly root: string
  /**
   * As the user gave it, or `aspects`. A plugin puts the artifacts there, inside the bundler's
   * output.
   */
  readonly outDir: string
  /** Stands for the options and our version. */
  readonly fingerprint: string
  /**
   * Absolute paths: the model folders and files, shapes, and the configuration file. They need not
   * exist yet.
   */
  readonly watched: Watched
  /**
   * Reads the models and the configuration file again. Until then, the compiler answers from what
   * it saw last.
   */
  refresh(): Promise<void>
  /**
   * Compiles `aspect:Movement`, `aspect:Movement/schema` and so on. An unknown specifier gives a
   * diagnostic.
   */
  module(specifier: string): Promise<CompiledModule>
  /** What `emit` asks for, of every included Aspect that builds. Nothing is written. */
  artifacts(): Promise<{
    readonly files: readonly OutputFile[]
    readonly diagnostics: readonly Diagnostic[]
  }>
  /**
   * Brings the `dts` file and the real files up to date. A faulty model is no error here; a failed
   * write is.
   */
  writeDeclarations(): Promise<readonly Diagnostic[]>
  /** A diagnostic as text for people, with its code frame. */
  describe(diagnostic: Diagnostic): string
}

/** Fails for faulty options. A faulty model shows only when something asks for it. */
export async function createCompiler(
  options: Options = {},
  context: ProjectContext = {},
): Promise<Result<Compiler>> {
  const compiler = new ProjectCompiler(options, context)
  await compiler.refresh()
  if (compiler.configFaults.length) return failure(compiler.configFaults)
  return success({
    root: compiler.root,
    get outDir() {
      return compiler.outDir
    },
    get fingerprint() {
      return compiler.fingerprint
    },
    get watched() {
      return compiler.watched
    },
    refresh: () => compiler.refresh(),
    module: (specifier) => compiler.module(specifier),
    artifacts: () => compiler.artifacts(),
    writeDeclarations: () => compiler.writeDeclarations(),
    describe: (diagnostic) => compiler.describe(diagnostic),
  })
}
