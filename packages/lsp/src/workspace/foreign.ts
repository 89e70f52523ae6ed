import { realPathOf } from '@samm/compiler/disk.ts'
import { isAddedModel } from '@samm/node/added-models.ts'
import { isInstalled } from '@samm/node/rewrite-file.ts'
import type { Member } from './workspace.ts'

/** Whether a file is not the user's to change: an added model, or part of a package or a zip. */
export function isForeign({ file, state }: Member): boolean {
  const { path, packageName, dependency = false } = file
  if (packageName !== undefined) return true
  const realPath = realPathOf(path)
  if (realPath === undefined ? dependency : isInstalled(realPath)) return true
  return isAddedModel(path, state.root)
}
