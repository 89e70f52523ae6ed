import { isAbsolute, posix, resolve, sep } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { CompiledModule, Compiler } from '@samm/compiler/compiler.ts'
import { isInside } from '@samm/compiler/disk.ts'
import type { Options } from '@samm/compiler/options.ts'
import type { ProjectCompiler } from '@samm/compiler/project-compiler.ts'
import { takeSnapshot, type Snapshot } from '@samm/compiler/watch/snapshot.ts'
import { Watcher } from '@samm/compiler/watch/watcher.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { Reporter } from './reporter.ts'

/** The time that a bundler's own watcher has to report a change before ours does. */
const HEAD_START_MS = 250
const QUIET_MS = 20

const NO_PATHS = { folders: [], files: [] }

export interface BridgeOptions {
  /** A framework's own root. It wins over that of the bundlers which the framework runs. */
  readonly root?: string
  /** Makes no declarations and no artifacts, since another bridge of the project does. */
  readonly onlyModules?: boolean
}

/**
 * The compiler of one plugin, across its builds.
 * It is loaded on first use, so that a configuration file starts fast.
 */
export class Bridge {
  readonly reporter = new Reporter((diagnostic) => this.compiler.describe(diagnostic))
  bundlerRoot = process.cwd()
  /** Is told of the written files, whenever they change types that were there before. */
  onTypesChanged?: (written: readonly string[]) => void
  readonly #options: Options | undefined
  readonly #role: BridgeOptions
  #compiler?: ProjectCompiler
  #modelWatcher?: Watcher
  #sourceWatcher?: Watcher
  #latest?: Promise<void>
  #isQueued = false

  constructor(options: Options | undefined, role: BridgeOptions = {}) {
    this.#options = options
    this.#role = role
  }

  get root(): string {
    return resolve(this.#role.root ?? this.bundlerRoot)
  }

  get compiler(): ProjectCompiler {
    if (!this.#compiler) throw new Error('The plugin was used before its build started.')
    return this.#compiler
  }

  get watched(): Compiler['watched'] {
    return this.#compiler?.watched ?? NO_PATHS
  }

  /** Every folder and file that the watched paths stand for. */
  get snapshot(): Snapshot {
    return this.#modelWatcher?.snapshot ?? takeSnapshot(this.watched)
  }

  /** With `/`. It starts at the bundler's output. */
  get outDir(): string {
    return posix.normalize(this.compiler.outDir.replaceAll(sep, '/'))
  }

  /** No bundler takes an asset outside its output. */
  get leavesOutput(): boolean {
    return isAbsolute(this.outDir) || this.outDir.split('/')[0] === '..'
  }

  /**
   * Whether the artifacts lie in a folder that is the bundler's alone. Anywhere else they must not
   * be its assets, which replace any file.
   */
  staysInOutput(output: string): boolean {
    const holdsProject = isInside(resolve(this.root, output), this.root)
    return !this.leavesOutput && !holdsProject
  }

  /** Case is ignored, as on Windows and macOS. Elsewhere that costs a needless reading at worst. */
  watches(file: string): boolean {
    const { files, folders } = this.watched
    const path = resolve(file).toLowerCase()
    return [...files, ...folders].some((watched) => isInside(watched.toLowerCase(), path))
  }

  /**
   * From the next reading on, `onChange` is told of a change that no reading has followed. The
   * bundlers' own watchers lose some.
   */
  startWatching(onChange: (path: string) => void, quietMs = HEAD_START_MS): void {
    this.#modelWatcher ??= new Watcher({ onChange, quietMs })
    this.followSources()
  }

  /** Keeps the declarations in step with the sources, also those that no bundler loads. */
  followSources(): void {
    this.#sourceWatcher ??= new Watcher({
      // The next build reports a failed write.
      onChange: () => void this.writeDeclarations().catch(console.error),
      quietMs: QUIET_MS,
    })
  }

  /**
   * Where no bundler watches: runs `update`, which has to `refresh`, after each change, in turns.
   */
  keepUpdated(update: () => Promise<void>): void {
    let last = Promise.resolve()
    this.startWatching(() => {
      last = last.then(update).catch(console.error)
    }, QUIET_MS)
  }

  stopWatching(): void {
    this.#modelWatcher?.close()
    this.#sourceWatcher?.close()
    this.#modelWatcher = undefined
    this.#sourceWatcher = undefined
  }

  /**
   * Reads the project again. All calls that come before a reading starts share it, as after a
   * switch of branches.
   */
  refresh(): Promise<void> {
    if (this.#latest && this.#isQueued) return this.#latest
    this.#isQueued = true
    const takeTurn = async (): Promise<void> => {
      // A reading does not yield, so without this each event of a burst would get its own.
      await setImmediate()
      this.#isQueued = false
      await (this.#modelWatcher ? this.#modelWatcher.track(() => this.#read()) : this.#read())
    }
    const previous = this.#latest ?? Promise.resolve()
    this.#latest = previous.then(takeTurn, takeTurn)
    return this.#latest
  }

  /** Settles when the compiler has seen every change that `refresh` was told of. */
  ready(): Promise<void> {
    return this.#latest ?? this.refresh()
  }

  async module(specifier: string): Promise<CompiledModule> {
    const reading = this.ready()
    await reading
    const module = await this.compiler.module(specifier)
    // A dev server would keep a module whose model was saved while it was being made.
    return reading === this.#latest ? module : this.module(specifier)
  }

  async artifacts(): ReturnType<Compiler['artifacts']> {
    await this.ready()
    return this.#role.onlyModules ? { files: [], diagnostics: [] } : this.compiler.artifacts()
  }

  /** Also the real files of the option `modules`. */
  async writeDeclarations({ warnsIfOutdated = false } = {}): Promise<readonly Diagnostic[]> {
    await this.ready()
    if (this.#role.onlyModules) return []
    const { configFaults, sources } = this.compiler
    await this.#sourceWatcher?.track(async () => ({ paths: { ...NO_PATHS, sources } }))
    const faults = await this.compiler.writeDeclarations({
      warnsIfOutdated,
      onOutdated: this.onTypesChanged,
    })
    return [...configFaults, ...faults]
  }

  /**
   * For a bundler that cannot write them, or would rewrite the unchanged and keep the stale.
   * `replaceAny` is for a folder where earlier builds left them as assets, of which there is no
   * list.
   */
  async writeArtifacts(
    output: string,
    files: readonly OutputFile[],
    { replaceAny = false } = {},
  ): Promise<readonly Diagnostic[]> {
    if (this.#role.onlyModules) return []
    const { writeOutputs } = await import('@samm/compiler/output/writer.ts')
    const folder = resolve(this.root, output, this.outDir)
    return writeOutputs(folder, files, { replaceAny }).diagnostics
  }

  async #read(): Promise<{ paths: Compiler['watched'] }> {
    const { ProjectCompiler } = await import('@samm/compiler/project-compiler.ts')
    this.#compiler ??= new ProjectCompiler(this.#options, { root: this.root })
    this.reporter.reset()
    await this.#compiler.refresh()
    return { paths: this.watched }
  }
}
