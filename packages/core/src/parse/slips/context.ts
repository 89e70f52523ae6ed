import type { Span } from '../lines.ts'
import type { Token } from '../tokens.ts'

/** What the grammar wanted where it had to stop. */
export type Expectation =
  | 'element'
  | 'attribute'
  | 'value'
  | 'list member'
  | 'end of statement'
  | 'end of node'
  | 'prefix'
  | 'IRI'
  | 'end of directive'

/** A syntax error, with what is needed to tell which slip of the pen caused it. */
export interface SyntaxFault {
  readonly expected: Expectation
  readonly found: Token
  /** The text from `found` on. */
  readonly rest: string
  /** The tokens of the statement before `found`. */
  readonly read: readonly Token[]
  /** The tokens after `found`. There are none after text that cannot be read. */
  readonly ahead: readonly Token[]
  /** The last token of the statement before, and whether that was a directive. */
  readonly earlier?: { readonly end: Token; readonly isDirective: boolean }
  /** The innermost bracket that is still open. */
  readonly bracket?: Token
  textOf(token: Token): string
  lineOf(token: Token): number
  /** Whether a token stands at the very start of its line, as the name of an element does. */
  startsLine(token: Token): boolean
  /** Whether a token is `a`, or one of SAMM's attributes. */
  isAttribute(token: Token | undefined): boolean
}

/** A hint, with the sign that belongs in place of a span. The span is empty for a missing sign. */
export interface Advice {
  readonly hint: string
  readonly repair?: Span & { readonly sign: string }
}

export const replacing = ({ start, end }: Token, sign: string, hint: string): Advice => ({
  hint,
  repair: { start, end, sign },
})

export const adding = (sign: string, { end }: Token, hint: string): Advice => ({
  hint,
  repair: { start: end, end, sign },
})

/** Gives a hint if the fault is the slip that it knows. */
export type Slip = (fault: SyntaxFault) => string | Advice | undefined
