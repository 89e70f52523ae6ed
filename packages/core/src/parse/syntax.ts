import type { Span } from './lines.ts'

/** A Turtle file as it is written: nothing is migrated, merged or reordered. */
export interface TurtleTree {
  readonly text: string
  readonly lineStarts: readonly number[]
  readonly statements: readonly (Directive | Block)[]
  /** From the `#` to the end of its line. */
  readonly comments: readonly Span[]
}

/** `@prefix` or `@base`, in either spelling. */
export interface Directive extends Span {
  readonly kind: 'prefix' | 'base'
  /** Without the colon. Empty for a base too. */
  readonly prefix: string
  readonly iri: IriSyntax
}

/** A subject with its attributes, up to and with the closing dot. */
export interface Block extends Span {
  readonly kind: 'block'
  readonly subject: Exclude<TermSyntax, LiteralSyntax>
  readonly pairs: readonly Pair[]
  /**
   * It has a syntax error, and holds what could be made out: an attribute may have no value, and a
   * bracket or the block may end with its last word.
   */
  readonly isBroken?: true
}

export interface Pair {
  /** The keyword `a` is `rdf:type`. */
  readonly predicate: IriSyntax
  readonly objects: readonly TermSyntax[]
}

export interface IriSyntax extends Span {
  readonly kind: 'iri'
  /** In full. */
  readonly iri: string
  /** Set for a prefixed name. */
  readonly prefix?: string
}

/** Its span takes in the language tag or data type. */
export interface LiteralSyntax extends Span {
  readonly kind: 'literal'
  /** With escapes resolved. */
  readonly value: string
  /** As it is written. */
  readonly language?: string
  /** The full IRI, also where the syntax implies it. */
  readonly datatype: string
  /** Set where the data type is written after `^^`. */
  readonly datatypeSyntax?: IriSyntax
}

/** `_:label` */
export interface LabelSyntax extends Span {
  readonly kind: 'label'
  readonly label: string
}

/** `[ ... ]` */
export interface AnonymousSyntax extends Span {
  readonly kind: 'anonymous'
  readonly pairs: readonly Pair[]
}

/** `( ... )` */
export interface ListSyntax extends Span {
  readonly kind: 'list'
  readonly items: readonly TermSyntax[]
}

export type TermSyntax = IriSyntax | LiteralSyntax | LabelSyntax | AnonymousSyntax | ListSyntax
