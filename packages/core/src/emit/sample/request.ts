import type { Random } from './random.ts'

/** What a scalar value is wanted for. */
export interface ValueRequest {
  /** The name of its Property in lower-case words, such as `serial number`. */
  readonly words: string
  readonly random: Random
  /**
   * 0 for a value that stands alone. It grows while the members of a Set turn out equal, and the
   * choice of values must widen with it.
   */
  readonly variation: number
  /** A text need not match its patterns as a whole. */
  readonly allowsPartialMatch?: boolean
}

export const splitIntoWords = (name: string): string =>
  name
    .replace(/([a-z0-9])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .replace(/[_-]+/g, ' ')
    .trim()
    .toLowerCase()
