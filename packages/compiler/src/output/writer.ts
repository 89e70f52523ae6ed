import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { codeOf } from '@samm/node/locks.ts'
import { removeFile, writeFileAtomically } from '@samm/node/write-file.ts'
import { withHash, type FileStamp, type HashedFile } from '../artifacts/cached.ts'
import { hashOf, isSameFile, tryRead, writeFailure } from '../disk.ts'
import { idOf, ownerOf, type AspectName } from '../specifier.ts'
import {
  copyEntries,
  emptyManifest,
  manifestName,
  readManifests,
  saveManifest,
  type EntryFilter,
  type Manifest,
} from './manifest.ts'
import { findReservedName, hasContent, isTaken, removeEmptyParents, staysInside } from './paths.ts'
import { readJournals, removeStaging, Staging } from './staging.ts'

export interface WriterOptions {
  /** The name of this build's manifest. */
  readonly manifest?: string
  /** Whether an Aspect's files in another manifest are now this build's. Default: none are. */
  readonly takesOver?: (owner: AspectName | undefined, manifest: string) => boolean
  /**
   * Whether content with this hash is known to be ours. A monorepo's cache can put back a manifest
   * that is older than the files.
   */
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

/**
 * The one way into an output folder. It writes the files that have changed, and replaces and
 * removes only files that it wrote.
 */
export class Writer {
  /** What earlier builds left for this one to keep up. */
  readonly earlier = emptyManifest()
  readonly #next = emptyManifest()
  readonly #folder: string
  readonly #options: WriterOptions
  readonly #name: string
  readonly #staging: Staging
  /** The staging folders of killed builds, whose work this one finishes. */
  readonly #abandoned: string[] = []
  /** Paths by their lower case, for disks that ignore case. */
  readonly #earlierByCase: ReadonlyMap<string, string>
  readonly #nextByCase = new Map<string, string>()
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
    for (const [name, manifest] of readManifests(this.#folder))
      copyEntries(manifest, this.earlier, (_, owner) => this.#isMine(owner, name))
    this.#adoptAbandoned()
    const paths = [...this.earlier.files.keys()]
    this.#earlierByCase = new Map(paths.map((path) => [path.toLowerCase(), path]))
  }

  /** The disk takes no more, so there is no point in going on. */
  get halted(): boolean {
    return this.#halted
  }

  /** The file is on disk as it should be, so `put` needs no content for it. */
  has({ path, hash }: FileStamp): boolean {
    return hasContent(this.#at(path), hash)
  }

  /** `owner` is the id of the Aspect that the file is made of. */
  put({ path, hash, content }: FileStamp & Partial<HashedFile>, owner?: string): void {
    if (!this.#checkName(path)) return
    if (content === undefined || this.has({ path, hash })) {
      if (!this.#next.files.has(path)) this.#report.unchanged++
      this.#record(path, hash)
    } else {
      this.#write({ path, hash, content })
    }
    const byPath = ownerOf(path)
    const isPlain = byPath && idOf(byPath) === owner
    if (owner && !isPlain && this.#next.files.has(path)) this.#next.owners.set(path, owner)
  }

  list(key: string, entry: unknown): void {
    this.#next.listings.set(key, entry)
  }

  setSource(id: string, source: string): void {
    this.#next.sources.set(id, source)
  }

  /** Carries over the earlier outputs that this build did not make, but that are not stale. */
  spare(isSpared: EntryFilter): void {
    copyEntries(this.earlier, this.#next, isSpared)
    for (const path of this.#next.files.keys()) this.#nextByCase.set(path.toLowerCase(), path)
  }

  /** The listings of this build, and of the others that share the folder. */
  listings(): Map<string, unknown> {
    const others = this.#readOthers().flatMap(({ rest }) => [...rest.listings])
    return new Map([...others, ...this.#next.listings])
  }

  /** Removes the stale files, and saves the manifest. */
  finish(): WriteReport {
    const others = this.#readOthers()
    const manifests = [this.#next, ...others.map(({ rest }) => rest)]
    for (const [path, hash] of this.earlier.files) {
      if (!manifests.some(({ files }) => files.has(path))) this.#removeStale(path, hash)
    }
    // Without its manifest, the journal has to stay: it is all that says which files are ours.
    if (this.#options.check || !this.#save(this.#name, this.#next)) return this.#report
    for (const { name, rest, hasShrunk } of others) if (hasShrunk) this.#save(name, rest)
    this.#staging.remove()
    for (const folder of this.#abandoned) removeStaging(folder)
    return this.#report
  }

  #at(path: string): string {
    return join(this.#folder, path)
  }

  #isMine(owner: AspectName | undefined, manifest: string): boolean {
    return manifest === this.#name || (this.#options.takesOver?.(owner, manifest) ?? false)
  }

  #adoptAbandoned(): void {
    const { takesOver } = this.#options
    function isMine(path: string): boolean {
      const owner = ownerOf(path)
      return !takesOver || !owner || takesOver(owner, '')
    }
    for (const { folder, files, abandoned } of readJournals(this.#folder)) {
      if (!abandoned) continue
      const mine = [...files].filter(([path]) => isMine(path))
      for (const [path, hash] of mine)
        if (this.has({ path, hash })) this.earlier.files.set(path, hash)
      if (mine.length === files.size) this.#abandoned.push(folder)
    }
  }

  /** The manifests of the other builds, without what this one takes over. */
  #readOthers(): { name: string; rest: Manifest; hasShrunk: boolean }[] {
    const others = [...readManifests(this.#folder)].filter(([name]) => name !== this.#name)
    return others.map(([name, manifest]) => {
      const rest = copyEntries(manifest, emptyManifest(), (_, owner) => !this.#isMine(owner, name))
      return { name, rest, hasShrunk: rest.files.size < manifest.files.size }
    })
  }

  #addFault(fault: Diagnostic): void {
    this.#report.diagnostics.push(fault)
  }

  #record(path: string, hash: string): void {
    this.#next.files.set(path, hash)
    this.#nextByCase.set(path.toLowerCase(), path)
  }

  /** Makes a change on disk, and tells whether that worked. */
  #attempt(path: string, change: () => void): boolean {
    if (this.#halted) return false
    try {
      change()
      return true
    } catch (error) {
      this.#halted = DISK_FAULTS.has(codeOf(error) ?? '') || this.#staging.isRefused
      this.#addFault(writeFailure(this.#at(path), error))
      return false
    }
  }

  /**
   * Tells whether the file can be made here. Elsewhere it is a warning: Git takes it to Windows.
   */
  #checkName(path: string): boolean {
    const name = findReservedName(path)
    if (!name) return true
    const refused = process.platform === 'win32'
    const fault = diagnostic('reserved-file-name', { name, refused }, { path: this.#folder })
    this.#addFault(refused ? { ...fault, severity: 'error' } : fault)
    return !refused
  }

  /** The other spelling under which a disk that ignores case has this file. */
  #findOtherSpelling(path: string, byCase: ReadonlyMap<string, string>): string | undefined {
    const other = byCase.get(path.toLowerCase())
    if (other === undefined || other === path) return undefined
    return isSameFile(this.#at(other), this.#at(path)) ? other : undefined
  }

  #wasGenerated(path: string): boolean {
    if (this.earlier.files.has(path)) return true
    if (this.#findOtherSpelling(path, this.#earlierByCase)) return true
    const bytes = tryRead(this.#at(path))
    if (bytes?.length && this.#options.recognises?.(hashOf(bytes))) return true
    // Another build may have written it a moment ago. Journals come first, since one is removed
    // only after its manifest is saved.
    const lists = [...readJournals(this.#folder), ...readManifests(this.#folder).values()]
    return lists.some(({ files }) => files.has(path))
  }

  #findRefusal(path: string): Diagnostic | undefined {
    const target = this.#at(path)
    if (!staysInside(this.#folder, path))
      return diagnostic('outside-output', { output: path }, { path: this.#folder })
    const other = this.#findOtherSpelling(path, this.#nextByCase)
    if (other) return diagnostic('output-clash', { output: path, other }, { path: target })
    if (!isTaken(target) || this.#options.replaceAny || this.#wasGenerated(path)) return undefined
    return diagnostic('foreign-file', { option: 'outDir' }, { path: target })
  }

  #replace({ path, hash, content }: HashedFile): void {
    const target = this.#at(path)
    if (this.#options.check) {
      const state = isTaken(target) ? 'out of date' : 'missing'
      return this.#addFault(diagnostic('outdated-output', { state }, { path: target }))
    }
    this.#staging.announce(path, hash)
    // macOS would keep the old spelling of the name.
    if (this.#findOtherSpelling(path, this.#earlierByCase)) removeFile(target)
    writeFileAtomically(target, content, { temporary: this.#staging.temporary() })
    this.#report.written.push(target)
  }

  #write(file: HashedFile): void {
    const { path } = file
    const refusal = this.#findRefusal(path)
    if (refusal) this.#addFault(refusal)
    const isWritten = !refusal && this.#attempt(path, () => this.#replace(file))
    // What could not be replaced is still ours.
    const hash = isWritten
      ? file.hash
      : (this.#next.files.get(path) ?? this.earlier.files.get(path))
    if (hash) this.#record(path, hash)
  }

  #removeStale(path: string, hash: string): void {
    const target = this.#at(path)
    if (!staysInside(this.#folder, path) || !existsSync(target)) return
    if (this.#findOtherSpelling(path, this.#nextByCase)) return
    if (!hasContent(target, hash))
      return this.#addFault(diagnostic('edited-output', {}, { path: target }))
    if (this.#options.check) {
      const state = 'no longer generated'
      return this.#addFault(diagnostic('outdated-output', { state }, { path: target }))
    }
    if (!this.#attempt(path, () => removeFile(target))) return this.#record(path, hash)
    this.#report.removed.push(target)
    removeEmptyParents(this.#folder, target)
  }

  #save(name: string, manifest: Manifest): boolean {
    const temporary = (): string => this.#staging.temporary()
    return this.#attempt(name, () => saveManifest(this.#at(name), manifest, temporary))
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
