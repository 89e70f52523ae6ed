import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import { toBytes } from '@samm/core/common/bytes.ts'
import { isHttpUrl } from '@samm/core/resolve/file-names.ts'
import { readUrn } from '@samm/core/urn/urn.ts'
import { importSchema } from '@samm/node/import-schema.ts'
import { UsageError, type CommandHandler, type ExitCode } from '../command.ts'
import { writeFlags } from '../edit/flags.ts'
import { writeModels } from '../edit/write-models.ts'
import { describeFlags, readFlags, splitCall, type Flags } from '../esmf-flags.ts'

const FLAGS = {
  directory: {
    names: ['--output-directory', '-d'],
    value: 'DIR',
    help: 'The models folder to write to. Default: the working directory',
  },
  entity: { names: ['--entity', '-e'], help: 'Make an Entity, and no Aspect' },
  todo: {
    names: ['--todo', '-t'],
    help: 'Describe each element that has no description as "TODO"',
  },
  jsonSchema: {
    names: ['--json-schema', '-js'],
    help: 'Changes nothing: a file of any name is read as JSON Schema',
  },
  ...writeFlags,
  details: { names: ['--details'], help: 'Show each warning with its source' },
} as const satisfies Flags

const EXAMPLE = 'sammc import order.schema.json urn:samm:com.example.shop:1.0.0#Order -d models'

const help = `Usage: sammc import <schema.json>[#/pointer] <urn> [flags]

Turns a JSON Schema, draft 4 to 2020-12, into an Aspect Model, and reports what that loses.

  ${EXAMPLE}

${describeFlags(FLAGS)}`

/** `api.json#/$defs/Order` names one schema in a file. */
function splitAtPointer(input: string): { file: string; pointer?: string } {
  const at = input.indexOf('#/')
  if (at < 0 || existsSync(input)) return { file: input }
  return { file: input.slice(0, at), pointer: input.slice(at) }
}

function checkWords([input, urn, surplus]: readonly string[]): { input: string; urn: string } {
  if (!input || !urn || surplus !== undefined) {
    throw new UsageError(`Name a schema and then the URN of the new Aspect, as in "${EXAMPLE}".`)
  }
  if (isHttpUrl(input)) throw new UsageError('Download the schema, and name its file.')
  const parsed = readUrn(urn)
  if (typeof parsed === 'string') throw new UsageError(`${urn} is no URN of an Aspect: ${parsed}.`)
  return { input, urn }
}

async function run(args: readonly string[]): Promise<ExitCode> {
  const call = splitCall(args)
  const { input, urn } = checkWords(call.words)
  const { directory = '.', entity, todo, ...choices } = readFlags(call.flags, FLAGS)
  const { file, pointer } = splitAtPointer(input)
  const result = await importSchema({ file }, urn, { pointer, entity, todo })
  printDiagnostics(result.diagnostics, { short: result.ok && !choices.details })
  if (!result.ok) return result.diagnostics.some(({ code }) => code === 'ERR_CONFIG') ? 2 : 1
  const { path, turtle } = result.value
  return writeModels([{ path: resolve(directory, path), content: toBytes(turtle) }], choices)
}

export default { help: () => help, run } satisfies CommandHandler
