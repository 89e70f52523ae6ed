import { Command } from '@commander-js/extra-typings'
import { diffAgainst } from '@samm/compiler/against/compare.ts'
import { loadSettings, type Settings } from '@samm/compiler/config/settings.ts'
import {
  printJson,
  printDiagnostics,
  printMessage,
  withShownPath,
} from '@samm/compiler/terminal/printing.ts'
import { isError, type RuleName } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { diffModels } from '@samm/node/diff-models.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import { ConfigError, UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { formatDiffMarkdown } from '../diff-markdown.ts'
import { formatDiffReport, type ReportedDiff } from '../diff-report.ts'
import { configFlag, excludeFlag, includeFlag, modelsFlag } from '../project-flags.ts'
import { optionsOf, type ProjectCall } from '../project.ts'

const command = new Command('sammc diff')
  .usage('<old> <new> [flags]\n       sammc diff --against <git ref> [models...] [flags]')
  .description(
    'Compares what two versions of a model mean for their payloads. Lists each change with its ' +
      'JSON path, says whether it breaks producers or consumers, and names the smallest version ' +
      'step. Fails for a breaking change that the version does not announce. ' +
      'Each side is a file, a folder, a namespace zip or the URN of an Aspect.',
  )
  .option(
    '--against <ref>',
    'Compare the working tree with this git ref. With "main...", where HEAD branched off main',
  )
  .addOption(
    choiceFlag('--format <format>', 'pretty (the default), json, or markdown for a pull request', [
      'pretty',
      'json',
      'markdown',
    ]),
  )
  .addOption(modelsFlag)
  .addOption(includeFlag)
  .addOption(excludeFlag)
  .addOption(configFlag)

type Flags = ReturnType<typeof command.opts>

/** With one of these, the call names something that is not there. */
const WRONG_SIDES: readonly RuleName[] = [
  'unreadable-source',
  'invalid-urn',
  'urn-not-found',
  'nothing-to-compare',
]

async function readSettings(call: ProjectCall): Promise<Settings> {
  const settings = await loadSettings(
    ...optionsOf({ ...call, options: { ...call.options, cache: false } }),
  )
  if (!settings.ok) throw new ConfigError(settings.diagnostics)
  return settings.value
}

async function compareTwo(
  [old, now, ...more]: string[],
  flags: Flags,
): Promise<Result<ReportedDiff[]>> {
  if (!old || !now || more.length)
    throw new UsageError(
      'Name two things to compare: the old version, and the new one. Or use --against <git ref>.',
    )
  if (flags.include || flags.exclude)
    throw new UsageError('--include and --exclude need --against.')
  const settings = await readSettings({ models: flags.models, config: flags.config })
  const models = settings.models.map((entry) => fromLocation(entry, settings.root))
  const result = await diffModels(old, now, { models, resolvers: settings.resolvers })
  if (!result.ok && result.diagnostics.some(({ rule }) => WRONG_SIDES.includes(rule)))
    throw new ConfigError(result.diagnostics)
  return result
}

async function compareWithRef(
  ref: string,
  words: string[],
  flags: Flags,
): Promise<Result<ReportedDiff[]>> {
  const { config, include, exclude } = flags
  const models = [...words, ...(flags.models ?? [])]
  const settings = await readSettings({ models, config, options: { include, exclude } })
  const result = await diffAgainst(ref, settings)
  if (!result.ok) throw new ConfigError(result.diagnostics)
  const show = (path: string): string => shownPath(path, process.cwd())
  return result.map((diffs) =>
    diffs.map((diff) => ({ ...diff, path: show(diff.path), through: diff.through?.map(show) })),
  )
}

export default defineCommand(command, async (words, flags) => {
  const { against, format } = flags
  const comparing =
    against === undefined ? compareTwo(words, flags) : compareWithRef(against, words, flags)
  const { value: aspects = [], diagnostics } = await comparing
  if (format === 'json') {
    printJson({ aspects, diagnostics: diagnostics.map(withShownPath) })
  } else if (format === 'markdown') {
    process.stdout.write(formatDiffMarkdown(aspects, diagnostics.map(withShownPath), against))
  } else {
    printDiagnostics(diagnostics)
    process.stdout.write(formatDiffReport(aspects))
    if (!aspects.length && !diagnostics.length) printMessage('No Aspect is affected.')
  }
  const failed = diagnostics.some(isError) || aspects.some(({ unannounced }) => unannounced)
  return failed ? 1 : 0
})
