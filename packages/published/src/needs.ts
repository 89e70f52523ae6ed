import { relative } from 'node:path'
import { withSlashes } from '@samm/compiler/disk.ts'
import type { Project } from '@samm/compiler/project.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { LockedModels } from '@samm/node/model-lock.ts'
import { listFiles, type AddedFiles } from './added-files.ts'
import { showModelId } from './model-name.ts'

/** For each model, what refers to it: another model, or a file. Nothing, if the user named it. */
export type Needs = Map<string, string | undefined>

/** The models of `starts`, and all that they refer to. */
export function followDependencies(models: LockedModels, starts: Needs): Needs {
  const needs = new Map(starts)
  for (const id of needs.keys()) {
    for (const dependency of models.get(id)?.dependencies ?? []) {
      if (models.has(dependency) && !needs.has(dependency)) needs.set(dependency, showModelId(id))
    }
  }
  return needs
}

/** A file that cannot be parsed may use whatever it mentions. */
function refersTo(file: SourceFile, id: string): boolean {
  const namespace = `amm:${id.replace('/', ':')}#`
  if (!file.mentions(namespace)) return false
  const { unreadable = false, uses } = file.summary
  return unreadable || uses.some((iri) => iri.includes(namespace))
}

/** What must stay: the models that the user named, and those that any remaining model refers to. */
export function findNeeds(project: Project, added: AddedFiles, models: LockedModels): Needs {
  const addedPaths = new Set(listFiles(added.lock.models).map((file) => added.pathOf(file)))
  const files = project.library.files as readonly SourceFile[]
  const otherFiles = files.filter(({ path }) => !addedPaths.has(path))
  const starts: Needs = new Map()
  for (const [id, { direct }] of models) {
    const user = direct ? undefined : otherFiles.find((file) => refersTo(file, id))
    if (direct) starts.set(id, undefined)
    else if (user) starts.set(id, withSlashes(relative(project.settings.root, user.path)))
  }
  return followDependencies(models, starts)
}

export const keepNeeded = (models: LockedModels, needs: Needs): LockedModels =>
  new Map([...models].filter(([id]) => needs.has(id)))
