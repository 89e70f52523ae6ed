import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { Command } from '@commander-js/extra-typings'
import { DEFAULT_MODELS, loadSettings } from '@samm/compiler/config/settings.ts'
import { writeDeclarations } from '@samm/compiler/declarations/write.ts'
import { writeFailure } from '@samm/compiler/disk.ts'
import { includedAspects, openProject, type Project } from '@samm/compiler/project.ts'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { ConfigError, UsageError } from '../command.ts'
import { choiceFlag, defineCommand } from '../define-command.ts'
import { bundlers, nextSteps } from '../init/advice.ts'
import { EXAMPLE_MODEL, EXAMPLE_PATH } from '../init/example.ts'

const command = new Command('sammc init')
  .usage('[flags]')
  .description(
    'Sets up the project in the working directory: writes samm.config.json, an example model and ' +
      'the declarations for aspect: imports, and prints the lines to add for your bundler. ' +
      'It changes no file of yours.',
  )
  .addOption(
    choiceFlag(
      '--bundler <name>',
      `${bundlers.join(', ')} or none. Default: the one that the project has`,
      [...bundlers, 'none'],
    ),
  )

function say(verb: string, path: string): void {
  process.stderr.write(`${verb} ${relative('', path)}\n`)
}

function create(path: string, content: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content, { flag: 'wx' })
  } catch (error) {
    throw new ConfigError([writeFailure(path, error)])
  }
  say('Wrote', path)
}

function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new ConfigError(result.diagnostics)
  return result.value
}

/** A project that has models, or that names a place of its own for them, needs no example. */
const wantsExample = ({ library, settings }: Project): boolean =>
  !library.files.length && settings.models.includes(DEFAULT_MODELS)

export default defineCommand(command, async (words, flags) => {
  if (words.length)
    throw new UsageError(`sammc init works in the working directory, and takes no "${words[0]}".`)
  const { root, config } = valueOf(await loadSettings())
  if (config) say('Kept', config.path)
  else
    create(
      join(root, 'samm.config.json'),
      jsonText({ models: [DEFAULT_MODELS], languages: ['en'] }),
    )

  let project = valueOf(await openProject())
  if (wantsExample(project)) {
    create(resolve(root, DEFAULT_MODELS, EXAMPLE_PATH), EXAMPLE_MODEL)
    project = valueOf(await openProject())
  }
  const { written, diagnostics } = await writeDeclarations(project)
  if (written[0]) say('Wrote', written[0])
  printDiagnostics(diagnostics)
  process.stdout.write(
    `\n${nextSteps(root, includedAspects(project)[0]?.urn.name ?? 'YourAspect', flags.bundler)}`,
  )
  return diagnostics.length ? 1 : 0
})
