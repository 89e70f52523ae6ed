import { unknownName, UsageError } from './command.ts'

// ESMF's `samm` has flags with one dash and several letters (`-sv`), which parsers for Node read as
// a cluster (`-s -v`).

export interface Flag {
  /** Every spelling, such as `['--output', '-o']`. Messages use the first. */
  readonly names: readonly string[]
  /** What the help calls its value, such as `FILE`. A flag without one is a switch. */
  readonly value?: string
  /** It can be repeated, and takes every word up to the next flag. */
  readonly several?: true
  /** A switch that is on unless it is given as `=false`. */
  readonly isOn?: true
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

/** Splits a call into its leading words, such as `Movement.ttl to json`, and the flags after. */
export function splitCall(args: readonly string[]): { words: string[]; flags: string[] } {
  const kept = args.filter((arg) => !WITHOUT_EFFECT.test(arg))
  const first = kept.findIndex(isFlag)
  return first < 0
    ? { words: kept, flags: [] }
    : { words: kept.slice(0, first), flags: kept.slice(first) }
}

interface Match {
  readonly key: string
  readonly flag: Flag
  /** The value that is part of the argument, as in `-o=out.json` or `-oout.json`. */
  readonly attached?: string
}

function splitAtEquals(arg: string): { name: string; attached?: string } {
  const at = arg.indexOf('=')
  return at < 0 ? { name: arg } : { name: arg.slice(0, at), attached: arg.slice(at + 1) }
}

function findFlag(name: string, known: Flags): Match | undefined {
  const entry = Object.entries(known).find(([, { names }]) => names.includes(name))
  return entry && { key: entry[0], flag: entry[1] }
}

/** Takes the words that can be no flag's value: those at the start, and those after a switch. */
export function takeWords(
  args: readonly string[],
  known: Flags,
): { words: string[]; rest: string[] } {
  const words: string[] = []
  const rest: string[] = []
  let isFree = true
  for (const arg of args) {
    if (isFlag(arg)) isFree = !findFlag(splitAtEquals(arg).name, known)?.flag.value
    if (isFree && !isFlag(arg)) words.push(arg)
    else rest.push(arg)
  }
  return { words, rest }
}

/** Whether the letters after a short flag are the rest of an unknown flag, and not a value. */
function continuesName(rest: string, flag: Flag, next: string | undefined): boolean {
  const { name, attached } = splitAtEquals(rest)
  if (!/^[a-z-]+$/i.test(name)) return false
  // As in `-oap=/x` and `-oap /x`, a value follows.
  if (attached !== undefined || (next !== undefined && !isFlag(next))) return true
  // ESMF's short flags have up to three letters, and hardly a file has a name of two.
  const takesPath = flag.value === 'FILE' || flag.value === 'DIR'
  return takesPath && name.length <= 2
}

/** The flags that one argument stands for: several for a cluster, and none if one is unknown. */
function matchFlags(arg: string, next: string | undefined, known: Flags): Match[] {
  const { name, attached } = splitAtEquals(arg)
  const whole = findFlag(name, known)
  if (whole) return [{ ...whole, attached }]
  const first = findFlag(arg.slice(0, 2), known)
  if (!first) return []
  const rest = arg.slice(2)
  if (first.flag.value)
    return continuesName(rest, first.flag, next) ? [] : [{ ...first, attached: rest }]
  const others = matchFlags(`-${rest}`, next, known)
  return others.length ? [first, ...others] : []
}

function readSwitch({ flag, attached = 'true' }: Match): boolean {
  if (/^(true|false)$/i.test(attached)) return attached.toLowerCase() === 'true'
  throw new UsageError(
    `${flag.names[0]} is a switch: its value can be true or false, but not "${attached}".`,
  )
}

/** Gives a flag's values, and removes those from `rest` that are arguments of their own. */
function takeValues({ flag, attached }: Match, rest: string[]): string[] {
  const values = attached === undefined ? [] : [attached]
  const nextFlag = rest.findIndex(isFlag)
  const available = nextFlag < 0 ? rest.length : nextFlag
  const wanted = flag.several ? available : Math.min(available, 1 - values.length)
  return [...values, ...rest.splice(0, wanted)]
}

function refuseUnknown(name: string, known: Flags): never {
  const names = Object.values(known).flatMap((flag) => flag.names)
  // Among flags of two or three letters, every one is near.
  const candidates = name.startsWith('--') ? names : []
  throw unknownName(`This command has no flag ${name}.`, name, candidates)
}

/**
 * Reads `-b URL`, `-b=URL`, `-bURL`, `-sv`, `--json=false` and clusters such as `-jq`. `lacking`
 * has the flags that ESMF has and we do not, with what to do instead as their `help`. Throws a
 * `UsageError` for a wrong call.
 */
export function readFlags<const Known extends Flags>(
  args: readonly string[],
  known: Known,
  lacking: readonly Flag[] = [],
): FlagValues<Known> {
  const switches = new Map<string, boolean>()
  const values = new Map<string, string[]>()
  const rest = [...args]
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (!isFlag(arg)) throw new UsageError(`"${arg}" belongs to no flag.`)
    const { name } = splitAtEquals(arg)
    const lacked = lacking.find(({ names }) => names.includes(name))
    if (lacked)
      throw new UsageError(`sammc does not have ESMF's flag ${lacked.names[0]}. ${lacked.help}`)
    const matches = matchFlags(arg, rest[0], known)
    if (!matches.length) refuseUnknown(name, known)

    for (const match of matches) {
      const { key, flag } = match
      if (!flag.value) {
        switches.set(key, readSwitch(match))
        continue
      }
      const taken = takeValues(match, rest)
      if (!taken.length)
        throw new UsageError(`${flag.names[0]} needs a value: ${name} ${flag.value}`)
      if (values.has(key) && !flag.several)
        throw new UsageError(`${flag.names[0]} can be given only once.`)
      values.set(key, [...(values.get(key) ?? []), ...taken])
    }
  }

  function valueOf(key: string, flag: Flag): unknown {
    if (flag.several) return values.get(key) ?? []
    return flag.value ? values.get(key)?.[0] : (switches.get(key) ?? flag.isOn ?? false)
  }
  const entries = Object.entries(known).map(([key, flag]) => [key, valueOf(key, flag)])
  return Object.fromEntries(entries) as FlagValues<Known>
}

function describeFlag({ names, value, several, help }: Flag): string {
  let usage = names.toReversed().join(', ')
  if (value) usage += ` ${value}`
  if (several) usage += '...'
  return `  ${usage.padEnd(36)} ${help}\n`
}

/** The lines for a command's help. */
export function describeFlags(known: Flags): string {
  return Object.values(known).map(describeFlag).join('')
}
