export type Severity = 'error' | 'warning'

/** One entry of the catalogue. `Data` is what its diagnostics carry besides their message. */
export interface Rule<Data, Code extends string = string> {
  /** ESMF's code where it has one for the fault. Several rules can share a code. */
  readonly code: Code
  /** How `validate` reports it. */
  readonly severity: Severity
  /**
   * The fault leaves the result undefined, so a build cannot go on. Any other error is a warning
   * in a build. With `sometimes`, the diagnostic's `data.blocks` says which it is.
   */
  readonly blocks?: true | 'sometimes'
  /** Advice on style: quiet in builds, and for models that the user only depends on. */
  readonly advice?: true
  /** One sentence for the list of codes in the manual. */
  readonly summary: string
  readonly message: (data: Data) => string
  readonly hint?: (data: Data) => string | undefined
}

/** Infers a rule's data from the parameter of its `message`. */
export const rule = <Data, const Code extends string>(
  definition: Rule<Data, Code>,
): Rule<Data, Code> => definition
