import { watch, type FSWatcher } from 'node:fs'
import { tryStat } from './snapshot.ts'

/** The operating system's events for a changing set of folders. Some may be lost. */
export class FolderEvents {
  readonly #onEvent: () => void
  readonly #listeners = new Map<string, FSWatcher>()

  constructor(onEvent: () => void) {
    this.#onEvent = onEvent
  }

  /** From now on, listens to these folders and no others. Tells whether one is new. */
  listenTo(folders: Iterable<string>): boolean {
    const wanted = new Map<string, string>()
    for (const folder of folders) {
      const stats = tryStat(folder)
      // A switch of branches can remove a folder and make it again, even under its old number.
      // The listener of the old one hears nothing more.
      if (stats) wanted.set(`${folder} ${stats.ino} ${stats.birthtimeMs}`, folder)
    }
    for (const [identity, listener] of this.#listeners) {
      if (wanted.has(identity)) continue
      listener.close()
      this.#listeners.delete(identity)
    }
    const kept = this.#listeners.size
    for (const [identity, folder] of wanted) {
      if (!this.#listeners.has(identity)) this.#listen(identity, folder)
    }
    return this.#listeners.size > kept
  }

  close(): void {
    this.listenTo([])
  }

  #listen(identity: string, folder: string): void {
    try {
      const listener = watch(folder, { persistent: false }, this.#onEvent)
      this.#listeners.set(identity, listener.on('error', this.#onEvent))
    } catch {
      // The folder is gone, or the system has no more watches to give.
    }
  }
}
