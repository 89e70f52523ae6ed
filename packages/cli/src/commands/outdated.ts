import { Command } from '@commander-js/extra-typings'
import { printDiagnostics, printJson, printMessage } from '@samm/compiler/terminal/printing.ts'
import { withProgress } from '@samm/compiler/terminal/progress.ts'
import { findOutdated } from '@samm/published/outdated.ts'
import { UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { configFlag } from '../project-flags.ts'
import { describeOutdated } from '../published/outdated-report.ts'
import { openAnyProject, reportFailure } from '../published/run.ts'

const command = new Command('sammc outdated')
  .usage('[flags]')
  .description(
    'Lists the newer versions of the models that "sammc add" has copied, and says whom each ' +
      'would break. It also tells where a source has changed a version. It changes no model.',
  )
  .addOption(choiceFlag('--format <format>', 'pretty (the default) or json', ['pretty', 'json']))
  .option('--from <source>', 'Only this source of the lock, with another #ref or with credentials')
  .addOption(configFlag)

export default defineCommand(command, async (words, { format, from, config }) => {
  if (words.length)
    throw new UsageError(`sammc outdated looks at the whole lock, and takes no "${words[0]}".`)
  const project = await openAnyProject(config)
  const result = await withProgress((onProgress) => findOutdated(project, { from, onProgress }))
  if (!result.ok) return reportFailure(result.diagnostics)
  const models = result.value
  printDiagnostics(result.diagnostics, { short: true })
  if (format === 'json') printJson({ models })
  else if (!models.length) printMessage('No added model is outdated.')
  else for (const line of models.flatMap(describeOutdated)) printMessage(line, process.stdout)
  return 0
})
