// Every file that we write goes through here: artifacts, the cache, and the user's own models.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fdatasyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { codeOf, retryWhileLocked } from './locks.ts'

export interface WriteOptions {
  /** Where the content is written first. It must be on the same disk. Default: beside the file. */
  readonly temporary?: string
  /**
   * For a file of the user's. A symbolic link is followed, a read-only file is refused, and the
   * file keeps its mode, its owner and its hard links.
   */
  readonly preserve?: boolean
  /** Called when all is ready. If it throws, the file stays as it is. */
  readonly beforeReplace?: () => void
}

type Content = string | Uint8Array

/** Makes a folder and its parents, unless it exists. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true })
  } catch (error) {
    // Windows refuses to make the root of a drive, though it exists.
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw error
  }
}

/** Removes a file, if it exists. */
export const removeFile = (path: string): void =>
  retryWhileLocked(() => rmSync(path, { force: true }))

/** A name beside `path` that no other process or thread uses. */
function temporaryFor(path: string): string {
  const random = Math.random().toString(36).slice(2)
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${random}.tmp`)
}

function writeLike(original: Stats, path: string, content: Content): void {
  const file = openSync(path, 'wx', 0o600)
  try {
    writeFileSync(file, content)
    try {
      fchownSync(file, original.uid, original.gid)
    } catch {
      // Only the superuser may give a file away. For others it becomes their own, as in editors.
    }
    fchmodSync(file, original.mode & 0o7777)
    fdatasyncSync(file)
  } finally {
    closeSync(file)
  }
}

function replace(path: string, content: Content, options: WriteOptions, original?: Stats): void {
  const { temporary = temporaryFor(path), beforeReplace } = options
  try {
    if (original) writeLike(original, temporary, content)
    else writeFileSync(temporary, content)
    beforeReplace?.()
    retryWhileLocked(() => renameSync(temporary, path))
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

/** Unlike a rename, this changes the file under all its names. After a failure it is put back. */
function overwriteInPlace(path: string, content: Content): void {
  // Without truncating first, the old bytes keep their room on a full disk.
  function overwrite(bytes: Content): void {
    writeFileSync(path, bytes, { flag: 'r+' })
    truncateSync(path, Buffer.byteLength(bytes))
  }
  const before = readFileSync(path)
  try {
    retryWhileLocked(() => overwrite(content))
  } catch (error) {
    overwrite(before)
    throw error
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK)
    return true
  } catch (error) {
    if (codeOf(error) === 'EACCES') return false
    throw error
  }
}

function writePreserving(path: string, content: Content, options: WriteOptions): void {
  const original = statSync(path, { throwIfNoEntry: false })
  // A device, a pipe, or a link to a file that is yet to be made: a rename would destroy it.
  // `/dev/stdout` can lead to a plain file, which the shell still has open.
  if (!original?.isFile() || /^\/dev\/(std|fd\/)/.test(path)) return writeFileSync(path, content)
  const target = realpathSync(path)
  // A rename would get past the file's own permissions.
  accessSync(target, constants.W_OK)
  if (original.nlink === 1 && isWritable(dirname(target)))
    return replace(target, content, options, original)
  options.beforeReplace?.()
  overwriteInPlace(target, content)
}

/**
 * Readers see the old content or the new, never a part. Makes the folder, and throws what the file
 * system throws.
 */
export function writeFileAtomically(
  path: string,
  content: Content,
  options: WriteOptions = {},
): void {
  makeFolder(dirname(path))
  if (options.preserve && lstatSync(path, { throwIfNoEntry: false }))
    writePreserving(path, content, options)
  else replace(path, content, options)
}
