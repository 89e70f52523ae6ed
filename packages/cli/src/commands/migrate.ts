import { Command } from '@commander-js/extra-typings'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { LATEST_VERSION } from '@samm/core/vocabulary/namespaces.ts'
import { migrateFile } from '@samm/node/rewrite-file.ts'
import { defineCommand } from '../define-command.ts'
import { printPatch } from '../patch.ts'
import { configFlag, excludeFlag, includeFlag } from '../project-flags.ts'
import { OWN_MODELS_HELP, rewriteProject } from '../rewriting.ts'

const command = new Command('sammc migrate')
  .usage('[models...] [flags]')
  .description(
    `Brings model files from BAMM or an older SAMM to SAMM ${LATEST_VERSION}, and lists those ` +
      `that it changed. The rest of their text stays. ${OWN_MODELS_HELP}`,
  )
  .option('--dry-run', 'Change nothing, and print a unified diff')
  .addOption(includeFlag)
  .addOption(excludeFlag)
  .addOption(configFlag)

export default defineCommand(command, async (models, { dryRun, ...choice }) => {
  const verb = dryRun ? 'Would migrate' : 'Migrated'
  const { failed } = await rewriteProject(models, choice, {
    rewrite: (path) => migrateFile(path, { dryRun }),
    show({ before, after }, path) {
      if (dryRun) printPatch(path, before, after)
      else printMessage(path, process.stdout)
    },
    summary: (files) => `${verb} ${files} to SAMM ${LATEST_VERSION}.`,
  })
  return failed ? 1 : 0
})
