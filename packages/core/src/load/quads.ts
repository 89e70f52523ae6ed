import type { Quad, Quad_Object, Quad_Subject } from '@rdfjs/types'
import { loadDataFactory } from '@samm/host/libraries.cjs'
import type { Node, Located, Term } from '../migrate/graph.ts'
import { rdf } from '../vocabulary/terms.ts'

export interface PlacedQuad {
  readonly quad: Quad
  readonly node: Node
  /** Where its object is written. */
  readonly located: Located
}

/** The triples of some nodes as RDF/JS quads, with lists spelt out. */
export async function quadsOf(nodes: Iterable<Node>, labelPrefix = 'b'): Promise<PlacedQuad[]> {
  const factory = loadDataFactory()
  const quads: PlacedQuad[] = []
  const labels = new Map<object, Quad_Subject>()
  const blank = (key: object): Quad_Subject =>
    labels.get(key) ?? labels.set(key, factory.blankNode(labelPrefix + labels.size)).get(key)!
  const subjectOf = (node: Node): Quad_Subject =>
    node.iri === undefined ? blank(node) : factory.namedNode(node.iri)

  for (const node of nodes) {
    const add = (
      subject: Quad_Subject,
      predicate: string,
      object: Quad_Object,
      located: Located,
    ): void =>
      void quads.push({
        quad: factory.quad(subject, factory.namedNode(predicate), object),
        node,
        located,
      })
    const objectFor = (term: Term): Quad_Object => {
      if (term.kind === 'iri') return factory.namedNode(term.iri)
      if (term.kind === 'literal')
        return factory.literal(term.value, term.language ?? factory.namedNode(term.datatype))
      if (term.kind === 'blank') return subjectOf(term.node)
      const cellOf = (item: Term | undefined): Quad_Subject =>
        item ? blank(item) : factory.namedNode(rdf.nil)
      term.items.forEach((item, index) => {
        add(cellOf(item), rdf.first, objectFor(item), item)
        add(cellOf(item), rdf.rest, cellOf(term.items[index + 1]), term)
      })
      return cellOf(term.items[0])
    }
    for (const { predicate, object } of node.statements)
      add(subjectOf(node), predicate, objectFor(object), object)
  }
  return quads
}
