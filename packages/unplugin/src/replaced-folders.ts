import { statSync, watch, type FSWatcher } from 'node:fs'
import { dirname } from 'node:path'
import { watchList } from './watch-list.ts'

/**
 * A switch of branches can remove a folder and make it again at once. Rspack's watcher, and that of older webpacks, then keeps
 * listening to the folder that is gone, and misses every later save in it. This watches such folders in its place,
 * so that those saves need not wait for `MissedChanges`.
 */
export class ReplacedFolders {
  readonly #firstSeen = new Map<string, string>()
  readonly #watchers: FSWatcher[] = []

  /** Call it before each build reads the models. */
  watch(roots: readonly string[], onChange: () => void): void {
    this.close()
    const replaced = new Set<string>()
    for (const path of watchList({ folders: roots, files: [] }).watchDirs) {
      try {
        if (!this.#isReplaced(path) && !replaced.has(dirname(path))) continue
        replaced.add(path)
        this.#watchers.push(watch(path, { persistent: false }, onChange).on('error', onChange))
      } catch {
        // The build itself reports a folder that cannot be read.
      }
    }
  }

  close(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close()
  }

  #isReplaced(path: string): boolean {
    // A file system may give the new folder the number of the old one.
    const { ino, birthtimeMs } = statSync(path)
    const identity = `${ino} ${birthtimeMs}`
    if (!this.#firstSeen.has(path)) this.#firstSeen.set(path, identity)
    return this.#firstSeen.get(path) !== identity
  }
}
