import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { FolderEvents } from './folder-events.ts'
import { findChange, takeSnapshot, type Snapshot, type WatchedPaths } from './snapshot.ts'

const EVENT_DELAY_MS = 10
const SHORTEST_PAUSE_MS = 250

/** So that looking without an event takes a hundredth of one core, however many files there are. */
const PAUSE_PER_LOOK = 100

export interface WatcherOptions {
  /** Told of a path that differs from the last reading, again and again until the next one. */
  readonly onChange: (path: string) => void
  /** A save or a switch of branches is many changes. It is over after this long without one. */
  readonly quietMs: number
  /** Whether the process goes on for the sake of the watcher. */
  readonly keepAlive?: boolean
}

/**
 * Tells when files differ from what was last read.
 *
 * Watchers that go by events lose changes: the end of a slow save, a file in a folder that was
 * made just before it, a save behind a link. So this one compares snapshots at intervals, and an
 * event only makes it look sooner.
 */
export class Watcher {
  readonly #options: WatcherOptions
  readonly #events = new FolderEvents(() => this.#onEvent())
  #paths: WatchedPaths = { folders: [], files: [] }
  #lastRead = takeSnapshot(this.#paths)
  #lastSeen = this.#lastRead
  #timer?: NodeJS.Timeout
  /** When alerted, the next look is near, and further events do not move it. */
  #state: 'reading' | 'idle' | 'alerted' | 'closed' = 'reading'

  constructor(options: WatcherOptions) {
    this.#options = options
  }

  /** The files as they were just before the last reading. */
  get snapshot(): Snapshot {
    return this.#lastRead
  }

  /** Runs `read`, which reads the files and tells the paths to watch. Calls must not overlap. */
  async track<Reading extends { readonly paths: WatchedPaths }>(
    read: () => Promise<Reading>,
  ): Promise<Reading> {
    try {
      // The snapshot comes first, so that a change during the reading counts.
      this.#startReading()
      const reading = await read()
      const areSame = JSON.stringify(reading.paths) === JSON.stringify(this.#paths)
      this.#paths = reading.paths
      if (areSame) return reading
      // Only the reading told of these paths, so the snapshot lacks them.
      this.#startReading()
      return await read()
    } finally {
      this.#schedule('alerted', this.#options.quietMs)
    }
  }

  close(): void {
    this.#state = 'closed'
    clearTimeout(this.#timer)
    this.#events.close()
  }

  #startReading(): void {
    if (this.#state === 'closed') return
    this.#state = 'reading'
    clearTimeout(this.#timer)
    this.#lastRead = takeSnapshot(this.#paths)
    this.#lastSeen = this.#lastRead
  }

  #onEvent(): void {
    if (this.#state === 'idle') this.#schedule('alerted', EVENT_DELAY_MS)
  }

  #schedule(state: 'idle' | 'alerted', delayMs: number): void {
    if (this.#state === 'closed') return
    this.#state = state
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#look(), delayMs)
    if (!this.#options.keepAlive) this.#timer.unref()
  }

  #look(): void {
    const started = performance.now()
    const now = takeSnapshot(this.#paths)
    const pauseMs = Math.max((performance.now() - started) * PAUSE_PER_LOOK, SHORTEST_PAUSE_MS)

    // A path that is made later shows in the nearest folder above it.
    const parents = [...this.#paths.folders, ...this.#paths.files].map(findExistingParent)
    const hasNewFolder = this.#events.listenTo([...now.folders, ...parents])

    // What came into a new folder before we listened to it has had no event.
    const isStillChanging = hasNewFolder || findChange(this.#lastSeen, now) !== undefined
    this.#lastSeen = now
    if (isStillChanging) return this.#schedule('alerted', this.#options.quietMs)

    this.#schedule('idle', pauseMs)
    const changed = findChange(this.#lastRead, now)
    if (changed) this.#options.onChange(changed)
  }
}

function findExistingParent(path: string): string {
  const parent = dirname(path)
  return parent === path || existsSync(parent) ? parent : findExistingParent(parent)
}
