import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { sharedFlags, type Action } from '../aspect/action.ts'
import { editMove } from '../aspect/edit-move.ts'
import { editNewVersion } from '../aspect/edit-new-version.ts'
import { prettyPrint } from '../aspect/prettyprint.ts'
import { toAas } from '../aspect/to-aas.ts'
import { toAsyncApi, toOpenApi } from '../aspect/to-apis.ts'
import { toDiagram, toHtml } from '../aspect/to-docs.ts'
import { toContext, toJsonLd } from '../aspect/to-json-ld.ts'
import { toJson, toSchema, toTypeScript } from '../aspect/to-payloads.ts'
import { toParquet, toSql } from '../aspect/to-tables.ts'
import { usage } from '../aspect/usage.ts'
import { validate } from '../aspect/validate.ts'
import { UsageError, type CommandHandler, type ExitCode } from '../command.ts'
import { describeFlags, splitCall } from '../esmf-flags.ts'

const ACTIONS = new Map<string, Action>([
  ['validate', validate],
  ['prettyprint', prettyPrint],
  ['usage', usage],
  ['edit move', editMove],
  ['edit newversion', editNewVersion],
  ['to schema', toSchema],
  ['to json', toJson],
  ['to ts', toTypeScript],
  ['to openapi', toOpenApi],
  ['to asyncapi', toAsyncApi],
  ['to html', toHtml],
  ['to svg', toDiagram('svg')],
  ['to png', toDiagram('png')],
  ['to aas', toAas],
  ['to jsonld', toJsonLd],
  ['to context', toContext],
  ['to sql', toSql],
  ['to parquet', toParquet],
])

/** ESMF's commands that we do not have, with what comes nearest. */
const LACKING = new Map([['to java', 'For TypeScript, use "to ts".']])

function describeAction([name, { summary, flags }]: [string, Action]): string {
  return `${name.padEnd(38)} ${summary}\n${describeFlags(flags)}`
}

const help = (): string => `Usage: sammc aspect <file|urn> <action> [flags]

Works on one model, with the grammar of ESMF's samm command. A flag's value follows a space or "=".

${[...ACTIONS].map(describeAction).join('\n')}
Flags of every action:
${describeFlags(sharedFlags)}`

function refuseCall(model: string | undefined, name: string): never {
  const instead = LACKING.get(name)
  if (instead !== undefined) {
    const message = `sammc does not have ESMF's command "aspect ${name}". ${instead}`
    throw new UsageError(message.trimEnd())
  }
  const actions = `The actions are: ${[...ACTIONS.keys()].join(', ')}.`
  const startsWithAction = model === 'to' || model === 'edit' || ACTIONS.has(model ?? '')
  if (!name || startsWithAction)
    throw new UsageError(
      `Name a model and then an action, as in "sammc aspect Movement.ttl validate". ${actions}`,
    )
  const [near] = nearest(name, ACTIONS.keys())
  const hint = didYouMean(near && `"${near}"`) ?? actions
  throw new UsageError(`There is no action "${name}". ${hint}`)
}

async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = splitCall(args)
  if (words.includes('help')) {
    process.stdout.write(help())
    return 0
  }
  const [model, ...actionWords] = words
  const length = actionWords[0] === 'to' || actionWords[0] === 'edit' ? 2 : 1
  const name = actionWords.slice(0, length).join(' ')
  const action = ACTIONS.get(name)
  if (model === undefined || !action) return refuseCall(model, name)
  return action.run(model, [...actionWords.slice(length), ...flags])
}

export default { help, run } satisfies CommandHandler
