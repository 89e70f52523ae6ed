import { setFlagsFromString } from 'node:v8'
import { version } from '@samm/compiler/version.ts'
import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { ConfigError, UsageError, type Command, type ExitCode } from './command.ts'
import { WITHOUT_EFFECT } from './esmf-flags.ts'

// Each command is loaded only when it is called, which keeps the start short.
const commands = new Map<
  string,
  { readonly summary: string; readonly load: () => Promise<Command> }
>([
  [
    'init',
    {
      summary: 'Set up a project: a configuration and an example model',
      load: () => import('./commands/init.ts'),
    },
  ],
  [
    'build',
    {
      summary: 'Write types, schemas and other artifacts',
      load: () => import('./commands/build.ts'),
    },
  ],
  [
    'validate',
    { summary: 'Check that models follow SAMM', load: () => import('./commands/validate.ts') },
  ],
  [
    'format',
    { summary: 'Lay out models in the standard way', load: () => import('./commands/format.ts') },
  ],
  [
    'migrate',
    {
      summary: 'Bring models to the newest SAMM version',
      load: () => import('./commands/migrate.ts'),
    },
  ],
  [
    'diff',
    { summary: 'Compare two versions of an Aspect', load: () => import('./commands/diff.ts') },
  ],
  [
    'verify',
    {
      summary: 'Check JSON payloads against an Aspect',
      load: () => import('./commands/verify.ts'),
    },
  ],
  [
    'aspect',
    {
      summary: "Work on one model, with the words and flags of ESMF's samm",
      load: () => import('./commands/aspect.ts'),
    },
  ],
  [
    'aas',
    {
      summary: 'Turn Asset Administration Shell templates into models',
      load: () => import('./commands/aas.ts'),
    },
  ],
])

const help = `sammc ${version}: the compiler for SAMM Aspect Models

Usage: sammc <command> [arguments]

${[...commands].map(([name, { summary }]) => `  ${name.padEnd(10)} ${summary}\n`).join('')}
  sammc <command> --help   The arguments of a command
  sammc --version          The version

Exit codes: 0 fine, 1 faults in models or a failed check, 2 a wrong call or configuration.
`

const isHelpFlag = (arg: string): boolean => arg === '--help' || arg === '-h'

function print(text: string): ExitCode {
  process.stdout.write(text)
  return 0
}

async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  if (name === undefined)
    throw new UsageError(`Name a command: ${[...commands.keys()].join(', ')}.`)
  if (name === '--version' || name === '-V' || (name === '-v' && !args.length))
    return print(`${version}\n`)
  if (name === 'help' || isHelpFlag(name))
    return args.length ? dispatch([...args, '--help']) : print(help)
  if (WITHOUT_EFFECT.test(name)) return dispatch(args)
  if (name === 'package' || name === 'import')
    throw new UsageError(`sammc does not have ESMF's command "${name}".`)
  const command = await commands.get(name)?.load()
  if (!command)
    throw new UsageError(
      `There is no command "${name}". ${didYouMean(nearest(name, commands.keys())[0]) ?? ''}`.trimEnd(),
    )
  return args.some(isHelpFlag) ? print(command.help) : command.run(args)
}

async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args)
  } catch (error) {
    const [name = ''] = args
    if (error instanceof UsageError)
      process.stderr.write(
        `${error.message}\nSee: sammc ${commands.has(name) ? `${name} ` : ''}--help\n`,
      )
    else if (error instanceof ConfigError)
      (await import('@samm/compiler/terminal/printing.ts')).printDiagnostics(error.diagnostics)
    else throw error
    return 2
  }
}

// A reader such as `head` may leave early. The work still finishes, and gives its exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
}

// V8 would let the heap grow to four times what is alive, and a large build keeps much alive: its parsed models.
setFlagsFromString('--heap-growing-percent=40')
// Node 20 optimises so early that most of the result is never needed. Later versions have a cheaper tier, and lack this flag.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=600000')

process.exitCode = await main(process.argv.slice(2))
