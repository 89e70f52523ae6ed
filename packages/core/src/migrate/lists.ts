import { rdf } from '../vocabulary/terms.ts'
import { objectOf, type Document, type Node, type Term } from './graph.ts'

/** Turns chains of `rdf:first` and `rdf:rest`, as RDF tools write them, into lists. */
export function foldLists(document: Document): void {
  const isCell = (node: Node): boolean =>
    node.iri === undefined && objectOf(node, rdf.first) !== undefined
  if (!document.nodes.some(isCell)) return
  const subjects = document.nodes.filter((node) => !isCell(node))
  for (const node of subjects) {
    node.statements.forEach((statement, index) => {
      const { predicate, object } = statement
      const items = object.kind === 'blank' && isCell(object.node) ? membersOf(object) : undefined
      if (!items) return
      for (const item of items) if (item.kind === 'blank') item.node.parent = { node, predicate }
      node.statements[index] = {
        ...statement,
        object: { kind: 'list', document, start: object.start, end: object.end, items },
      }
    })
  }
  document.nodes.length = 0
  for (const node of subjects) document.nodes.push(node)
}

/** Nothing, for a chain that breaks off or runs in a circle. */
function membersOf(head: Term): Term[] | undefined {
  const members = new Map<Node, Term>()
  let rest: Term | undefined = head
  while (rest?.kind === 'blank' && !members.has(rest.node)) {
    const first = objectOf(rest.node, rdf.first)
    if (!first) return undefined
    members.set(rest.node, first)
    rest = objectOf(rest.node, rdf.rest)
  }
  return rest?.kind === 'list' ? [...members.values(), ...rest.items] : undefined
}
