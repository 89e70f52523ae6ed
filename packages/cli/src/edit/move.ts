import { basename, dirname, join } from 'node:path'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { findElement, type Definition } from '@samm/core/edit/find-element.ts'
import { planMove } from '@samm/core/edit/move.ts'
import type { Workspace } from '@samm/core/edit/workspace.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { modelsRootOf } from '@samm/node/surroundings.ts'
import type { SharedFlags } from '../aspect/action.ts'
import type { ExitCode } from '../command.ts'
import { knownPathOf, openForEdit } from './workspace.ts'
import { reportRefusal, writeModels, type WriteChoices } from './write-models.ts'

export interface MoveCall {
  readonly element: string
  readonly fileName: string
  /** Default: the one that the element is in. */
  readonly namespace?: ModelUrn
  readonly copyHeader: boolean
}

function findTargetPath(
  workspace: Workspace,
  { urn, file }: Definition,
  { fileName, namespace = urn }: MoveCall,
): string {
  if (namespace.prefix === urn.prefix) return join(dirname(file.path), fileName)
  const namesake = workspace.membersOf(namespace).find(({ path }) => basename(path) === fileName)
  if (namesake) return namesake.path
  return join(modelsRootOf(file.path), namespace.namespace, namespace.version, fileName)
}

export async function moveElement(
  model: string,
  call: MoveCall,
  flags: SharedFlags & WriteChoices,
): Promise<ExitCode> {
  const opened = await openForEdit(model, flags)
  if (!opened.ok) return reportRefusal(opened.diagnostics)
  const { workspace, files } = opened.value
  const found = await findElement(workspace, files, call.element)
  if (!found.ok) return reportRefusal(found.diagnostics)

  const element = found.value
  const target = findTargetPath(workspace, element, call)
  const written = await planMove(workspace, {
    element,
    path: knownPathOf(workspace, target),
    namespace: call.namespace ?? element.urn,
    copyHeader: call.copyHeader,
  })
  if (!written.ok) return reportRefusal(written.diagnostics)
  const changes = written.value.map(({ path, bytes }) => ({
    path,
    content: bytes,
    before: workspace.fileAt(path)?.bytes,
  }))
  // A move adds to a file, and never has a reason to replace one.
  const exitCode = writeModels(changes, { ...flags, force: false })
  if (!exitCode) printDiagnostics(written.diagnostics, { short: true })
  return exitCode
}
