import { isAbsolute, posix, resolve, sep } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { CompiledModule, Compiler } from '@samm/compiler/compiler.ts'
import { isInside } from '@samm/compiler/disk.ts'
import type { Options } from '@samm/compiler/options.ts'
import { takeSnapshot, type Snapshot } from '@samm/compiler/watch/snapshot.ts'
import { Watcher } from '@samm/compiler/watch/watcher.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { Reporter } from './reporter.ts'

/** The time that a bundler's own watcher has to report a change before ours does. */
const HEAD_START_MS = 250

/**
 * The compiler of one plugin, across its builds.
 * It is loaded on first use, so that a configuration file starts fast.
 */
export class Bridge {
  root = process.cwd()
  readonly reporter = new Reporter((diagnostic) => this.#opened.describe(diagnostic))
  readonly #options: Options | undefined
  #compiler?: Compiler
  #watcher?: Watcher
  #isWorking = false
  #latest?: Promise<void>
  #isQueued = false

  constructor(options: Options | undefined) {
    this.#options = options
  }

  get #opened(): Compiler {
    if (!this.#compiler) throw new Error('The plugin was used before its build started.')
    return this.#compiler
  }

  get watched(): Compiler['watched'] {
    return this.#compiler?.watched ?? { folders: [], files: [] }
  }

  /** Every folder and file that the watched paths stand for. */
  get snapshot(): Snapshot {
    return this.#watcher?.snapshot ?? takeSnapshot(this.watched)
  }

  /** With `/`. It starts at the bundler's output. */
  get outDir(): string {
    return posix.normalize(this.#opened.outDir.replaceAll(sep, '/'))
  }

  /** No bundler takes an asset outside its output, so `writeArtifacts` has to write those. */
  get leavesOutput(): boolean {
    return isAbsolute(this.outDir) || this.outDir.split('/')[0] === '..'
  }

  /** Case is ignored, as on Windows and macOS. Elsewhere that costs a needless reading at worst. */
  watches(file: string): boolean {
    const { files, folders } = this.watched
    const path = resolve(file).toLowerCase()
    return [...files, ...folders].some((watched) => isInside(watched.toLowerCase(), path))
  }

  /**
   * The bundlers' watchers lose changes. From the next reading on, `onMissed` is told of a change
   * that no reading has followed.
   */
  startWatching(onMissed: (path: string) => void): void {
    this.#watcher ??= new Watcher({ onChange: onMissed, quietMs: HEAD_START_MS })
  }

  stopWatching(): void {
    this.#watcher?.close()
    this.#watcher = undefined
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
      await (this.#watcher ? this.#watcher.track(() => this.#read()) : this.#read())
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
    const module = await this.#opened.module(specifier)
    // A dev server would keep a module whose model was saved while it was being made.
    return reading === this.#latest ? module : this.module(specifier)
  }

  async artifacts(): ReturnType<Compiler['artifacts']> {
    await this.ready()
    return this.#opened.artifacts()
  }

  async writeDeclarations(): Promise<readonly Diagnostic[]> {
    await this.ready()
    return this.#opened.writeDeclarations()
  }

  /** For a bundler that cannot write them, or would rewrite the unchanged and keep the stale. */
  async writeArtifacts(
    output: string,
    files: readonly OutputFile[],
  ): Promise<readonly Diagnostic[]> {
    const { writeOutputs } = await import('@samm/compiler/output/writer.ts')
    return writeOutputs(resolve(this.root, output, this.outDir), files).diagnostics
  }

  async #read(): Promise<{ paths: Compiler['watched'] }> {
    this.reporter.reset()
    if (this.#isWorking) {
      await this.#opened.refresh()
    } else {
      const { openCompiler } = await import('./open-compiler.ts')
      const { compiler, isWorking } = await openCompiler(this.#options, this.root)
      this.#compiler = compiler
      this.#isWorking = isWorking
    }
    return { paths: this.watched }
  }
}
