import { existsSync, readFileSync, rmdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { writeFailure } from '@samm/compiler/disk.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { removeFile, writeFileAtomically } from '@samm/node/write-file.ts'
import { catchSignals } from './signals.ts'

export interface FileChange {
  readonly path: string
  /** Without it, the file is removed. */
  readonly content?: string | Uint8Array
  /** For a file of the user's, which keeps its mode and its links. */
  readonly preserve?: boolean
}

/** Removes a folder and then its parents, while they are empty and lie below `top`. */
export function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (let path = folder; path !== top; path = dirname(path)) rmdirSync(path)
  } catch {
    // It holds something else.
  }
}

function findExistingFolder(path: string): string {
  const folder = dirname(path)
  return existsSync(folder) || folder === path ? folder : findExistingFolder(folder)
}

function apply({ path, content, preserve }: FileChange): void {
  if (content === undefined) removeFile(path)
  else writeFileAtomically(path, content, { preserve })
}

/** Gives the function that takes the change back. */
function applyReversibly(change: FileChange): () => void {
  const { path } = change
  const before = existsSync(path) ? readFileSync(path) : undefined
  const existingFolder = findExistingFolder(path)
  try {
    apply(change)
  } catch (error) {
    removeEmptyFolders(dirname(path), existingFolder)
    throw error
  }
  return () => {
    apply({ ...change, content: before })
    removeEmptyFolders(dirname(path), existingFolder)
  }
}

function applyAll(changes: readonly FileChange[]): Diagnostic[] {
  const done: { path: string; undo: () => void }[] = []
  const faults: Diagnostic[] = []
  for (const change of changes) {
    try {
      done.push({ path: change.path, undo: applyReversibly(change) })
    } catch (error) {
      faults.push(writeFailure(change.path, error))
      break
    }
  }
  if (!faults.length) return []
  for (const { path, undo } of done.reverse()) {
    try {
      undo()
    } catch (error) {
      faults.push(writeFailure(path, error))
    }
  }
  return faults
}

/** Makes all changes, in their order, or none. Gives the faults. */
export function changeFiles(changes: readonly FileChange[]): Diagnostic[] {
  // Ctrl+C must not end the process between two files.
  const release = catchSignals()
  try {
    return applyAll(changes)
  } finally {
    release()
  }
}
