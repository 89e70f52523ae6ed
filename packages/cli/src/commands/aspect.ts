import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { sharedFlags, type Action } from '../aspect/action.ts'
import { prettyPrint } from '../aspect/prettyprint.ts'
import { toAas } from '../aspect/to-aas.ts'
import { toAsyncApi, toOpenApi } from '../aspect/to-apis.ts'
import { toDiagram, toHtml } from '../aspect/to-docs.ts'
import { toJson, toSchema, toTypeScript } from '../aspect/to-payloads.ts'
import { validate } from '../aspect/validate.ts'
import { UsageError, type ExitCode } from '../command.ts'
import { describeFlags, splitCall } from '../esmf-flags.ts'

const ACTIONS = new Map<string, Action>([
  ['validate', validate],
  ['prettyprint', prettyPrint],
  ['to schema', toSchema],
  ['to json', toJson],
  ['to ts', toTypeScript],
  ['to openapi', toOpenApi],
  ['to asyncapi', toAsyncApi],
  ['to html', toHtml],
  ['to svg', toDiagram('svg')],
  ['to png', toDiagram('png')],
  ['to aas', toAas],
])

/** ESMF's commands that we do not have, with what comes nearest. */
const LACKING = new Map([
  ['to java', 'For TypeScript, use "to ts".'],
  ['to jsonld', 'The function loadGraph gives the triples, for any RDF library.'],
  ['to sql', ''],
  ['to parquet', 'For a sample as JSON, use "to json".'],
  ['edit move', ''],
  ['edit newversion', 'To learn which version a change needs, use "sammc diff".'],
  ['usage', ''],
])

export const help = `Usage: sammc aspect <file|urn> <action> [flags]

Works on one model, with the grammar of ESMF's samm command. A flag's value follows a space or "=".

${[...ACTIONS].map(([name, { summary, flags }]) => `${name.padEnd(38)} ${summary}\n${describeFlags(flags)}`).join('\n')}
Flags of every action:
${describeFlags(sharedFlags)}`

export async function run(args: readonly string[]): Promise<ExitCode> {
  const {
    words: [model, ...words],
    flags,
  } = splitCall(args)
  if (model === 'help' || words.includes('help')) {
    process.stdout.write(help)
    return 0
  }
  const length = words[0] === 'to' || words[0] === 'edit' ? 2 : 1
  const name = words.slice(0, length).join(' ')
  const action = ACTIONS.get(name)
  if (model !== undefined && action) return action.run(model, [...words.slice(length), ...flags])
  if (LACKING.has(name))
    throw new UsageError(
      `sammc does not have ESMF's command "aspect ${name}". ${LACKING.get(name)}`.trimEnd(),
    )

  const actions = `The actions are: ${[...ACTIONS.keys()].join(', ')}.`
  if (!name || model === 'to' || ACTIONS.has(model!))
    throw new UsageError(
      `Name a model and then an action, as in "sammc aspect Movement.ttl validate". ${actions}`,
    )
  throw new UsageError(
    `There is no action "${name}". ${didYouMean(nearest(name, ACTIONS.keys()).map((near) => `"${near}"`)[0]) ?? actions}`,
  )
}
