import { SammError } from '@samm/core/diagnostics/result.ts'

/** 0: fine. 1: faults in models, or a check found a difference. 2: a wrong call or configuration. */
export type ExitCode = 0 | 1 | 2

/** What each file in `commands/` exports. */
export interface Command {
  /** The text of `sammc <command> --help`. */
  readonly help: string
  /** Results go to standard output, progress and messages to standard error. */
  run(args: readonly string[]): Promise<ExitCode>
}

/** A wrong call. Its message is printed with a pointer to the help, and the exit code is 2. */
export class UsageError extends Error {}

/** A fault in the options, or models that are not there. Its diagnostics are printed, and the exit code is 2. */
export class ConfigError extends SammError {}
