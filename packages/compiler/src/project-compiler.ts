import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { chosenFor } from '@samm/core/validate/rule-settings.ts'
import { collectArtifacts } from './artifacts/all.ts'
import { noCache, type Cache } from './cache.ts'
import type { Compiler } from './compiler.ts'
import { rootOf } from './config/settings.ts'
import { declarationsPath } from './declarations/place.ts'
import { writeDeclarations } from './declarations/write.ts'
import { describe } from './describe.ts'
import { hashOf } from './disk.ts'
import { compileModule, failedModule, type CompiledModule } from './modules.ts'
import type { Options, ProjectContext } from './options.ts'
import { openProject, type Project } from './project.ts'
import { sourceTreeOf } from './watch/project.ts'
import type { SourceTree } from './watch/snapshot.ts'
import { watchedBy, type Watched } from './watched.ts'

interface DeclareOptions {
  readonly warnsIfOutdated?: boolean
  /** Is told of the written files, if they changed types that were there before. */
  readonly onOutdated?: (written: readonly string[]) => void
}

/**
 * The compiler behind `createCompiler` and the plugins. It answers after its first `refresh`.
 *
 * While the configuration is broken, the answers are its faults, and the last good project says
 * what to watch. So a watcher sees the repair.
 */
export class ProjectCompiler implements Compiler {
  readonly root: string
  configFaults: readonly Diagnostic[] = []
  readonly #options: Options | undefined
  readonly #context: ProjectContext
  readonly #asked = new Set<string>()
  #lastGood?: Project
  #refreshing: Promise<unknown> = Promise.resolve()
  #declaring: Promise<unknown> = Promise.resolve()

  constructor(options: Options | undefined, context: ProjectContext) {
    // Absolute, since the working directory may change.
    const { root, named } = rootOf(context)
    this.root = root
    this.#options = options
    this.#context = { root, config: named ?? context.config }
  }

  get outDir(): string {
    return this.#lastGood?.settings.outDir ?? 'aspects'
  }

  get fingerprint(): string {
    return this.#project?.fingerprint ?? hashOf(JSON.stringify(this.configFaults))
  }

  get watched(): Watched {
    return watchedBy(this.#lastGood, this.#context)
  }

  get cache(): Cache {
    return this.#lastGood?.cache ?? noCache
  }

  /** Given when the declarations depend on what the project's sources import. */
  get sources(): SourceTree | undefined {
    return this.#lastGood && sourceTreeOf(this.#lastGood)
  }

  get #project(): Project | undefined {
    return this.configFaults.length ? undefined : this.#lastGood
  }

  /** Calls take turns, so that an older reading never lands after a newer one. */
  refresh(): Promise<void> {
    const done = this.#refreshing.then(() => this.#read())
    this.#refreshing = done.catch(() => {})
    return done
  }

  async module(specifier: string): Promise<CompiledModule> {
    this.#asked.add(specifier)
    await this.#refreshing
    const project = this.#project
    return project ? compileModule(project, specifier) : failedModule(this.configFaults)
  }

  async artifacts(): ReturnType<Compiler['artifacts']> {
    await this.#refreshing
    const project = this.#project
    return project ? collectArtifacts(project) : { files: [], diagnostics: this.configFaults }
  }

  writeDeclarations(options: DeclareOptions = {}): Promise<readonly Diagnostic[]> {
    const done = this.#declaring.then(() => this.#declare(options))
    this.#declaring = done.catch(() => {})
    return done
  }

  async findDeclarationFile(): Promise<string | undefined> {
    return this.#lastGood && declarationsPath(this.#lastGood.settings)
  }

  describe(fault: Diagnostic): string {
    const textOf = (path: string): string | undefined => this.#lastGood?.library.textOf(path)
    return describe(fault, { root: this.root, textOf })
  }

  async #read(): Promise<void> {
    const opened = await openProject(this.#options, this.#context, this.#lastGood)
    this.#lastGood = opened.value ?? this.#lastGood
    this.configFaults = opened.ok ? [] : opened.diagnostics
  }

  async #declare({ warnsIfOutdated, onOutdated }: DeclareOptions): Promise<readonly Diagnostic[]> {
    await this.#refreshing
    const project = this.#project
    if (!project) return []
    const { written, outdated, diagnostics } = await writeDeclarations(project, {
      asked: this.#asked,
    })
    if (outdated) onOutdated?.(written)
    if (!outdated || !warnsIfOutdated) return diagnostics

    const warning = diagnostic('outdated-types', {})
    const severity = chosenFor(warning, project.settings) ?? warning.severity
    return severity === 'off' ? diagnostics : [...diagnostics, { ...warning, severity }]
  }
}
