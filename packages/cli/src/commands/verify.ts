import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { reasonOf } from '@samm/compiler/disk.ts'
import { findAspect, whyMissing } from '@samm/compiler/lookup.ts'
import type { Project } from '@samm/compiler/project.ts'
import { idOf, parseSpecifier, SCHEME } from '@samm/compiler/specifier.ts'
import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import { validatorOf, type AspectValidator } from '@samm/core/emit/validator/index.ts'
import { loadAspect } from '@samm/node/load.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { Validator } from '@samm/runtime/validation.ts'
import { parseArguments, type Arguments } from '../arguments.ts'
import { ConfigError, UsageError, type ExitCode } from '../command.ts'
import { checkPayload } from '../payload-file.ts'
import { printDiagnostics, tally } from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { loadProject } from '../project.ts'

export const help = `Usage: sammc verify <aspect> <payload.json...> [flags]

Checks JSON payloads against an Aspect, and fails if one does not fit. A payload "-" is standard input.
The Aspect is named as in an import (Movement, Movement@1.0.0), by its URN, or by its Turtle file.

  --input NAME      The payloads are the inputs of this Operation
  --output NAME     The payloads are the output of this Operation
  --event NAME      The payloads are the parameters of this Event
  --nullable        An optional Property may also be null. Default: the option "nullable"
  --format FORMAT   pretty (the default, with code frames), short (one line each) or json
  --models PATH     Where the models are. Can be repeated. Default: the option "models", or aspect-models
  --config FILE     Default: samm.config.{ts,js,mjs,json}, if there is one
`

const FLAGS = {
  input: 'value',
  output: 'value',
  event: 'value',
  nullable: 'switch',
  format: ['pretty', 'short', 'json'],
  models: 'values',
  config: 'value',
} as const

type Flags = Arguments<typeof FLAGS>['flags']

const MOST_FRAMES = 50

const isTurtleFile = (name: string): boolean => /\.ttl$/i.test(name)

/** Fails for a faulty model, and throws where the call names no Aspect. */
async function aspectNamed(name: string, project: Project): Promise<Result<Aspect>> {
  const {
    library,
    strategies,
    settings: { resolvers, rules, strict },
  } = project
  if (isTurtleFile(name))
    return loadAspect({ file: resolve(name) }, { models: strategies, resolvers, rules, strict })

  const urn = tryUrn(name)
  const specifier = name.startsWith(SCHEME) ? name : SCHEME + (urn ? idOf(urn) : name)
  const wanted = parseSpecifier(specifier)
  if (!wanted.ok) throw new ConfigError(wanted.diagnostics)
  const entry = await findAspect(project, wanted.value)
  if (entry.value) return library.loadAspect(entry.value)
  const diagnostics = entry.ok ? whyMissing(project, wanted.value, specifier) : entry.diagnostics
  if (diagnostics.some(({ line }) => line)) return failure(diagnostics)
  throw new ConfigError(diagnostics)
}

function memberOf<Member>(
  members: Readonly<Record<string, Member>>,
  kind: string,
  name: string,
): Member {
  if (Object.hasOwn(members, name)) return members[name]!
  const names = Object.keys(members)
  throw new UsageError(
    `The Aspect has no ${kind} "${name}". ${didYouMean(nearest(name, names)[0]) ?? `It has ${names.join(', ') || 'none'}.`}`,
  )
}

function chosenValidator(
  all: AspectValidator,
  { input, output, event }: Flags,
): Validator<unknown> {
  if (event) return memberOf(all.events, 'Event', event)
  if (input) return memberOf(all.operations, 'Operation', input).input
  if (!output) return all
  const validator = memberOf(all.operations, 'Operation', output).output
  if (!validator) throw new UsageError(`The Operation "${output}" has no output.`)
  return validator
}

async function verifyFile(
  file: string,
  validator: Validator<unknown>,
): Promise<{ path: string; text?: string; diagnostics: Diagnostic[] }> {
  const path = file === '-' ? '<stdin>' : shownPath(resolve(file), process.cwd())
  let text: string
  try {
    text = decode(await (file === '-' ? buffer(process.stdin) : readFile(file))).text
  } catch (error) {
    return {
      path,
      diagnostics: [diagnostic('unreadable-payload', { reason: reasonOf(error) }, { path })],
    }
  }
  return { path, text, diagnostics: checkPayload(text, path, validator) }
}

function print(diagnostics: readonly Diagnostic[], text: string | undefined, short: boolean): void {
  const shown = short ? diagnostics : diagnostics.slice(0, MOST_FRAMES)
  printDiagnostics(shown, { stream: process.stdout, short, textOf: () => text })
  if (shown.length < diagnostics.length)
    process.stdout.write(
      `And ${diagnostics.length - shown.length} more in this payload. --format short lists them all.\n\n`,
    )
}

export async function run(args: readonly string[]): Promise<ExitCode> {
  const {
    words: [name, ...payloads],
    flags,
  } = parseArguments(args, FLAGS)
  const { format = 'pretty', models = [], config } = flags
  if (!name || !payloads.length) throw new UsageError('Name an Aspect and at least one payload.')
  if ([flags.input, flags.output, flags.event].filter(Boolean).length > 1)
    throw new UsageError('Give only one of --input, --output and --event.')

  const project = await loadProject({
    models: isTurtleFile(name) ? [name, ...models] : models,
    config,
    options: { cache: false },
  })
  const aspect = await aspectNamed(name, project)
  if (!aspect.ok) {
    printDiagnostics(aspect.diagnostics.filter(isError), {
      textOf: (path) => project.library.textOf(path),
    })
    return 1
  }
  const validator = chosenValidator(
    await validatorOf(aspect.value, {
      nullable: flags.nullable || project.settings.common.nullable,
    }),
    flags,
  )

  const results: { path: string; diagnostics: Diagnostic[] }[] = []
  for (const file of new Set(payloads)) {
    const { text, ...result } = await verifyFile(file, validator)
    if (format !== 'json') print(result.diagnostics, text, format === 'short')
    results.push(result)
  }
  const files = results.map(({ path, diagnostics }) => ({ path, valid: !diagnostics.length }))
  const diagnostics = results.flatMap((result) => result.diagnostics)
  if (format === 'json') process.stdout.write(jsonText({ files, diagnostics }))
  const fitting = files.filter(({ valid }) => valid).length
  process.stderr.write(
    `${fitting} of ${counted(files.length, 'payload')} ${fitting === 1 ? 'fits' : 'fit'}.${diagnostics.length ? ` ${tally(diagnostics)}.` : ''}\n`,
  )
  return diagnostics.some(({ rule }) => rule === 'unreadable-payload')
    ? 2
    : diagnostics.length
      ? 1
      : 0
}
