import { Command } from '@commander-js/extra-typings'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { showModelId } from '@samm/published/model-name.ts'
import { removeModels } from '@samm/published/remove.ts'
import { UsageError } from '../command.ts'
import { defineCommand } from '../define-command.ts'
import { configFlag } from '../project-flags.ts'
import { MODEL_NAMES_HELP, openAnyProject, refreshTypes, reportFailure } from '../published/run.ts'

const command = new Command('sammc remove')
  .usage('<models...> [flags]')
  .description(
    'Removes models that "sammc add" has copied, and all that only they needed. ' +
      `It never removes a file that you have edited. ${MODEL_NAMES_HELP}`,
  )
  .addOption(configFlag)

export default defineCommand(command, async (names, { config }) => {
  if (!names.length) throw new UsageError('Name a model to remove.')
  const result = await removeModels(await openAnyProject(config), names)
  if (!result.ok) return reportFailure(result.diagnostics, 'No file was changed.')
  const { removed, kept } = result.value
  for (const id of removed) printMessage(`Removed ${showModelId(id)}`)
  for (const { id, neededBy } of kept)
    printMessage(`Kept ${showModelId(id)} as a dependency, since ${neededBy} refers to it.`)
  await refreshTypes(config)
  return 0
})
