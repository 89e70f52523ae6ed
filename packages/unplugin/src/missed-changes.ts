import { existsSync, statSync } from 'node:fs'
import type { Watched } from '@samm/compiler/watched.ts'
import type { Bridge } from './bridge.ts'
import { watchList } from './watch-list.ts'

const SHORTEST_PAUSE_MS = 250

/** So that looking takes a hundredth of one core, however many models there are. */
const PAUSE_PER_LOOK = 100

/** By path. What does not exist has none. */
type Stamps = ReadonlyMap<string, string>

/**
 * The bundlers' watchers lose changes: the end of a slow save, a file in a folder that was made just before it, a save behind a link,
 * and in Rolldown a path that did not exist at first. This compares the files with the last reading, and reports what nobody else did.
 */
export class MissedChanges {
  readonly #bridge: Bridge
  #timer?: NodeJS.Timeout
  #turn = 0
  #beforeReading?: { readonly watched: Watched; readonly stamps: Stamps }

  constructor(bridge: Bridge) {
    this.#bridge = bridge
  }

  /** Refreshes the bridge. Until the next call, `onMissed` is told again and again of a path that has changed since. */
  async refresh(onMissed: (path: string) => void): Promise<void> {
    this.close()
    const turn = this.#turn
    // Before the reading, so that a change during it counts. But only the reading tells which paths there are.
    await this.#bridge.refresh(() => {
      const { watched } = this.#bridge
      this.#beforeReading = { watched, stamps: stampsOf(watched) }
    })
    if (turn !== this.#turn) return
    const { watched } = this.#bridge
    const before = this.#beforeReading
    const read =
      before && JSON.stringify(before.watched) === JSON.stringify(watched)
        ? before.stamps
        : stampsOf(watched)

    const look = (hadChanged: boolean): void => {
      const started = performance.now()
      const changed = firstDifference(read, stampsOf(watched))
      const pause = changed && !hadChanged ? 0 : (performance.now() - started) * PAUSE_PER_LOOK
      lookLater(changed !== undefined, pause)
      // Only at the second sight, so that the bundler's own watcher has had its time.
      if (changed && hadChanged) onMissed(changed)
    }
    const lookLater = (hadChanged: boolean, pause: number): void => {
      this.#timer = setTimeout(look, Math.max(pause, SHORTEST_PAUSE_MS), hadChanged).unref()
    }
    lookLater(false, 0)
  }

  close(): void {
    this.#turn++
    clearTimeout(this.#timer)
  }
}

function stampsOf(watched: Watched): Stamps {
  // Not a folder's own time, which the outputs of a build may change.
  const stamps = new Map(
    watched.folders.filter((folder) => existsSync(folder)).map((folder) => [folder, 'folder']),
  )
  for (const file of watchList(watched).watchFiles) {
    try {
      const stats = statSync(file, { throwIfNoEntry: false })
      if (stats) stamps.set(file, `${stats.ino} ${stats.size} ${stats.mtimeMs}`)
    } catch {
      // The build itself reports a file that cannot be read.
    }
  }
  return stamps
}

const firstDifference = (a: Stamps, b: Stamps): string | undefined =>
  [...a.keys(), ...b.keys()].find((path) => a.get(path) !== b.get(path))
