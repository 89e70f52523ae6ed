import type { Block, IriSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'

export const blocksOf = ({ statements }: TurtleTree): Block[] =>
  statements.filter((statement) => statement.kind === 'block')

const termsOfPairs = (pairs: readonly Pair[]): TermSyntax[] =>
  pairs.flatMap(({ predicate, objects }) => [predicate, ...objects].flatMap(withInnerTerms))

function withInnerTerms(term: TermSyntax): TermSyntax[] {
  switch (term.kind) {
    case 'list':
      return [term, ...term.items.flatMap(withInnerTerms)]
    case 'anonymous':
      return [term, ...termsOfPairs(term.pairs)]
    case 'literal':
      return term.datatypeSyntax ? [term, term.datatypeSyntax] : [term]
    default:
      return [term]
  }
}

/** Every term of a statement, also those in lists and brackets, and data types. */
export const termsOf = ({ subject, pairs }: Block): TermSyntax[] => [
  ...withInnerTerms(subject),
  ...termsOfPairs(pairs),
]

export const irisOf = (block: Block): IriSyntax[] =>
  termsOf(block).filter((term) => term.kind === 'iri')

/** The labels of its blank nodes, such as `b0` for `_:b0`. */
export const labelsOf = (block: Block): string[] =>
  termsOf(block).flatMap((term) => (term.kind === 'label' ? [term.label] : []))
