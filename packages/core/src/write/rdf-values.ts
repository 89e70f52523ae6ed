export interface RdfLiteral {
  readonly kind: 'literal'
  readonly lexical: string
  /** The full IRI. */
  readonly datatype: string
  readonly language?: string
}

/** The object of a triple, before it is known whether that becomes a quad or text. */
export type RdfValue =
  | RdfLiteral
  | { readonly kind: 'iri'; readonly iri: string }
  | { readonly kind: 'label'; readonly label: string }
  | { readonly kind: 'list'; readonly items: readonly RdfValue[] }
  | { readonly kind: 'node'; readonly facts: readonly Fact[] }

export interface Fact {
  readonly predicate: string
  readonly object: RdfValue
}

/** A subject, with all that is said of it. */
export interface Description {
  readonly subject: Extract<RdfValue, { kind: 'iri' | 'label' }>
  readonly facts: readonly Fact[]
}
