import type { Diagnostic, Location } from '../diagnostics/diagnostic.ts'
import type { IgnoreComment } from '../parse/ignore-comments.ts'
import { locationIn, type Span } from '../parse/lines.ts'
import type { SammVersion } from '../vocabulary/namespaces.ts'

/** The triples of one file, migrated to the latest version, by subject, and each with its place. */
export interface Document {
  readonly path: string
  readonly lineStarts: readonly number[]
  /** The newest version of SAMM that it uses. */
  version?: SammVersion
  /** The namespace of its empty prefix. */
  namespace?: string
  /** Missing if it has none. */
  ignoreComments?: readonly IgnoreComment[]
  readonly named: Map<string, Node>
  /** Anonymous ones too, in the order of the text. */
  readonly nodes: Node[]
  /** What went wrong in reading it. After an error it has no nodes. */
  readonly diagnostics: Diagnostic[]
}

/** Something that is written in a document. `locationOf` gives its line and column. */
export interface Located extends Span {
  readonly document: Document
}

/** A subject. Its span is that of its first name, or of its opening bracket. */
export interface Node extends Located {
  readonly iri?: string
  readonly statements: Statement[]
  /** For an anonymous node, the first statement that has it as a value. */
  parent?: { readonly node: Node; readonly predicate: string }
}

/** Its span is that of the predicate. */
export interface Statement extends Located {
  readonly predicate: string
  readonly object: Term
}

export interface IriTerm extends Located {
  readonly kind: 'iri'
  readonly iri: string
}

export interface LiteralTerm extends Located {
  readonly kind: 'literal'
  readonly value: string
  readonly datatype: string
  readonly language?: string
}

export interface BlankTerm extends Located {
  readonly kind: 'blank'
  readonly node: Node
}

export interface ListTerm extends Located {
  readonly kind: 'list'
  readonly items: readonly Term[]
}

export type Term = IriTerm | LiteralTerm | BlankTerm | ListTerm

export const locationOf = (located: Located): Location =>
  locationIn(located.document.path, located.document.lineStarts, located)

export function objectOf(node: Node, predicate: string): Term | undefined {
  for (const statement of node.statements)
    if (statement.predicate === predicate) return statement.object
  return undefined
}

export const objectsOf = (node: Node, predicate: string): Term[] =>
  node.statements
    .filter((statement) => statement.predicate === predicate)
    .map(({ object }) => object)

export function itemsOf(node: Node, predicate: string): readonly Term[] {
  const list = objectOf(node, predicate)
  return list?.kind === 'list' ? list.items : []
}

export function literalOf(node: Node, predicate: string): LiteralTerm | undefined {
  const term = objectOf(node, predicate)
  return term?.kind === 'literal' ? term : undefined
}

/** Whether a flag such as `samm:optional` is true. */
export const isSet = (node: Node, predicate: string): boolean =>
  /^(true|1)$/.test(literalOf(node, predicate)?.value.trim() ?? '')

/** A term itself, or the members of a list and of the lists in it. */
export const leavesOf = (term: Term): readonly Term[] =>
  term.kind === 'list' ? term.items.flatMap(leavesOf) : [term]

/** Equal for equal RDF terms. No two anonymous nodes are equal, nor two lists with members. */
export function keyOf(term: Term): string {
  if (term.kind === 'iri') return term.iri
  if (term.kind === 'literal') return `"${term.value}"${term.language ?? term.datatype}`
  if (term.kind === 'blank') return `_:${term.node.start}`
  return term.items.length ? `_:${term.start}` : '()'
}

/** The node itself if it has a name, or else the named node around it. */
export function namedAround(node: Node): Node | undefined {
  const seen = new Set<Node>()
  for (let at: Node | undefined = node; at && !seen.has(at); at = at.parent?.node) {
    if (at.iri !== undefined) return at
    seen.add(at)
  }
  return undefined
}
