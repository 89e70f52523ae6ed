import { sharedFlags } from '../aspect/action.ts'
import { UsageError, type CommandHandler, type ExitCode } from '../command.ts'
import { describeFlags, splitCall } from '../esmf-flags.ts'
import { exportPackage } from '../package/export.ts'
import { importPackage } from '../package/import.ts'

const ACTIONS = new Map([
  ['export', exportPackage],
  ['import', importPackage],
])

const actions = [...ACTIONS].map(
  ([name, { summary, flags }]) => `${name.padEnd(38)} ${summary}\n${describeFlags(flags)}`,
)

const help = `Usage: sammc package <file|urn> export [-o FILE] [flags]
       sammc package <zip|url> import --models-root DIR [flags]

Exchanges models as a namespace package: a zip of <namespace>/<version>/<file>, as in ESMF.

${actions.join('\n')}
Flags of both actions:
${describeFlags(sharedFlags)}`

async function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = splitCall(args)
  if (words.includes('help')) {
    process.stdout.write(help)
    return 0
  }
  const [input, name = '', ...surplus] = words
  const action = ACTIONS.get(name)
  if (!input || !action)
    throw new UsageError('Name a model and then "export", or a zip and then "import".')
  return action.run(input, [...surplus, ...flags])
}

export default { help: () => help, run } satisfies CommandHandler
