import { readFlags, takeWords, type Flag, type Flags, type FlagValues } from '../esmf-flags.ts'
import type { ExitCode } from '../command.ts'
import { githubFlags } from './github.ts'

/** What follows the model in a call, such as `validate` or `to openapi`. */
export interface Action {
  readonly summary: string
  /** Those besides the shared ones. */
  readonly flags: Flags
  run(model: string, args: readonly string[]): Promise<ExitCode>
}

export const sharedFlags = {
  modelsRoots: {
    names: ['--models-root', '-mr'],
    value: 'DIR',
    several: true,
    help: 'More folders in which to look for model elements',
  },
  resolvers: {
    names: ['--custom-resolver'],
    value: 'COMMAND',
    several: true,
    help: 'A program that is given a URN, and prints its Turtle',
  },
  ...githubFlags,
  details: { names: ['--details'], help: 'Show each fault with its source and a hint' },
} as const satisfies Flags

export type SharedFlags = FlagValues<typeof sharedFlags>

export const outputFlag = {
  names: ['--output', '-o'],
  value: 'FILE',
  help: 'Default: standard output',
} as const satisfies Flag
export const languageFlag = {
  names: ['--language', '-l'],
  value: 'TAG',
  help: 'Of names and descriptions. Default: en',
} as const satisfies Flag

interface Definition<Own extends Flags> {
  readonly summary: string
  readonly flags: Own
  /** ESMF's flags that we do not have. */
  readonly lacking?: readonly Flag[]
  /** Words that belong to no flag are its arguments, and no mistake. */
  readonly takesWords?: boolean
  run(model: string, flags: FlagValues<Own> & SharedFlags, words: string[]): Promise<ExitCode>
}

export function defineAction<const Own extends Flags>(definition: Definition<Own>): Action {
  const { summary, flags, lacking = [], takesWords } = definition
  return {
    summary,
    flags,
    run(model, args) {
      const known = { ...flags, ...sharedFlags }
      const { words, rest } = takesWords ? takeWords(args, known) : { words: [], rest: args }
      const values = readFlags(rest, known, lacking)
      return definition.run(model, values as FlagValues<Own> & SharedFlags, words)
    },
  }
}
