import { version } from '@samm/compiler/version.ts'
import { beforeDashes, ConfigError, unknownName, UsageError, type ExitCode } from './command.ts'
import { commands } from './commands.ts'
import { WITHOUT_EFFECT } from './esmf-flags.ts'
import { guardStandardStreams } from './standard-streams.ts'

const summaries = [...commands].map(([name, { summary }]) => `  ${name.padEnd(10)} ${summary}`)

const help = `sammc ${version}: the compiler for SAMM Aspect Models

Usage: sammc <command> [arguments]

${summaries.join('\n')}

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
  const names = [...commands.keys()]
  if (name === undefined) throw new UsageError(`Name a command: ${names.join(', ')}.`)
  // Before a command, `-v` is ESMF's flag for its log.
  const wantsVersion = name === '--version' || name === '-V' || (name === '-v' && !args.length)
  if (wantsVersion) return print(`${version}\n`)
  if (name === 'help' || isHelpFlag(name))
    return args.length ? dispatch([...args, '--help']) : print(help)
  if (WITHOUT_EFFECT.test(name)) return dispatch(args)

  const entry = commands.get(name)
  if (!entry) throw unknownName(`There is no command "${name}".`, name, names)
  const { default: command } = await entry.load()
  return beforeDashes(args).some(isHelpFlag) ? print(command.help()) : command.run(args)
}

async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args)
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof ConfigError)) throw error
    const { printDiagnostics, printMessage } = await import('@samm/compiler/terminal/printing.ts')
    if (error instanceof ConfigError) {
      printDiagnostics(error.diagnostics)
      return 2
    }
    const [name = ''] = args
    printMessage(error.message)
    printMessage(commands.has(name) ? `See: sammc ${name} --help` : 'See: sammc --help')
    return 2
  }
}

guardStandardStreams()
process.exitCode = await main(process.argv.slice(2))
