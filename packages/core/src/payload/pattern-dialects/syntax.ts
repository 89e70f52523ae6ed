import { parseRanges, type Range } from './ranges.ts'

/** The characters that one position of a text may have. */
export type CharacterSet =
  | { readonly kind: 'ranges'; readonly ranges: readonly Range[] }
  /**
   * One that JavaScript has too, such as `\d` or `\p{L}`. With `ranges`, we can compute with it.
   */
  | { readonly kind: 'escape'; readonly source: string; readonly ranges?: readonly Range[] }
  | { readonly kind: 'union'; readonly members: readonly CharacterSet[] }
  | { readonly kind: 'intersection'; readonly left: CharacterSet; readonly right: CharacterSet }
  | { readonly kind: 'complement'; readonly of: CharacterSet }

export const setOf = (ranges: string): CharacterSet => ({
  kind: 'ranges',
  ranges: parseRanges(ranges),
})
export const unionOf = (...members: CharacterSet[]): CharacterSet => ({ kind: 'union', members })
export const complementOf = (of: CharacterSet): CharacterSet => ({ kind: 'complement', of })

export interface Group {
  readonly kind: 'group'
  /** As JavaScript writes it, such as `(?:`. Java's atomic group keeps its `(?>`. */
  readonly opening: string
  readonly captures: boolean
  readonly alternatives: readonly (readonly Part[])[]
}

export interface Repetition {
  readonly kind: 'repetition'
  readonly part: Part
  readonly min: number
  readonly max: number
  readonly mode: 'greedy' | 'lazy' | 'possessive'
}

/** A part of a pattern, with the flags that were in force already applied to it. */
export type Part =
  | Group
  | Repetition
  | { readonly kind: 'set'; readonly set: CharacterSet }
  /** JavaScript that matches one character, or one line break. */
  | { readonly kind: 'atom'; readonly source: string }
  /** JavaScript that matches a position. */
  | { readonly kind: 'assertion'; readonly source: string }
  /** To a group, by its number in the model's pattern. */
  | { readonly kind: 'backreference'; readonly group: number }

/** Ends a translation. The message completes the sentence "The pattern cannot be used: ...". */
export class PatternError extends Error {
  /** The text is no regular expression at all, rather than one that JavaScript cannot express. */
  readonly isMalformed: boolean

  constructor(reason: string, isMalformed: boolean) {
    super(reason)
    this.isMalformed = isMalformed
  }
}

export const malformed = (reason: string): PatternError => new PatternError(reason, true)

export const unsupported = (what: string): PatternError =>
  new PatternError(`JavaScript has nothing like ${what}`, false)

export function isLegalJavaScript(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags)
    return true
  } catch {
    return false
  }
}
