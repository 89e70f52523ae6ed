import { dirname, join, posix } from 'node:path'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { Compilation, Compiler, sources } from 'webpack'

/** `output.path` can hold placeholders, such as `[fullhash]`. */
export const outputFolderOf = (compilation: Compilation): string =>
  compilation.getPath(compilation.compiler.outputPath, {})

/** The artifacts as assets, across the builds of one compiler. */
export class Assets {
  readonly #compiler: Compiler
  #sources = new Map<string, sources.Source>()
  #writtenNames: readonly string[] = []

  constructor(compiler: Compiler) {
    this.#compiler = compiler
  }

  emit(
    compilation: Compilation,
    folder: string,
    files: readonly OutputFile[],
    { keepsOthers }: { keepsOthers: boolean },
  ): void {
    const { RawSource } = this.#compiler.webpack.sources
    const next = new Map(keepsOthers ? this.#sources : [])
    for (const { path, content } of files) {
      const name = posix.join(folder, path)
      const bytes = Buffer.from(content)
      // Given the same source again, webpack leaves the file alone.
      const earlier = this.#sources.get(name)
      next.set(name, earlier?.buffer().equals(bytes) ? earlier : new RawSource(bytes))
    }
    this.#sources = next
    for (const [name, source] of next) compilation.emitAsset(name, source)
  }

  /** Removes what the last build wrote and this one did not. */
  async removeStale(compilation: Compilation): Promise<void> {
    const output = outputFolderOf(compilation)
    for (const name of this.#writtenNames) {
      if (this.#sources.has(name)) continue
      await this.#tryRemove('unlink', join(output, name))
      // A folder that still holds a file refuses to go.
      for (let folder = dirname(name); folder !== '.'; folder = dirname(folder)) {
        await this.#tryRemove('rmdir', join(output, folder))
      }
    }
    this.#writtenNames = [...this.#sources.keys()]
  }

  /** Through the bundler's file system, which a dev server keeps in memory. */
  async #tryRemove(action: 'unlink' | 'rmdir', path: string): Promise<void> {
    const fileSystem = this.#compiler.outputFileSystem
    if (fileSystem?.[action]) await new Promise((done) => fileSystem[action]?.(path, done))
  }
}
