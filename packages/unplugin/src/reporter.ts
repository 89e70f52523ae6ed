import { isError, type Diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'

/**
 * A fault of the user's. Bundlers print it without a stack, which would only point into this
 * plugin.
 */
export class BuildError extends Error {
  /** webpack and Rspack read this. */
  readonly hideStack = true
  /**
   * Rollup's form of a place, whose columns start at 0. Vite's overlay makes it a link into the
   * editor.
   */
  loc?: { readonly file: string; readonly line: number; readonly column: number }
  /** The message has the code frames. Without this, Vite would add one more. */
  readonly frame = ' '

  constructor(message: string, { path, line, column = 1 }: Partial<Location> = {}) {
    super(message)
    if (path && line) this.loc = { file: path, line, column: column - 1 }
    this.stack = ''
  }
}

/**
 * The messages of one build. Many modules and artifacts come from one model, and each of them
 * carries its diagnostics.
 */
export class Reporter {
  readonly describe: (diagnostic: Diagnostic) => string
  /** For a tool that shows an error badly as it is. */
  adaptError?: (error: BuildError) => void
  readonly #seen = new Set<string>()

  constructor(describe: (diagnostic: Diagnostic) => string) {
    this.describe = describe
  }

  /** Those that this build has not met yet. */
  takeUnseen(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter(({ path, line, column, message }) => {
      const key = JSON.stringify([path, line, column, message])
      const isNew = !this.#seen.has(key)
      this.#seen.add(key)
      return isNew
    })
  }

  /** Passes on the new warnings, and throws all errors as one. */
  check(diagnostics: readonly Diagnostic[], warn: (text: string) => void): void {
    for (const diagnostic of this.takeUnseen(diagnostics)) {
      if (!isError(diagnostic)) warn(this.describe(diagnostic))
    }
    const errors = diagnostics.filter(isError)
    if (errors.length) throw this.errorOf(errors)
  }

  errorOf(errors: readonly Diagnostic[]): BuildError {
    const error = new BuildError(errors.map(this.describe).join('\n\n'), errors[0])
    this.adaptError?.(error)
    return error
  }

  /** For a channel that takes any number of errors: each new diagnostic once. */
  report(
    diagnostics: readonly Diagnostic[],
    channel: Record<'error' | 'warn', (text: string) => void>,
  ): void {
    for (const diagnostic of this.takeUnseen(diagnostics)) {
      if (isError(diagnostic)) channel.error(this.describe(diagnostic))
      else channel.warn(this.describe(diagnostic))
    }
  }

  reset(): void {
    this.#seen.clear()
  }
}
