import { basename, dirname, join } from 'node:path'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { nextVersionOf, planNewVersion, type VersionStep } from '@samm/core/edit/new-version.ts'
import { namespaceOf } from '@samm/core/edit/workspace.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { modelsRootOf } from '@samm/node/surroundings.ts'
import type { SharedFlags } from '../aspect/action.ts'
import type { ExitCode } from '../command.ts'
import { knownPathOf, openForEdit } from './workspace.ts'
import { reportRefusal, writeModels, type WriteChoices } from './write-models.ts'

/** Beside the folder of the old version. For a file in no such folder, below its own. */
function pathInVersion(path: string, { namespace, version }: ModelUrn): string {
  const home = dirname(path)
  const parent = modelsRootOf(path) === home ? join(home, namespace) : dirname(home)
  return join(parent, version, basename(path))
}

export async function writeNewVersion(
  model: string,
  step: VersionStep,
  flags: SharedFlags & WriteChoices,
): Promise<ExitCode> {
  const opened = await openForEdit(model, flags)
  if (!opened.ok) return reportRefusal(opened.diagnostics)
  const { workspace, file, files, urn } = opened.value
  const from = urn ?? namespaceOf(file)
  if (!from) return reportRefusal([diagnostic('no-own-namespace', {}, { path: file.path })])

  const to = nextVersionOf(from, step)
  const copies = await planNewVersion(workspace, {
    files,
    from,
    to,
    pathOfCopy: ({ path }) => knownPathOf(workspace, pathInVersion(path, to)),
  })
  if (!copies.ok) return reportRefusal(copies.diagnostics)
  const changes = copies.value.map(({ path, bytes }) => ({ path, content: bytes }))
  const exitCode = writeModels(changes, flags)
  if (exitCode) return exitCode
  for (const { path } of changes.slice(files.length))
    printMessage(`${basename(path)} comes along, because the new version needs its elements.`)
  printDiagnostics(copies.diagnostics, { short: true })
  return 0
}
