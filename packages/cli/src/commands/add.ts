import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from '@commander-js/extra-typings'
import type { Project } from '@samm/compiler/project.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { withProgress } from '@samm/compiler/terminal/progress.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { LOCK_FILE } from '@samm/node/model-lock.ts'
import { addModels, type AddReport } from '@samm/published/add.ts'
import { showModelId } from '@samm/published/model-name.ts'
import { checkModels, restoreModels } from '@samm/published/restore.ts'
import { UsageError, type ExitCode } from '../command.ts'
import { defineCommand } from '../define-command.ts'
import { configFlag } from '../project-flags.ts'
import { printImportLines } from '../published/import-lines.ts'
import { MODEL_NAMES_HELP, openAnyProject, refreshTypes, reportFailure } from '../published/run.ts'

const command = new Command('sammc add')
  .usage('[models...] [flags]')
  .description(
    'Copies published models, and all that they refer to, into the models folder, and records ' +
      `them in ${LOCK_FILE}. ${MODEL_NAMES_HELP} Without a version, it takes the highest ` +
      'released one. Without a model, it restores the files that the lock names.',
  )
  .option(
    '--from <source>',
    'catena-x, idta, battery-pass, github:owner/repo or a git URL, each with an optional #ref; ' +
      'a zip by URL or path; or a folder. Default: the sources in the lock',
  )
  .option('--check', 'Change nothing, use no network, and fail if a file differs from the lock')
  .addOption(configFlag)

interface Flags {
  readonly from?: string
  readonly config?: string
}

const UNCHANGED = 'No file was changed.'

function printReport({ models, removed, written }: AddReport): void {
  for (const { id, change, locked } of models) {
    if (change === 'none') continue
    const verb = change === 'added' ? 'Added' : 'Updated'
    const license = locked.license ? ` (${locked.license})` : ''
    printMessage(`${verb} ${showModelId(id)} from ${locked.source}${license}`)
  }
  for (const id of removed) printMessage(`Removed ${showModelId(id)}`)
  printMessage(written ? `Wrote ${counted(written, 'file')}.` : 'All files were there already.')
}

async function add(project: Project, names: string[], { from, config }: Flags): Promise<ExitCode> {
  const result = await withProgress((onProgress) => addModels(project, names, { from, onProgress }))
  if (!result.ok) return reportFailure(result.diagnostics, UNCHANGED)
  printDiagnostics([...result.diagnostics, ...project.cache.diagnostics])
  printReport(result.value)
  await printImportLines(await refreshTypes(config), result.value.named)
  return 0
}

async function restore(project: Project, { from, config }: Flags): Promise<ExitCode> {
  const result = await withProgress((onProgress) => restoreModels(project, { from, onProgress }))
  if (!result.ok) return reportFailure(result.diagnostics, UNCHANGED)
  const { files, restored } = result.value
  if (restored) await refreshTypes(config)
  printMessage(`Restored ${restored} of ${counted(files, 'added file')}.`)
  return 0
}

async function check(project: Project): Promise<ExitCode> {
  const result = await checkModels(project)
  if (!result.ok) return reportFailure(result.diagnostics)
  printMessage(`Checked ${counted(result.value, 'added file')}: as the lock records.`)
  return 0
}

export default defineCommand(command, async (names, flags) => {
  if (flags.check && (names.length || flags.from))
    throw new UsageError('--check looks at the whole lock, and takes neither a model nor --from.')
  const project = await openAnyProject(flags.config)
  if (names.length) return add(project, names, flags)
  if (!existsSync(join(project.settings.root, LOCK_FILE))) {
    const example = 'sammc add SerialPart --from catena-x'
    throw new UsageError(`There is no ${LOCK_FILE} yet. Name a model, as in "${example}".`)
  }
  return flags.check ? check(project) : restore(project, flags)
})
