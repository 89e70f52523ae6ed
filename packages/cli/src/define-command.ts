import {
  CommanderError,
  Option,
  type Command,
  type OptionValues,
} from '@commander-js/extra-typings'
import {
  beforeDashes,
  unknownName,
  UsageError,
  type CommandHandler,
  type ExitCode,
} from './command.ts'

const HELP_WIDTH = 100

/**
 * Joins a command's declaration, from which its help and the types of its flags follow, with the
 * function that does its work. `words` are the arguments that belong to no flag, and
 * `afterDashes` those among them that follow `--`.
 */
export function defineCommand<Flags extends OptionValues>(
  declaration: Command<[], Flags>,
  run: (words: string[], flags: Flags, afterDashes: string[]) => Promise<ExitCode>,
): CommandHandler {
  declaration
    .helpOption(false)
    .configureHelp({ helpWidth: HELP_WIDTH })
    .configureOutput({ outputError: () => {} })
    .allowExcessArguments()
    .exitOverride()
  return {
    help: () => declaration.helpInformation(),
    run(args) {
      parse(declaration, args)
      const afterDashes = args.slice(beforeDashes(args).length + 1)
      return run(declaration.args, declaration.opts(), afterDashes)
    },
  }
}

/** The parser of a flag that can be repeated. */
export function repeatable(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value]
}

/** A flag whose value is one of a list. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- commander infers it
export function choiceFlag<const Usage extends string, const Choice extends string>(
  usage: Usage,
  description: string,
  choices: readonly Choice[],
) {
  const option = new Option(usage, description)
  return option.argParser((value) => checkChoice(`--${option.name()}`, value, choices))
}

function checkChoice<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value)
  if (choice !== undefined) return choice
  const message = `${flag} has no value "${value}".`
  throw unknownName(message, value, choices, `It takes ${choices.join(', ')}.`)
}

function parse(declaration: Command<[], OptionValues>, args: readonly string[]): void {
  refuseMissingValues(declaration.options, args)
  try {
    declaration.parse(args, { from: 'user' })
  } catch (error) {
    throw error instanceof CommanderError ? toUsageError(error, declaration.options) : error
  }
}

/** commander would read `--out --watch` as a folder named "--watch", and takes an empty value. */
function refuseMissingValues(options: readonly Option[], args: readonly string[]): void {
  const flagsWithValue = options.filter(({ required }) => required).map(({ long }) => long)
  for (const [index, arg] of beforeDashes(args).entries()) {
    const flag = arg.replace(/=$/, '')
    if (!flagsWithValue.includes(flag)) continue
    const value = arg.endsWith('=') ? '' : args[index + 1]
    if (!value || value.startsWith('--')) throw new UsageError(`${flag} needs a value.`)
  }
}

function toUsageError({ code, message }: CommanderError, options: readonly Option[]): UsageError {
  if (code !== 'commander.unknownOption') return new UsageError(toSentence(message))
  const flag = /'(-[^'=]*)/.exec(message)?.[1] ?? ''
  const known = options.flatMap(({ long }) => long ?? [])
  if (known.includes(flag)) return new UsageError(`${flag} takes no value.`)
  return unknownName(`This command has no flag ${flag}.`, flag, known)
}

function toSentence(message: string): string {
  const text = message.replace(/^error: /, '').replace(/\.$/, '')
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`
}
