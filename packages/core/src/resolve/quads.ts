import type { Quad, Quad_Object, Quad_Subject } from '@rdfjs/types'
import { loadDataFactory } from '@samm/host/libraries.cjs'
import { getOrCreate } from '../common/maps.ts'
import type { ListTerm, Located, Node, Term } from '../migrate/graph.ts'
import { rdf } from '../vocabulary/terms.ts'

export interface LocatedQuad {
  readonly quad: Quad
  readonly node: Node
  /** Where its object is written. */
  readonly located: Located
}

/** The triples of some nodes as RDF/JS quads, with lists spelt out. */
export const quadsOf = (nodes: Iterable<Node>, labelPrefix?: string): Quad[] =>
  locatedQuadsOf(nodes, labelPrefix).map(({ quad }) => quad)

export function locatedQuadsOf(nodes: Iterable<Node>, labelPrefix = 'b'): LocatedQuad[] {
  const factory = loadDataFactory()
  const quads: LocatedQuad[] = []
  const labels = new Map<object, Quad_Subject>()

  const blankNodeFor = (key: object): Quad_Subject =>
    getOrCreate(labels, key, () => factory.blankNode(labelPrefix + labels.size))
  const subjectOf = (node: Node): Quad_Subject =>
    node.iri === undefined ? blankNodeFor(node) : factory.namedNode(node.iri)
  const cellOf = (item: Term | undefined): Quad_Subject =>
    item ? blankNodeFor(item) : factory.namedNode(rdf.nil)
  const triple = (subject: Quad_Subject, predicate: string, object: Quad_Object): Quad =>
    factory.quad(subject, factory.namedNode(predicate), object)

  function addList(list: ListTerm, node: Node): Quad_Object {
    for (const [index, item] of list.items.entries()) {
      const first = triple(cellOf(item), rdf.first, objectFor(item, node))
      const rest = triple(cellOf(item), rdf.rest, cellOf(list.items[index + 1]))
      quads.push({ quad: first, node, located: item }, { quad: rest, node, located: list })
    }
    return cellOf(list.items[0])
  }

  function objectFor(term: Term, node: Node): Quad_Object {
    switch (term.kind) {
      case 'iri':
        return factory.namedNode(term.iri)
      case 'literal':
        return factory.literal(term.value, term.language ?? factory.namedNode(term.datatype))
      case 'blank':
        return subjectOf(term.node)
      case 'list':
        return addList(term, node)
    }
  }

  for (const node of nodes) {
    for (const { predicate, object } of node.statements) {
      const quad = triple(subjectOf(node), predicate, objectFor(object, node))
      quads.push({ quad, node, located: object })
    }
  }
  return quads
}
