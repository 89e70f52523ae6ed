import { Command } from '@commander-js/extra-typings'
import { loadSettings } from '@samm/compiler/config/settings.ts'
import { printJson, printDiagnostics, withShownPath } from '@samm/compiler/terminal/printing.ts'
import { isError, type RuleName } from '@samm/core/diagnostics/diagnostic.ts'
import { diffModels } from '@samm/node/diff-models.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import { ConfigError, UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { formatDiffReport } from '../diff-report.ts'
import { configFlag, modelsFlag } from '../project-flags.ts'
import { optionsOf } from '../project.ts'

const command = new Command('sammc diff')
  .usage('<old> <new> [flags]')
  .description(
    'Compares what two versions of a model mean for their payloads. Lists each change with its ' +
      'JSON path, says whether it breaks producers or consumers, and names the smallest version ' +
      'step. Fails for a breaking change that the version does not announce. ' +
      'Each side is a file, a folder, a namespace zip or the URN of an Aspect.',
  )
  .addOption(choiceFlag('--format <format>', 'pretty (the default) or json', ['pretty', 'json']))
  .addOption(modelsFlag)
  .addOption(configFlag)

/** With one of these, the call names something that is not there. */
const WRONG_SIDES: readonly RuleName[] = [
  'unreadable-source',
  'invalid-urn',
  'urn-not-found',
  'nothing-to-compare',
]

export default defineCommand(command, async ([old, now, ...more], flags) => {
  if (!old || !now || more.length)
    throw new UsageError('Name two things to compare: the old version, and the new one.')
  const call = { models: flags.models, config: flags.config, options: { cache: false } }
  const settings = await loadSettings(...optionsOf(call))
  if (!settings.ok) throw new ConfigError(settings.diagnostics)
  const { resolvers, root } = settings.value
  const models = settings.value.models.map((entry) => fromLocation(entry, root))

  const result = await diffModels(old, now, { models, resolvers })
  const { value: aspects = [], diagnostics } = result
  if (!result.ok && diagnostics.some(({ rule }) => WRONG_SIDES.includes(rule)))
    throw new ConfigError(diagnostics)
  if (flags.format === 'json') {
    printJson({ aspects, diagnostics: diagnostics.map(withShownPath) })
  } else {
    printDiagnostics(diagnostics)
    process.stdout.write(formatDiffReport(aspects))
  }
  const failed = diagnostics.some(isError) || aspects.some(({ unannounced }) => unannounced)
  return failed ? 1 : 0
})
