import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { codeOf } from '@samm/node/locks.ts'
import { makeFolder } from '@samm/node/write-file.ts'
import { hashOf, tryRead } from '../disk.ts'
import { listNames } from './manifest.ts'

// While a build writes, it has a folder of its own inside the output folder. That holds its
// temporary files, and a journal that names each file before it is written. So a build that is
// killed leaves no file that the next one takes for the user's.

const STAGING = /^\.samm-staging-([0-9a-f]{8})-(\d+)-\w{6}$/
const HOUR = 60 * 60 * 1000

const thisMachine = (): string => hashOf(hostname()).slice(0, 8)

export function removeStaging(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  } catch {
    // On Windows, something may still hold it open. A later build removes it.
  }
}

export class Staging {
  readonly #parent: string
  #folder?: string
  #tried = false

  constructor(parent: string) {
    this.#parent = parent
  }

  /** The output folder cannot be made or written to. */
  get isRefused(): boolean {
    return this.#tried && !this.#folder
  }

  /** Made on first use, so that a build with nothing to write writes nothing. */
  #open(): string {
    if (this.#folder) return this.#folder
    this.#tried = true
    makeFolder(this.#parent)
    const prefix = `.samm-staging-${thisMachine()}-${process.pid}-`
    this.#folder = mkdtempSync(join(this.#parent, prefix))
    return this.#folder
  }

  temporary(): string {
    return join(this.#open(), 'next')
  }

  announce(path: string, hash: string): void {
    appendFileSync(join(this.#open(), 'journal'), `${hash} ${path}\n`)
  }

  remove(): void {
    if (this.#folder) removeStaging(this.#folder)
    this.#folder = undefined
    this.#tried = false
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

export interface Journal {
  readonly folder: string
  /** The hash of each file, by its path. */
  readonly files: ReadonlyMap<string, string>
  /** Its build has ended without a manifest. */
  readonly abandoned: boolean
}

function isAbandoned(folder: string, machine: string, pid: number): boolean {
  if (machine === thisMachine() && !isRunning(pid)) return true
  const stats = statSync(folder, { throwIfNoEntry: false })
  return stats !== undefined && Date.now() - stats.mtimeMs > HOUR
}

export function readJournals(parent: string): Journal[] {
  return listNames(parent).flatMap((name) => {
    const [, machine, pid] = STAGING.exec(name) ?? []
    if (!machine) return []
    const folder = join(parent, name)
    const text = tryRead(join(folder, 'journal'))?.toString() ?? ''
    const lines = [...text.matchAll(/^([0-9a-f]{32}) (.+)\n/gm)]
    const files = new Map(lines.map(([, hash = '', path = '']) => [path, hash]))
    return { folder, files, abandoned: isAbandoned(folder, machine, Number(pid)) }
  })
}
