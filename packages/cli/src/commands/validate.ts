import { reportFormats, validateAndPrint } from '@samm/compiler/terminal/validate.ts'
import { parseArguments } from '../arguments.ts'
import type { ExitCode } from '../command.ts'
import { loadProject } from '../project.ts'

export const help = `Usage: sammc validate [models...] [flags]

Checks that models follow SAMM, and fails if one has an error.
The models are folders, files, namespace zips or npm packages. Default: the option "models", or aspect-models.

  --format FORMAT     pretty (the default, with code frames), short (one line each), json or sarif
  --include PATTERN   Only these Aspects, such as 'com.example.fleet'. Can be repeated
  --exclude PATTERN   Not these Aspects. Can be repeated
  --config FILE       Default: samm.config.{ts,js,mjs,json}, if there is one
`

const FLAGS = {
  format: reportFormats,
  include: 'values',
  exclude: 'values',
  config: 'value',
} as const

export async function run(args: readonly string[]): Promise<ExitCode> {
  const {
    words,
    flags: { format, config, include, exclude },
  } = parseArguments(args, FLAGS)
  // Validation parses every file, so the cache has nothing to give.
  const project = await loadProject({
    models: words,
    config,
    options: { include, exclude, cache: false },
  })
  return (await validateAndPrint(project, format)) ? 0 : 1
}
