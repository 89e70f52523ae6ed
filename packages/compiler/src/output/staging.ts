import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { makeFolder } from '@samm/node/write-file.ts'
import { hashOf, tryRead } from '../disk.ts'
import { namesIn } from './manifest.ts'

// While a build writes, it has a folder of its own inside the output folder. That holds its temporary files, and a journal
// that names each file before it is written. So a build that is killed leaves no file that the next one takes for the user's.

const STAGING = /^\.samm-staging-([0-9a-f]{8})-(\d+)-\w{6}$/
const HOUR = 60 * 60 * 1000

const thisMachine = (): string => hashOf(hostname()).slice(0, 8)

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
    return (this.#folder = mkdtempSync(
      join(this.#parent, `.samm-staging-${thisMachine()}-${process.pid}-`),
    ))
  }

  temporary(): string {
    return join(this.#open(), 'next')
  }

  announce(path: string, hash: string): void {
    appendFileSync(join(this.#open(), 'journal'), `${hash} ${path}\n`)
  }

  remove(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true })
    this.#folder = undefined
    this.#tried = false
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

export interface Journal {
  readonly folder: string
  /** The hash of each file, by its path. */
  readonly files: ReadonlyMap<string, string>
  /** Its build has ended without a manifest. */
  readonly abandoned: boolean
}

export function readJournals(parent: string): Journal[] {
  return namesIn(parent).flatMap((name) => {
    const [, machine, pid] = STAGING.exec(name) ?? []
    if (!machine) return []
    const folder = join(parent, name)
    const lines =
      tryRead(join(folder, 'journal'))
        ?.toString()
        .matchAll(/^([0-9a-f]{32}) (.+)\n/gm) ?? []
    const idle = Date.now() - (statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now())
    const abandoned = idle > HOUR || (machine === thisMachine() && !isRunning(Number(pid)))
    return [
      { folder, abandoned, files: new Map([...lines].map(([, hash, path]) => [path!, hash!])) },
    ]
  })
}
