import { Command } from '@commander-js/extra-typings'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { formatFile } from '@samm/node/rewrite-file.ts'
import { defineCommand } from '../define-command.ts'
import { configFlag, excludeFlag, includeFlag } from '../project-flags.ts'
import { OWN_MODELS_HELP, rewriteProject } from '../rewriting.ts'

const command = new Command('sammc format')
  .usage('[models...] [flags]')
  .description(
    'Rewrites model files in one layout, and lists those that it changed. ' +
      `Comments, the order of elements and the SAMM version stay. ${OWN_MODELS_HELP}`,
  )
  .option('--check', 'Change nothing. List the files that are not formatted, and fail for any')
  .addOption(includeFlag)
  .addOption(excludeFlag)
  .addOption(configFlag)

export default defineCommand(command, async (models, flags) => {
  const { changed, failed } = await rewriteProject(models, flags, {
    rewrite: (path) => formatFile(path, { dryRun: flags.check }),
    show: (_, path) => printMessage(path, process.stdout),
    summary: (files) => (flags.check ? `Would format ${files}.` : `Formatted ${files}.`),
  })
  return failed || (flags.check && changed) ? 1 : 0
})
