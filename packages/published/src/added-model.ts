import { basename } from 'node:path'
import type { Project } from '@samm/compiler/project.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { LockedModel } from '@samm/node/model-lock.ts'
import type { AddedFiles } from './added-files.ts'
import type { Candidate } from './model-name.ts'

export interface AddedModel extends Candidate {
  readonly id: string
  readonly locked: LockedModel
}

/** The models of the lock, with their files as the project has them. */
export function listAdded({ library }: Project, added: AddedFiles): AddedModel[] {
  const present = new Map(library.files.map((file) => [file.path, file as SourceFile]))
  // A file that is missing counts as a broken one, which is known by its name.
  const standIn = (path: string): SourceFile =>
    new SourceFile({ path, content: `:${basename(path, '.ttl')}` })
  return [...added.lock.models].map(([id, locked]) => {
    const [namespace = '', version = ''] = id.split('/')
    const paths = Object.keys(locked.files).map((name) => added.pathOf({ id, name }))
    const files = paths.map((path) => ({ parsed: present.get(path) ?? standIn(path) }))
    return { id, locked, namespace, version, files }
  })
}
