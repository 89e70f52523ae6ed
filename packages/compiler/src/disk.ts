import { createHash } from 'node:crypto'
import {
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { getSystemErrorMap } from 'node:util'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'

export const hashOf = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32)

export const withSlashes = (path: string): string => path.replaceAll(sep, '/')

/** Whether `path` is `folder` or lies in it, going by the names alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** What went wrong, in words: "no space left on device" rather than the call and the temporary file that met it. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const [code, words] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? []
  return words ? `${words} (${code})` : error.message
}

export const writeFailure = (path: string, error: unknown): Diagnostic =>
  diagnostic('write-failed', { reason: reasonOf(error) }, { path })

/** The bytes of a file, or nothing when it cannot be read. */
export function tryRead(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch {
    return undefined
  }
}

/** With symbolic links followed. Nothing when there is no such file. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** Under any two names: through a link, or in another case where the file system ignores that. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })]
    return first.ino === second.ino && first.dev === second.dev
  } catch {
    return false
  }
}

/** A name beside `path` that no other process or thread uses. */
const temporaryFor = (path: string): string =>
  join(dirname(path), `.${basename(path).slice(0, 40)}.${Math.random().toString(36).slice(2)}.tmp`)

/** Readers see the old content or the new, never a part. Makes the folder. Throws what the file system throws. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  temporary = temporaryFor(path),
): void {
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(temporary, content)
    renameSync(temporary, path)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}
