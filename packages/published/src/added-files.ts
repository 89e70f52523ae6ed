// The added files in a project's models folder, and the lock that records them.
import { lstatSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { tryRead, withSlashes, writeFailure } from '@samm/compiler/disk.ts'
import type { Project } from '@samm/compiler/project.ts'
import { diagnostic, inOrder, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { unreadableSource } from '@samm/core/resolve/unreadable.ts'
import { formatLock, readLock, type Lock, type LockedModels } from '@samm/node/model-lock.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import { changeFiles, removeEmptyFolders, type FileChange } from './change-files.ts'
import { hashModelFile } from './hash.ts'

export interface LockedFile {
  readonly id: string
  readonly name: string
  readonly hash: string
}

export function listFiles(
  models: LockedModels,
  ids: Iterable<string> = models.keys(),
): LockedFile[] {
  return [...ids].flatMap((id) =>
    Object.entries(models.get(id)?.files ?? {}).map(([name, hash]) => ({ id, name, hash })),
  )
}

function findModelsFolder({ settings: { root, models } }: Project): string {
  const [first] = models
  const [place] = first === undefined ? [] : (fromLocation(first, root).watched ?? [])
  const isOwnFolder = place?.kind === 'folder' && place.path === resolve(root, first ?? '')
  return isOwnFolder ? place.path : fail('no-models-folder', {})
}

export class AddedFiles {
  readonly lock: Lock
  readonly #folder: string

  constructor(project: Project) {
    this.lock = readLock(project.settings.root).unwrap()
    this.#folder = findModelsFolder(project)
  }

  pathOf({ id, name }: Omit<LockedFile, 'hash'>): string {
    return join(this.#folder, id, name)
  }

  /** The hash of a file as it is now, or nothing if it is missing. It follows no link. */
  readHash(file: LockedFile): string | undefined {
    const path = this.pathOf(file)
    try {
      for (const step of [dirname(dirname(path)), dirname(path), path]) {
        const stats = lstatSync(step, { throwIfNoEntry: false })
        if (!stats) return undefined
        if (!stats.isSymbolicLink()) continue
        const reason = 'it is a symbolic link, which may lead out of the models folder'
        fail('unsafe-path', { entry: 'This path', reason }, { path: step })
      }
      return hashModelFile(readFileSync(path))
    } catch (error) {
      throw error instanceof SammError ? error : new SammError([unreadableSource(path, error)])
    }
  }

  /** The faults of the files that are missing or edited. */
  check(files: readonly LockedFile[]): Diagnostic[] {
    return files.flatMap((file) => {
      const hash = this.readHash(file)
      if (hash === file.hash) return []
      return diagnostic(hash ? 'edited-model' : 'missing-model', {}, { path: this.pathOf(file) })
    })
  }

  /**
   * Makes `models` the content of the lock. It writes the files that are in `contents`, and
   * removes those that leave the lock. Gives the number of model files that it wrote.
   */
  update(models: LockedModels, contents: ReadonlyMap<string, Uint8Array> = new Map()): number {
    const { lock } = this
    const byPath = (files: LockedFile[]): Map<string, LockedFile> =>
      new Map(files.map((file) => [this.pathOf(file), file]))
    const before = byPath(listFiles(lock.models))
    const after = byPath(listFiles(models))
    const removals: FileChange[] = []
    const writes: FileChange[] = []
    const faults: Diagnostic[] = []

    for (const [path, file] of before) {
      const found = after.has(path) ? undefined : this.readHash(file)
      if (found === file.hash) removals.push({ path })
      else if (found) faults.push(diagnostic('edited-model', {}, { path }))
    }
    for (const [path, file] of after) {
      const content = contents.get(contentKeyOf(file))
      if (!content) continue
      const found = this.readHash(file)
      if (found === file.hash) continue
      const locked = before.get(path)?.hash
      if (!found || found === locked) writes.push({ path, content })
      else faults.push(diagnostic(locked ? 'edited-model' : 'model-in-the-way', {}, { path }))
    }
    if (String(tryRead(lock.path)) !== String(lock.bytes))
      faults.push(writeFailure(lock.path, 'it was changed in the meantime'))
    if (faults.length) throw new SammError(inOrder(faults))

    // The lock comes last. After a crash, the same command finds its files, and finishes the work.
    const failures = changeFiles([...removals, ...writes, ...this.#changeLock(models)])
    if (failures.length) throw new SammError(failures)
    for (const { path } of removals) removeEmptyFolders(dirname(path), this.#folder)
    return writes.length
  }

  #changeLock(models: LockedModels): FileChange[] {
    const { lock } = this
    const folder = withSlashes(relative(dirname(lock.path), this.#folder)) || '.'
    const hasMoved = lock.folder !== undefined && lock.folder !== folder
    if (!hasMoved && formatLock({ ...lock, models }) === formatLock(lock)) return []
    return [{ path: lock.path, content: formatLock({ ...lock, folder, models }), preserve: true }]
  }
}

export const contentKeyOf = ({ id, name }: Omit<LockedFile, 'hash'>): string => `${id}/${name}`
