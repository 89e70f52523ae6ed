import { findElement } from '@samm/core/edit/find-element.ts'
import { planMove } from '@samm/core/edit/move.ts'
import { nextVersionOf, planNewVersion } from '@samm/core/edit/new-version.ts'
import { namespaceOf, Workspace } from '@samm/core/edit/workspace.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { parseUrn } from '@samm/core/urn/parse.ts'

export type Files = Record<string, string | Uint8Array>

export const workspaceOf = (files: Files) =>
  new Workspace(Object.entries(files).map(([path, content]) => new SourceFile({ path, content })))

export const textsOf = (files: readonly SourceFile[]) =>
  Object.fromEntries(files.map(({ path, text }) => [path, text]))

interface MoveOptions {
  namespace?: string
  copyHeader?: boolean
}

/** Moves an element of the first file, or of one that it uses. */
export async function move(files: Files, name: string, path: string, options: MoveOptions = {}) {
  const workspace = workspaceOf(files)
  const found = await findElement(workspace, workspace.files.slice(0, 1), name)
  return found.flatMapAsync((element) => {
    const namespace = options.namespace ? parseUrn(options.namespace).unwrap() : element.urn
    return planMove(workspace, { ...options, element, path, namespace })
  })
}

/** The next minor version of the first file. Copies go to `new/`. */
export function newVersion(files: Files) {
  const workspace = workspaceOf(files)
  const [file] = workspace.files
  const from = namespaceOf(file)
  if (!from) throw new Error('The first file has no namespace.')
  const to = nextVersionOf(from, 'minor')
  const pathOfCopy = ({ path }: SourceFile) => `new/${path}`
  return planNewVersion(workspace, { files: [file], from, to, pathOfCopy })
}
