import { createHash } from 'node:crypto'
import { readFileSync, realpathSync, statSync } from 'node:fs'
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

/** What went wrong, in words such as "no space left on device", without our temporary file. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const { errno = 0 } = error as NodeJS.ErrnoException
  const [code, words] = getSystemErrorMap().get(errno) ?? []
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

/** With links followed, also for a file that is yet to be made, or is gone. */
export function futureRealPathOf(path: string): string {
  const folder = dirname(path)
  if (folder === path) return path
  return realPathOf(path) ?? join(futureRealPathOf(folder), basename(path))
}

/** Under any two names: through a link, or in another case where the file system ignores that. */
export function isSameFile(a: string, b: string): boolean {
  try {
    const first = statSync(a, { bigint: true })
    const second = statSync(b, { bigint: true })
    return first.ino === second.ino && first.dev === second.dev
  } catch {
    return false
  }
}
