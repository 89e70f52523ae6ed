// Tells the files that `sammc add` has copied from the user's own. A file is added if a lock names
// the end of its path, `<namespace>/<version>/<file>`, and has no other such file in the folder
// that it records. So the models folder can be moved.
import { existsSync, realpathSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { getOrCreate } from '@samm/core/common/maps.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { listingOf } from '@samm/core/resolve/strategies.ts'
import type { Listing, ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { LOCK_FILE, parseModelId, readLock, type Lock, type LockedModel } from './model-lock.ts'

const hasLock = (folder: string): boolean => existsSync(join(folder, LOCK_FILE))

function findLockFolder(folder: string): string | undefined {
  if (hasLock(folder)) return folder
  return dirname(folder) === folder ? undefined : findLockFolder(dirname(folder))
}

/** Whether the file that the lock means is another one, so that `path` is the user's own copy. */
function isOwnCopy(path: string, ending: string, lock: Lock): boolean {
  if (lock.folder === undefined) return false
  const added = resolve(dirname(lock.path), lock.folder, ending)
  if (!existsSync(added)) return false
  return !existsSync(path) || realpathSync.native(path) !== realpathSync.native(added)
}

/** Asks the nearest lock above a file, and that of the project. It reads each lock once. */
function openLocks(root: string | undefined): (path: string) => Result<LockedModel | undefined> {
  const lockFolders = new Map<string, string | undefined>()
  const locks = new Map<string, Result<Lock>>()
  return (path) => {
    const [namespace, version, name = ''] = path.split(sep).slice(-3)
    const id = `${namespace}/${version}`
    if (!parseModelId(id)) return success(undefined)
    const modelsRoot = resolve(path, '../../..')
    if (!lockFolders.has(modelsRoot)) lockFolders.set(modelsRoot, findLockFolder(modelsRoot))
    for (const folder of [lockFolders.get(modelsRoot), root]) {
      if (folder === undefined) continue
      const lock = getOrCreate(locks, folder, () => readLock(folder))
      if (!lock.ok) return failure(lock.diagnostics)
      const model = lock.value.models.get(id)
      const isNamed = model && Object.hasOwn(model.files, name)
      if (isNamed && !isOwnCopy(path, join(id, name), lock.value)) return success(model)
    }
    return success(undefined)
  }
}

/**
 * What the lock says of a file, if it is an added one. The project's `root` matters only for a
 * models folder outside it. Fails if the lock cannot be read.
 */
export const findAddedModel = (path: string, root?: string): Result<LockedModel | undefined> =>
  openLocks(root)(resolve(path))

const mayBeAdded = ({ ok, value }: Result<LockedModel | undefined>): boolean =>
  !ok || value !== undefined

/**
 * Whether a file came from `sammc add`, and so is not ours to change. While its lock cannot be
 * read, that is assumed.
 */
export const isAddedModel = (path: string, root?: string): boolean =>
  mayBeAdded(findAddedModel(path, root))

/** The same strategy, with the added files among its own marked as dependencies. */
export function markAddedModels(strategy: ResolutionStrategy, root: string): ResolutionStrategy {
  async function list(): Promise<Listing> {
    const listing = await listingOf(strategy)
    const find = openLocks(root)
    const diagnostics = new Set(listing.diagnostics)
    const sources = listing.sources.map((source) => {
      if (source.dependency) return source
      const found = find(source.path)
      for (const fault of found.diagnostics) diagnostics.add(fault)
      return mayBeAdded(found) ? { ...source, dependency: true } : source
    })
    return { sources, diagnostics: [...diagnostics] }
  }
  const lock = hasLock(root) ? [{ path: join(root, LOCK_FILE), kind: 'file' } as const] : []
  return { ...strategy, list, watched: [...(strategy.watched ?? []), ...lock] }
}
