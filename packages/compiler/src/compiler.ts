import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { collectArtifacts } from './artifacts/all.ts'
import { rootOf } from './config/settings.ts'
import { writeDeclarations } from './declarations/write.ts'
import { describe } from './describe.ts'
import { hashOf } from './disk.ts'
import { compileModule, failedModule, type CompiledModule } from './modules.ts'
import type { Options, ProjectContext } from './options.ts'
import { openProject, type Project } from './project.ts'
import { watchedBy, type Watched } from './watched.ts'

export type { CompiledModule }

/** One project's models and options, for a tool that serves `aspect:` modules. The plugins and the Node loader work through it. */
export interface Compiler {
  /** Absolute. */
  readonly root: string
  /** As the user gave it, or `aspects`. A plugin puts the artifacts there, inside the bundler's output. */
  readonly outDir: string
  /** Stands for the options and our version. */
  readonly fingerprint: string
  /** Absolute paths: the model folders and files, shapes, and the configuration file. They need not exist yet. */
  readonly watched: Watched
  /** Reads the models and the configuration file again. Until then, the compiler answers from what it saw last. */
  refresh(): Promise<void>
  /** Compiles `aspect:Movement`, `aspect:Movement/schema` and so on. An unknown specifier gives a diagnostic. */
  module(specifier: string): Promise<CompiledModule>
  /** What `emit` asks for, of every included Aspect that builds. Nothing is written. */
  artifacts(): Promise<{
    readonly files: readonly OutputFile[]
    readonly diagnostics: readonly Diagnostic[]
  }>
  /** Brings the `dts` file up to date. A faulty model is no error here; a failed write is. */
  writeDeclarations(): Promise<readonly Diagnostic[]>
  /** A diagnostic as text for people, with its code frame. */
  describe(diagnostic: Diagnostic): string
}

function compilerOf(first: Project, options: Options, context: ProjectContext): Compiler {
  // While the configuration is broken, the last good project says what to watch, and every answer is these faults.
  let project = first
  let faults: readonly Diagnostic[] = []
  let refreshing: Promise<unknown> = Promise.resolve()
  let declaring: Promise<unknown> = Promise.resolve()
  const asked = new Set<string>()

  async function reopen(): Promise<void> {
    const opened = await openProject(options, context, project)
    project = opened.unwrapOr(project)
    faults = opened.ok ? [] : opened.diagnostics
  }

  async function declare(): Promise<readonly Diagnostic[]> {
    await refreshing
    return faults.length ? [] : (await writeDeclarations(project, { asked })).diagnostics
  }

  return {
    root: first.settings.root,
    get outDir() {
      return project.settings.outDir
    },
    get fingerprint() {
      return faults.length ? hashOf(JSON.stringify(faults)) : project.fingerprint
    },
    get watched() {
      return watchedBy(project, context)
    },
    // Calls take turns, so that an older snapshot never lands after a newer one.
    refresh() {
      const done = refreshing.then(reopen)
      refreshing = done.catch(() => {})
      return done
    },
    writeDeclarations() {
      const done = declaring.then(declare)
      declaring = done.catch(() => {})
      return done
    },
    async module(specifier) {
      asked.add(specifier)
      await refreshing
      return faults.length ? failedModule(faults) : compileModule(project, specifier)
    },
    async artifacts() {
      await refreshing
      return faults.length ? { files: [], diagnostics: faults } : collectArtifacts(project)
    },
    describe: (diagnostic) =>
      describe(diagnostic, {
        root: project.settings.root,
        textOf: (path) => project.library.textOf(path),
      }),
  }
}

/** Fails for faulty options. A faulty model shows only when something asks for it. */
export async function createCompiler(
  options: Options = {},
  context: ProjectContext = {},
): Promise<Result<Compiler>> {
  const { root, named } = rootOf(context)
  const fixed = { root, config: named ?? context.config }
  return (await openProject(options, fixed)).map((project) => compilerOf(project, options, fixed))
}
