import { readFileSync, realpathSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { invalidArgument } from '@samm/core/diagnostics/arguments.ts'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { aBoolean, checkCallOptions } from '@samm/core/diagnostics/option-checks.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { unreadableSource } from '@samm/core/resolve/unreadable.ts'
import { formatContent, migrateContent, type Rewrite } from '@samm/core/write/file-content.ts'
import { isAddedModel } from './added-models.ts'
import { writeFileAtomically } from './write-file.ts'

export interface RewrittenFile {
  readonly path: string
  readonly before: string
  readonly after: string
  /** The bytes differ. With equal texts, only the encoding does. */
  readonly changed: boolean
}

export interface RewriteOptions {
  /** Works out the new text, but leaves the file as it is. */
  readonly dryRun?: boolean
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
}

const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message

export const isInstalled = (realPath: string): boolean =>
  realPath.split(sep).includes('node_modules')

/** Formats a file in place. It becomes UTF-8 without a byte order mark. */
export const formatFile = (
  path: string,
  options?: RewriteOptions,
): Promise<Result<RewrittenFile>> => rewriteFile(path, formatContent, options)

/** Migrates a file in place. It keeps its encoding and its line ends. */
export const migrateFile = (
  path: string,
  options?: RewriteOptions,
): Promise<Result<RewrittenFile>> => rewriteFile(path, migrateContent, options)

/** Rewrites a file in one step, or not at all. A file that would not change is not touched. */
export async function rewriteFile(
  path: string,
  rewrite: Rewrite,
  options?: RewriteOptions,
): Promise<Result<RewrittenFile>> {
  const file: unknown = path
  if (file instanceof URL) return rewriteFile(fileURLToPath(file), rewrite, options)
  if (typeof file !== 'string') return failure([invalidArgument('path', 'a path', file)])
  const checked = checkCallOptions(options, { dryRun: aBoolean })
  // A misspelt `dryRun` must not cost the user a file, so the hint at it stops the rewrite.
  const slip = checked.diagnostics.find(({ hint }) => hint)
  if (slip) return failure([{ ...slip, severity: 'error' }])

  return checked.flatMapAsync(async ({ dryRun }) => {
    let content: Buffer
    try {
      content = await readFile(path)
    } catch (error) {
      return failure([unreadableSource(path, error)])
    }
    return rewrite(content, path).flatMap((bytes) => {
      const changed = !content.equals(bytes)
      const reason = changed && !dryRun ? replace(path, content, bytes) : undefined
      if (reason) return failure([diagnostic('not-replaced', { reason }, { path })])
      return success({ path, before: decode(content).text, after: decode(bytes).text, changed })
    })
  })
}

/** Gives the reason, if it refuses. */
function replace(path: string, before: Buffer, after: Uint8Array): string | undefined {
  function beforeReplace(): void {
    if (!before.equals(readFileSync(path))) throw new Error('it was changed in the meantime')
  }
  try {
    if (isInstalled(realpathSync(path))) return 'it belongs to an installed package'
    if (isAddedModel(realpathSync(path)))
      return 'it is an added model, which samm.lock.json records'
    // The superuser could write it all the same.
    if (!(statSync(path).mode & 0o222)) return 'it is read-only'
    writeFileAtomically(path, after, { preserve: true, beforeReplace })
    return undefined
  } catch (error) {
    return reasonOf(error)
  }
}
