import { existsSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { removeFile, writeFileAtomically } from '@samm/node/write-file.ts'
import { withHash, type FileStamp, type HashedFile } from '../artifacts/cached.ts'
import { hashOf, isSameFile, tryRead, writeFailure } from '../disk.ts'
import {
  emptyManifest,
  manifestName,
  readManifests,
  saveManifest,
  type Manifest,
} from './manifest.ts'
import { hasContent, isTaken, removeEmptyParents, staysInside } from './paths.ts'
import { readJournals, Staging } from './staging.ts'

export interface WriterOptions {
  /** The name of this build's manifest. */
  readonly manifest?: string
  /** Whether a file in another build's manifest is now this build's concern. Default: none is. */
  readonly takesOver?: (path: string, manifest: string) => boolean
  /** Whether content with this hash is known to be ours. A monorepo's cache can put back a manifest that is older than the files. */
  readonly recognises?: (hash: string) => boolean
  /** Reports what would change, and changes nothing. */
  readonly check?: boolean
  /** The folder is a bundler's output, where any file may be replaced. */
  readonly replaceAny?: boolean
}

export interface WriteReport {
  /** Absolute paths. */
  readonly written: readonly string[]
  readonly removed: readonly string[]
  readonly unchanged: number
  readonly diagnostics: readonly Diagnostic[]
}

/** After one of these, every further write would fail in the same way. */
const DISK_FAULTS = new Set(['ENOSPC', 'EDQUOT', 'EROFS'])

/** The one way into an output folder. It writes changed files atomically, and replaces and removes only files that it wrote. */
export class Writer {
  readonly #folder: string
  readonly #options: WriterOptions
  readonly #name: string
  readonly #staging: Staging
  /** What earlier builds left for this one to keep up. */
  readonly #earlier = emptyManifest()
  readonly #next = emptyManifest()
  readonly #abandoned: string[] = []
  readonly #byLowerCase = new Map<string, string>()
  readonly #report = {
    written: [] as string[],
    removed: [] as string[],
    unchanged: 0,
    diagnostics: [] as Diagnostic[],
  }
  #halted = false

  constructor(folder: string, options: WriterOptions = {}) {
    this.#folder = resolve(folder)
    this.#options = options
    this.#name = options.manifest ?? manifestName()
    this.#staging = new Staging(this.#folder)
    for (const [name, { files, listings }] of readManifests(this.#folder)) {
      for (const [path, hash] of files)
        if (this.#isMine(path, name)) this.#earlier.files.set(path, hash)
      for (const [id, listing] of listings)
        if (this.#isMine(id, name)) this.#earlier.listings.set(id, listing)
    }
    for (const { folder: journal, files } of readJournals(this.#folder).filter(
      ({ abandoned }) => abandoned,
    )) {
      const mine = [...files].filter(
        ([path]) => !options.takesOver || !path.includes('/') || options.takesOver(path, ''),
      )
      for (const [path, hash] of mine)
        if (hasContent(this.#at(path), hash)) this.#earlier.files.set(path, hash)
      if (mine.length === files.size) this.#abandoned.push(journal)
    }
  }

  /** The disk takes no more, so there is no point in going on. */
  get halted(): boolean {
    return this.#halted
  }

  #at(path: string): string {
    return join(this.#folder, path)
  }

  #isMine(path: string, manifest: string): boolean {
    return manifest === this.#name || (this.#options.takesOver?.(path, manifest) ?? false)
  }

  #fault(fault: Diagnostic): void {
    this.#report.diagnostics.push(fault)
  }

  #try(path: string, change: () => void): boolean {
    if (this.#halted) return false
    try {
      change()
      return true
    } catch (error) {
      this.#halted =
        DISK_FAULTS.has((error as NodeJS.ErrnoException).code ?? '') || this.#staging.isRefused
      this.#fault(writeFailure(this.#at(path), error))
      return false
    }
  }

  /** Another build may have written it a moment ago. Journals come first, since one is removed only after its manifest is saved. */
  #wasGenerated(path: string): boolean {
    if (
      this.#earlier.files.has(path) ||
      this.#options.recognises?.(hashOf(tryRead(this.#at(path)) ?? ''))
    )
      return true
    return [...readJournals(this.#folder), ...readManifests(this.#folder).values()].some(
      ({ files }) => files.has(path),
    )
  }

  #refusalOf(path: string, exists: boolean): Diagnostic | undefined {
    const where = { path: this.#at(path) }
    const other = this.#byLowerCase.get(path.toLowerCase()) ?? path
    if (!staysInside(this.#folder, path))
      return diagnostic('outside-output', { output: path }, { path: this.#folder })
    if (other !== path && isSameFile(this.#at(other), where.path))
      return diagnostic('output-clash', { output: path, other }, where)
    if (exists && !this.#options.replaceAny && !this.#wasGenerated(path))
      return diagnostic('foreign-file', { option: 'outDir' }, where)
    return undefined
  }

  #record(path: string, hash: string): void {
    this.#next.files.set(path, hash)
    this.#byLowerCase.set(path.toLowerCase(), path)
  }

  has({ path, hash }: FileStamp): boolean {
    return hasContent(this.#at(path), hash)
  }

  put({ path, hash, content }: FileStamp & Partial<HashedFile>): void {
    if (content !== undefined && !this.has({ path, hash }))
      return this.#write({ path, hash, content })
    if (!this.#next.files.has(path)) this.#report.unchanged++
    this.#record(path, hash)
  }

  #write({ path, hash, content }: HashedFile): void {
    const target = this.#at(path)
    this.#try(path, () => {
      const exists = isTaken(target)
      const refusal = this.#refusalOf(path, exists)
      if (refusal) return this.#fault(refusal)
      if (this.#options.check)
        this.#fault(
          diagnostic(
            'outdated-output',
            { state: exists ? 'out of date' : 'missing' },
            { path: target },
          ),
        )
      else {
        this.#staging.announce(path, hash)
        writeFileAtomically(target, content, { temporary: this.#staging.temporary() })
        this.#report.written.push(target)
      }
      this.#record(path, hash)
    })
    // What could not be replaced is still ours.
    if (!this.#next.files.has(path) && this.#earlier.files.has(path))
      this.#record(path, this.#earlier.files.get(path)!)
  }

  list(id: string, listing: unknown): void {
    this.#next.listings.set(id, listing)
  }

  /** Carries over the earlier outputs that this build did not make, but that are not stale either. */
  spare(isSpared: (path: string) => boolean): void {
    for (const [path, hash] of this.#earlier.files)
      if (!this.#next.files.has(path) && isSpared(path)) this.#record(path, hash)
    for (const [id, listing] of this.#earlier.listings)
      if (!this.#next.listings.has(id) && isSpared(id)) this.list(id, listing)
  }

  #othersManifests(): [name: string, rest: Manifest][] {
    const restOf = <Value>(entries: Map<string, Value>, name: string): Map<string, Value> =>
      new Map([...entries].filter(([path]) => !this.#isMine(path, name)))
    return [...readManifests(this.#folder)]
      .filter(([name]) => name !== this.#name)
      .map(([name, { files, listings }]) => [
        name,
        { files: restOf(files, name), listings: restOf(listings, name) },
      ])
  }

  /** The listings of this build, and of the others that share the folder. */
  listings(): Map<string, unknown> {
    return new Map([
      ...this.#othersManifests().flatMap(([, { listings }]) => [...listings]),
      ...this.#next.listings,
    ])
  }

  #removeStale(path: string, hash: string): void {
    const target = this.#at(path)
    const renamed = this.#byLowerCase.get(path.toLowerCase())
    if (
      !staysInside(this.#folder, path) ||
      !existsSync(target) ||
      (renamed && isSameFile(this.#at(renamed), target))
    )
      return
    if (!hasContent(target, hash))
      return this.#fault(diagnostic('edited-output', {}, { path: target }))
    if (this.#options.check)
      return this.#fault(
        diagnostic('outdated-output', { state: 'no longer generated' }, { path: target }),
      )
    if (!this.#try(path, () => removeFile(target))) return this.#record(path, hash)
    this.#report.removed.push(target)
    removeEmptyParents(this.#folder, target)
  }

  #save(name: string, manifest: Manifest): boolean {
    return this.#try(name, () =>
      saveManifest(this.#at(name), manifest, () => this.#staging.temporary()),
    )
  }

  /** Removes the stale files, and saves the manifest. */
  finish(): WriteReport {
    const others = this.#othersManifests()
    for (const [path, hash] of this.#earlier.files) {
      if (!this.#next.files.has(path) && !others.some(([, { files }]) => files.has(path)))
        this.#removeStale(path, hash)
    }
    // Without its manifest, the journal has to stay: it is all that says which files are ours.
    if (this.#options.check || !this.#save(this.#name, this.#next)) return this.#report
    const before = readManifests(this.#folder)
    for (const [name, rest] of others)
      if (rest.files.size < (before.get(name)?.files.size ?? 0)) this.#save(name, rest)
    this.#staging.remove()
    for (const folder of this.#abandoned) rmSync(folder, { recursive: true, force: true })
    return this.#report
  }
}

/** Makes a folder hold these files, and none that an earlier call wrote. */
export function writeOutputs(
  folder: string,
  files: readonly OutputFile[],
  options: Pick<WriterOptions, 'replaceAny'>,
): WriteReport {
  const writer = new Writer(folder, options)
  for (const file of files) writer.put(withHash(file))
  return writer.finish()
}
