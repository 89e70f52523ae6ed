import { resolve } from 'node:path'
import { artifactKinds } from '@samm/compiler/config/check.ts'
import type { EmitOptions } from '@samm/compiler/options.ts'
import { buildAndPrint, buildOnChange } from '@samm/compiler/terminal/build.ts'
import { choiceOf, parseArguments } from '../arguments.ts'
import { UsageError, type ExitCode } from '../command.ts'
import { loadProject, optionsOf } from '../project.ts'

export const help = `Usage: sammc build [models...] [flags]

Writes the artifacts of every Aspect, and the declarations for aspect: imports.
The models are folders, files, namespace zips or npm packages. Default: the option "models", or aspect-models.

  --out DIR           Where the artifacts go. Default: aspects
  --emit a,b          Which to write. Default: the option "emit", or types,schema
                      ${artifactKinds.join(', ')}
  --include PATTERN   Only these Aspects, such as 'com.example.fleet'. Can be repeated
  --exclude PATTERN   Not these Aspects. Can be repeated
  --config FILE       Default: samm.config.{ts,js,mjs,json}, if there is one
  --watch             Build again whenever a model changes
  --check             Write nothing, and fail if the output is out of date
  --strict            Fail on every error that sammc validate reports
  --no-cache          Neither read nor write the cache
`

const FLAGS = {
  out: 'value',
  emit: 'values',
  include: 'values',
  exclude: 'values',
  config: 'value',
  watch: 'switch',
  check: 'switch',
  strict: 'switch',
  'no-cache': 'switch',
} as const

function emitOf(lists: readonly string[]): EmitOptions {
  const kinds = lists.flatMap((list) => list.split(/[,\s]+/)).filter(Boolean)
  return Object.fromEntries(kinds.map((kind) => [choiceOf('--emit', kind, artifactKinds), true]))
}

export async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = parseArguments(args, FLAGS)
  if (flags.watch && flags.check)
    throw new UsageError('--watch and --check cannot be used together.')
  const options = {
    outDir: flags.out && resolve(flags.out),
    emit: flags.emit && emitOf(flags.emit),
    include: flags.include,
    exclude: flags.exclude,
    strict: flags.strict || undefined,
    cache: flags['no-cache'] ? false : undefined,
  }
  const call = { models: words, config: flags.config, options }
  if (!flags.watch)
    return (await buildAndPrint(await loadProject(call), { check: flags.check, started: 0 }))
      ? 0
      : 1
  await buildOnChange(...optionsOf(call))
  return 0
}
