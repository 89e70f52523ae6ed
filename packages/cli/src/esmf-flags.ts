import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'
import { UsageError } from './command.ts'

// ESMF's `samm` has flags with one dash and several letters (`-sv`), which parsers for Node read as a cluster (`-s -v`).

export interface Flag {
  /** Every spelling, such as `['--output', '-o']`. Messages use the first. */
  readonly names: readonly string[]
  /** What the help calls its value, such as `FILE`. A flag without one is a switch. */
  readonly value?: string
  /** It can be repeated, and takes every word up to the next flag. */
  readonly several?: true
  readonly help: string
}

export type Flags = Readonly<Record<string, Flag>>

export type FlagValues<Known extends Flags> = {
  readonly [Key in keyof Known]: Known[Key] extends { several: true }
    ? readonly string[]
    : Known[Key] extends { value: string }
      ? string | undefined
      : boolean
}

/** ESMF's flags for its own log and colours. They are taken anywhere, and change nothing. */
export const WITHOUT_EFFECT = /^(-v+|--verbose|-D|--disable-color)$/

const isFlag = (arg: string): boolean => arg.startsWith('-') && arg !== '-'

/** Parts a call into its leading words, such as `Movement.ttl to openapi`, and the flags after them. */
export function splitCall(args: readonly string[]): { words: string[]; flags: string[] } {
  const kept = args.filter((arg) => !WITHOUT_EFFECT.test(arg))
  const first = kept.findIndex(isFlag)
  return first < 0
    ? { words: kept, flags: [] }
    : { words: kept.slice(0, first), flags: kept.slice(first) }
}

interface Match {
  readonly key: string
  /** The value that is part of the argument, as in `-o=out.json` or `-oout.json`. */
  readonly attached?: string
}

function matchesOf(arg: string, known: Flags): Match[] | undefined {
  const keyOf = (name: string): string | undefined =>
    Object.keys(known).find((key) => known[key]!.names.includes(name))
  const [, name = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(arg)!
  const whole = keyOf(name)
  if (whole) return [{ key: whole, attached }]
  const first = keyOf(arg.slice(0, 2))
  if (!first) return undefined
  if (known[first]!.value) return [{ key: first, attached: arg.slice(2) }]
  const others = matchesOf(`-${arg.slice(2)}`, known)
  return others && [{ key: first }, ...others]
}

function switchValue({ names: [name] }: Flag, attached = 'true'): boolean {
  if (!/^(true|false)$/i.test(attached))
    throw new UsageError(
      `${name} is a switch: its value can be true or false, but not "${attached}".`,
    )
  return attached.toLowerCase() === 'true'
}

/**
 * Reads `-b URL`, `-b=URL`, `-bURL`, `-sv`, `--json=false` and clusters such as `-jq`. `lacking` has the flags that ESMF has and we
 * do not, with what to do instead as their `help`. Throws a `UsageError` for a wrong call.
 */
export function readFlags<const Known extends Flags>(
  args: readonly string[],
  known: Known,
  lacking: readonly Flag[] = [],
): FlagValues<Known> {
  const given = new Map<string, boolean | string | string[]>()
  const rest = [...args]
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!isFlag(arg)) throw new UsageError(`"${arg}" belongs to no flag.`)
    const name = arg.split('=')[0]!
    const lacked = lacking.find(({ names }) => names.includes(name))
    if (lacked)
      throw new UsageError(`sammc does not have ESMF's flag ${lacked.names[0]}. ${lacked.help}`)
    for (const { key, attached } of matchesOf(arg, known) ?? refuse(name, known)) {
      const flag = known[key]!
      if (!flag.value) {
        given.set(key, switchValue(flag, attached))
        continue
      }
      const values = attached === undefined ? [] : [attached]
      while (rest.length && !isFlag(rest[0]!) && (flag.several || !values.length))
        values.push(rest.shift()!)
      if (!values.length)
        throw new UsageError(`${flag.names[0]} needs a value: ${name} ${flag.value}`)
      if (given.has(key) && !flag.several)
        throw new UsageError(`${flag.names[0]} can be given only once.`)
      given.set(
        key,
        flag.several
          ? [...((given.get(key) as string[] | undefined) ?? []), ...values]
          : values[0]!,
      )
    }
  }
  const absent = ({ several, value }: Flag): [] | undefined | false =>
    several ? [] : value ? undefined : false
  return Object.fromEntries(
    Object.entries(known).map(([key, flag]) => [key, given.get(key) ?? absent(flag)]),
  ) as FlagValues<Known>
}

function refuse(name: string, known: Flags): never {
  const [suggestion] = name.startsWith('--')
    ? nearest(
        name,
        Object.values(known).flatMap(({ names }) => names),
      )
    : []
  throw new UsageError(
    `This command has no flag ${name}. ${didYouMean(suggestion) ?? ''}`.trimEnd(),
  )
}

/** The lines for a command's help. */
export function describeFlags(known: Flags): string {
  const lineOf = ({ names, value, several, help }: Flag): string =>
    `  ${`${names.toReversed().join(', ')}${value ? ` ${value}` : ''}${several ? '...' : ''}`.padEnd(36)} ${help}\n`
  return Object.values(known).map(lineOf).join('')
}
