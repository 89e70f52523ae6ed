import { basename, relative, resolve } from 'node:path'
import { Command } from '@commander-js/extra-typings'
import { loadSettings } from '@samm/compiler/config/settings.ts'
import { declaresAll, mentionedSpecifiers } from '@samm/compiler/declarations/mentions.ts'
import { withSlashes } from '@samm/compiler/disk.ts'
import { includedAspects, openProject, type Project } from '@samm/compiler/project.ts'
import { SCHEME } from '@samm/compiler/specifier.ts'
import { printData, printMessage } from '@samm/compiler/terminal/printing.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { ConfigError, UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { describeRemainder } from '../init/advice.ts'
import { readApp } from '../init/app.ts'
import { applyChange } from '../init/apply.ts'
import { findFramework } from '../init/frameworks.ts'
import { announce, createConfig, createExample, createTypes } from '../init/own-files.ts'
import { listSteps, planChanges } from '../init/plan.ts'
import { bundlers } from '../init/steps/bundler.ts'
import { addOption } from '../init/steps/options.ts'

const command = new Command('sammc init')
  .usage('[flags]')
  .description(
    'Sets up the project in the working directory. It writes samm.config.json, an example model ' +
      'and the declarations for aspect: imports, and says what your framework needs. ' +
      'Without --write, it changes no file of yours.',
  )
  .option('--write', 'Edit the configuration, the tsconfig and the scripts, and show the changes')
  .addOption(
    choiceFlag(
      '--bundler <name>',
      `${bundlers.join(', ')} or none. Default: the framework or bundler that the project has`,
      [...bundlers, 'none'],
    ),
  )

const MODULES = '.samm'

function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new ConfigError(result.diagnostics)
  return result.value
}

/** Among many models, only the specifiers that the sources have. */
function listSpecifiers(project: Project): string[] {
  const aspects = declaresAll(project) ? includedAspects(project) : []
  const names = aspects.map(({ urn }) => SCHEME + urn.name)
  const likely = names.flatMap((name) => [name, `${name}/validator`])
  return [...new Set([...likely, ...mentionedSpecifiers(project)])]
}

export default defineCommand(command, async (words, flags) => {
  if (words.length)
    throw new UsageError(`sammc init works in the working directory, and takes no "${words[0]}".`)
  const { root, config } = valueOf(await loadSettings())
  const app = readApp(root)
  const framework = findFramework(app, flags.bundler)
  printMessage(`Setting up for ${framework.name}.`)

  if (config) announce('Found', config.path)
  else createConfig(root, framework.needsRealFiles ? { modules: MODULES } : {})
  createExample(valueOf(await openProject()))

  const project = valueOf(await openProject())
  const modules = withSlashes(relative(root, resolve(root, project.settings.modules || MODULES)))
  const steps = listSteps(framework, { app, modules, specifiers: listSpecifiers(project) })
  if (config && framework.needsRealFiles && !project.settings.modules)
    steps.unshift(addOption(basename(config.path), 'modules', MODULES))
  const { changes, unsure } = planChanges(root, steps)
  const failed = flags.write ? changes.filter((change) => !applyChange(root, change)) : []

  // The edits may have changed the options, and the tsconfig.
  const hasTypes = await createTypes(valueOf(await openProject()))
  const remainder = describeRemainder(app, {
    possible: flags.write ? [] : changes.flatMap((change) => change.steps),
    unsure: [...unsure, ...failed.flatMap((change) => change.steps)],
    note: framework.note,
    aspect: includedAspects(project)[0]?.urn.name ?? 'YourAspect',
  })
  printData(`\n${remainder}`)
  return hasTypes && !failed.length ? 0 : 1
})
