import { posix } from 'node:path'
import type { Project } from '@samm/compiler/project.ts'
import { getOrThrow } from '@samm/core/common/maps.ts'
import { catchFaults, fail } from '@samm/core/diagnostics/fail.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { AddedFiles, contentKeyOf, listFiles, type LockedFile } from './added-files.ts'
import { hashModelFile } from './hash.ts'
import { showModelId } from './model-name.ts'
import { Sources, type SourceOptions } from './sources/open.ts'

/**
 * Gets those of the lock's files that are missing, each at its commit. A file is found by its name
 * and hash, wherever the source has it.
 */
export async function fetchMissing(
  added: AddedFiles,
  files: readonly LockedFile[],
  sources: Sources,
): Promise<Map<string, Uint8Array>> {
  const contents = new Map<string, Uint8Array>()
  for (const file of files.filter((each) => !added.readHash(each))) {
    const { source, commit } = getOrThrow(added.lock.models, file.id)
    const catalogue = await sources.open(source, commit)
    const namesakes = catalogue.entries.filter(({ path }) => posix.basename(path) === file.name)
    const found = namesakes.find(({ content }) => content && hashModelFile(content) === file.hash)
    if (!found?.content) {
      const model = showModelId(file.id)
      fail('changed-source', { source: catalogue.source, file: contentKeyOf(file), model })
    }
    contents.set(contentKeyOf(file), found.content)
  }
  return contents
}

export interface LockedCount {
  readonly files: number
  readonly restored: number
}

/** Writes the files that the lock names and that are missing. Its models stay as they are. */
export function restoreModels(
  project: Project,
  options: SourceOptions = {},
): Promise<Result<LockedCount>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const { models } = added.lock
    const files = listFiles(models)
    const edited = added.check(files).filter(({ rule }) => rule === 'edited-model')
    if (edited.length) return failure(edited)

    const sources = new Sources(project, options)
    const { given } = sources
    if (given && ![...models.values()].some(({ source }) => source === given.name))
      fail('unused-source', { source: given.name })
    const restored = added.update(models, await fetchMissing(added, files, sources))
    return success({ files: files.length, restored })
  })
}

/** Compares the files with the lock, without the network. Gives their number. */
export function checkModels(project: Project): Promise<Result<number>> {
  return catchFaults(async () => {
    const added = new AddedFiles(project)
    const files = listFiles(added.lock.models)
    const faults = added.check(files)
    return faults.length ? failure(faults) : success(files.length)
  })
}
