import { resolve } from 'node:path'
import { Command } from '@commander-js/extra-typings'
import { builtInEmitters } from '@samm/compiler/emitters/built-in.ts'
import type { EmitOptions } from '@samm/compiler/options.ts'
import { buildAndPrint, buildOnChange } from '@samm/compiler/terminal/build.ts'
import { UsageError } from '../command.ts'
import { defineCommand, repeatable } from '../define-command.ts'
import { configFlag, excludeFlag, includeFlag, MODELS_HELP } from '../project-flags.ts'
import { loadProject, optionsOf } from '../project.ts'

const builtInNames = builtInEmitters.map(({ name }) => name).join(', ')

const command = new Command('sammc build')
  .usage('[models...] [flags]')
  .description(
    `Writes the artifacts of every Aspect, and the declarations for aspect: imports. ${MODELS_HELP}`,
  )
  .option('--out <dir>', 'Where the artifacts go. Default: aspects')
  .option(
    '--emit <a,b>',
    `Which to write, of ${builtInNames} and your own emitters. Default: the option "emit", or types,schema`,
    repeatable,
  )
  .addOption(includeFlag)
  .addOption(excludeFlag)
  .addOption(configFlag)
  .option('--watch', 'Build again whenever a model changes')
  .option('--check', 'Write nothing, and fail if the output is out of date')
  .option('--strict', 'Fail on every error that sammc validate reports')
  .option('--no-cache', 'Neither read nor write the cache')

/** The names are checked with the configuration, which can add emitters. */
function emitOf(lists: readonly string[]): EmitOptions {
  const kinds = lists.flatMap((list) => list.split(/[,\s]+/)).filter(Boolean)
  return Object.fromEntries(kinds.map((kind) => [kind, true]))
}

export default defineCommand(command, async (models, flags) => {
  if (flags.watch && flags.check)
    throw new UsageError('--watch and --check cannot be used together.')
  const options = {
    outDir: flags.out && resolve(flags.out),
    emit: flags.emit && emitOf(flags.emit),
    include: flags.include,
    exclude: flags.exclude,
    strict: flags.strict,
    cache: flags.cache ? undefined : false,
  }
  const call = { models, config: flags.config, options }
  if (flags.watch) {
    await buildOnChange(...optionsOf(call))
    return 0
  }
  const project = await loadProject(call)
  const ok = await buildAndPrint(project, { check: flags.check, started: 0 })
  return ok ? 0 : 1
})
