import { Command } from '@commander-js/extra-typings'
import { syncAndPrint } from '@samm/compiler/terminal/sync.ts'
import { UsageError } from '../command.ts'
import { defineCommand } from '../define-command.ts'
import { configFlag, MODELS_HELP } from '../project-flags.ts'
import { loadProject, optionsOf } from '../project.ts'

const command = new Command('sammc sync')
  .usage('[models...] [flags] [-- command...]')
  .description(
    'Writes the declarations for aspect: imports, and their real files where the option "modules" ' +
      'is set. It writes no artifacts, and fails only for an Aspect that the project imports. ' +
      MODELS_HELP,
  )
  .addOption(configFlag)
  .option(
    '--watch',
    'Sync again whenever a model or an import changes. A command after -- runs meanwhile',
  )
  .option('--check', 'Write nothing, and fail if something is missing or out of date')
  .option('--no-cache', 'Neither read nor write the cache')

export default defineCommand(command, async (words, flags, program) => {
  if (flags.watch && flags.check)
    throw new UsageError('--watch and --check cannot be used together.')
  if (program.length && !flags.watch) throw new UsageError('A command after -- needs --watch.')
  const models = words.slice(0, words.length - program.length)
  const call = { models, config: flags.config, options: { cache: flags.cache ? undefined : false } }
  if (program.length) {
    const { syncBeside } = await import('../sync-beside.ts')
    return syncBeside(program, ...optionsOf(call))
  }
  if (flags.watch) {
    const { runOnChange } = await import('@samm/compiler/terminal/watch.ts')
    await runOnChange(...optionsOf(call), (project, started) => syncAndPrint(project, { started }))
    return 0
  }
  const ok = await syncAndPrint(await loadProject(call), { check: flags.check, started: 0 })
  return ok ? 0 : 1
})
