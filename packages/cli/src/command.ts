import { SammError } from '@samm/core/diagnostics/result.ts'
import { didYouMean, nearest } from '@samm/core/diagnostics/suggest.ts'

/** 0: fine. 1: faults in models, or a failed check. 2: a wrong call or configuration. */
export type ExitCode = 0 | 1 | 2

/** The default export of each file in `commands/`. */
export interface CommandHandler {
  /** The text of `sammc <command> --help`. */
  help(): string
  /** Results go to standard output, progress and messages to standard error. */
  run(args: readonly string[]): Promise<ExitCode>
}

/** A wrong call. Its message is printed with a pointer to the help, and the exit code is 2. */
export class UsageError extends Error {}

/**
 * A fault in the options, or models that are not there. Its diagnostics are printed, and the exit
 * code is 2.
 */
export class ConfigError extends SammError {}

/** Nothing after `--` is a flag. */
export function beforeDashes(args: readonly string[]): readonly string[] {
  return args.includes('--') ? args.slice(0, args.indexOf('--')) : args
}

/** The error for a name that is not among the known ones. It suggests one that is near. */
export function unknownName(
  message: string,
  name: string,
  known: Iterable<string>,
  otherwise = '',
): UsageError {
  const [suggestion] = nearest(name, known)
  const hint = didYouMean(suggestion) ?? otherwise
  return new UsageError(`${message} ${hint}`.trimEnd())
}
