import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { hashOf, reasonOf, tryRead } from './disk.ts'
import { buildId } from './version.ts'

/** The key must stand for all that an entry follows from. Our own version is added here. */
export interface Cache {
  get<T>(key: string): T | undefined
  /** Takes plain JSON. */
  set(key: string, value: unknown): void
  getBytes(key: string): Uint8Array | undefined
  setBytes(key: string, content: string | Uint8Array): void
  /** A cache that cannot be written costs only time, so that is one warning. */
  readonly diagnostics: readonly Diagnostic[]
}

export const noCache: Cache = {
  get: () => undefined,
  set() {},
  getBytes: () => undefined,
  setBytes() {},
  diagnostics: [],
}

const SEAL_LENGTH = hashOf('').length
const OUR_FILES = /^[0-9a-f]{32}\.samm$|^\.[0-9a-f]{32}\.samm\.\w+\.tmp$/
const DAY = 24 * 60 * 60 * 1000
const KEPT_DAYS = 14

/**
 * Holds the content to its entry's name, so that neither a damaged nor a misplaced file is taken
 * for a hit.
 */
const sealOf = (name: string, content: Uint8Array): string => hashOf(name + hashOf(content))

/**
 * Once a day, removes the entries that were written long ago. One that is still wanted is made
 * again.
 */
function prune(folder: string): void {
  const ageOf = (name: string): number =>
    Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0)
  if (ageOf('.samm-pruned') < DAY) return
  writeFileAtomically(join(folder, '.samm-pruned'), '')
  for (const name of readdirSync(folder)) {
    if (OUR_FILES.test(name) && ageOf(name) > KEPT_DAYS * DAY)
      rmSync(join(folder, name), { force: true, recursive: true })
  }
}

/**
 * One file for each entry, each written atomically: any number of builds can share the folder
 * without a lock.
 */
export function openCache(folder: string): Cache {
  const diagnostics: Diagnostic[] = []
  const nameOf = (key: string): string => `${hashOf(`${buildId}\n${key}`)}.samm`
  let pruned = false

  function getBytes(key: string): Buffer | undefined {
    const name = nameOf(key)
    const entry = tryRead(join(folder, name))
    if (!entry) return undefined
    const content = entry.subarray(SEAL_LENGTH)
    return entry.toString('latin1', 0, SEAL_LENGTH) === sealOf(name, content) ? content : undefined
  }

  function setBytes(key: string, content: string | Uint8Array): void {
    if (diagnostics.length) return
    const name = nameOf(key)
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    try {
      if (!pruned) prune(folder)
      pruned = true
      writeFileAtomically(
        join(folder, name),
        Buffer.concat([Buffer.from(sealOf(name, bytes)), bytes]),
      )
    } catch (error) {
      diagnostics.push(
        diagnostic('cache-unwritable', { reason: reasonOf(error) }, { path: folder }),
      )
    }
  }

  return {
    diagnostics,
    getBytes,
    setBytes,
    get<T>(key: string) {
      const bytes = getBytes(key)
      return bytes && (JSON.parse(bytes.toString()) as T)
    },
    set: (key, value) => setBytes(key, JSON.stringify(value)),
  }
}
