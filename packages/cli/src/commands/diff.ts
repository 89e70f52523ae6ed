import { loadSettings } from '@samm/compiler/config/settings.ts'
import { isError, type RuleName } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { diffModels } from '@samm/node/diff-models.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import { parseArguments } from '../arguments.ts'
import { ConfigError, UsageError, type ExitCode } from '../command.ts'
import { reportOf } from '../diff-report.ts'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { optionsOf } from '../project.ts'

export const help = `Usage: sammc diff <old> <new> [flags]

Compares what two versions of a model mean for their payloads. Lists each change with its JSON path, says whether it breaks
producers or consumers, and names the smallest version step. Fails for a breaking change that the version does not announce.
Each side is a file, a folder, a namespace zip or the URN of an Aspect.

  --format FORMAT     pretty (the default) or json
  --models DIR        Where to look for URNs. Can be repeated. Default: the option "models", or aspect-models
  --config FILE       Default: samm.config.{ts,js,mjs,json}, if there is one
`

const WRONG_SIDES: readonly RuleName[] = [
  'unreadable-source',
  'invalid-urn',
  'urn-not-found',
  'nothing-to-compare',
]

export async function run(args: readonly string[]): Promise<ExitCode> {
  const {
    words: [old, now, ...more],
    flags,
  } = parseArguments(args, { format: ['pretty', 'json'], models: 'values', config: 'value' })
  if (!old || !now || more.length)
    throw new UsageError('Name two things to compare: the old version, and the new one.')
  const settings = await loadSettings(
    ...optionsOf({ models: flags.models, config: flags.config, options: { cache: false } }),
  )
  if (!settings.ok) throw new ConfigError(settings.diagnostics)
  const { models, resolvers, root } = settings.value

  const {
    ok,
    value: aspects = [],
    diagnostics,
  } = await diffModels(old, now, {
    models: models.map((entry) => fromLocation(entry, root)),
    resolvers,
  })
  if (!ok && diagnostics.some(({ rule }) => WRONG_SIDES.includes(rule)))
    throw new ConfigError(diagnostics)
  if (flags.format === 'json') {
    const shown = diagnostics.map((each) => ({
      ...each,
      path: each.path && shownPath(each.path, process.cwd()),
    }))
    process.stdout.write(jsonText({ aspects, diagnostics: shown }))
  } else {
    printDiagnostics(diagnostics)
    process.stdout.write(reportOf(aspects))
  }
  return diagnostics.some(isError) || aspects.some(({ unannounced }) => unannounced) ? 1 : 0
}
