import { Command } from '@commander-js/extra-typings'
import { reportFormats, validateAndPrint } from '@samm/compiler/terminal/validate.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { configFlag, excludeFlag, includeFlag, MODELS_HELP } from '../project-flags.ts'
import { loadProject } from '../project.ts'

const command = new Command('sammc validate')
  .usage('[models...] [flags]')
  .description(`Checks that models follow SAMM, and fails if one has an error. ${MODELS_HELP}`)
  .addOption(
    choiceFlag(
      '--format <format>',
      'pretty (the default, with code frames), short (one line each), json or sarif',
      reportFormats,
    ),
  )
  .option('--fix', 'First correct the slips that have only one reading, in your own files')
  .addOption(includeFlag)
  .addOption(excludeFlag)
  .addOption(configFlag)

export default defineCommand(command, async (models, { format, fix, config, include, exclude }) => {
  // Validation parses every file, so the cache has nothing to give.
  const load = () => loadProject({ models, config, options: { include, exclude, cache: false } })
  if (!fix) return (await validateAndPrint(await load(), format)) ? 0 : 1

  const { fixProject } = await import('../fixing.ts')
  const { project, failed } = await fixProject(load)
  const valid = await validateAndPrint(project, format)
  return valid && !failed ? 0 : 1
})
