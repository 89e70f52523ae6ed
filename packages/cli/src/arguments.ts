import { parseArgs } from 'node:util'
import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { UsageError } from './command.ts'

/** A switch, a flag with a value, one that can be repeated, or one whose value is among those listed. */
type FlagKind = 'switch' | 'value' | 'values' | readonly string[]

type ValueOf<Kind extends FlagKind> = Kind extends 'switch'
  ? boolean
  : Kind extends 'values'
    ? string[] | undefined
    : Kind extends readonly (infer Choice)[]
      ? Choice | undefined
      : string | undefined

export interface Arguments<Known extends Record<string, FlagKind>> {
  readonly words: string[]
  readonly flags: { readonly [Name in keyof Known]: ValueOf<Known[Name]> }
}

export function choiceOf<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  if ((choices as readonly string[]).includes(value)) return value as Choice
  throw new UsageError(
    `${flag} has no value "${value}". ${didYouMean(nearest(value, choices)[0]) ?? `It takes ${choices.join(', ')}.`}`,
  )
}

function unknownFlag(flag: string, known: readonly string[]): UsageError {
  const [suggestion] = nearest(
    flag,
    known.map((name) => `--${name}`),
  )
  return new UsageError(
    `This command has no flag ${flag}. ${didYouMean(suggestion) ?? ''}`.trimEnd(),
  )
}

/** Reads `word --flag value --flag=value --switch`, in any order. Throws a `UsageError` for a wrong call. */
export function parseArguments<const Known extends Record<string, FlagKind>>(
  args: readonly string[],
  known: Known,
): Arguments<Known> {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, kind]) => [
      name,
      { type: kind === 'switch' ? 'boolean' : 'string' } as const,
    ]),
  )
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
    allowPositionals: true,
  })
  const switches = Object.keys(known).filter((name) => known[name] === 'switch')
  const flags: Record<string, unknown> = Object.fromEntries(switches.map((name) => [name, false]))
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const kind = Object.hasOwn(known, name) ? known[name] : undefined
    if (!kind) throw unknownFlag(rawName, Object.keys(known))
    if (kind === 'switch' && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    if (kind === 'switch') flags[name] = true
    else if (!value || (!inlineValue && value.startsWith('--')))
      throw new UsageError(`${rawName} needs a value.`)
    else if (kind === 'values')
      flags[name] = [...((flags[name] as string[] | undefined) ?? []), value]
    else flags[name] = kind === 'value' ? value : choiceOf(rawName, value, kind)
  }
  return { words: positionals, flags } as Arguments<Known>
}
