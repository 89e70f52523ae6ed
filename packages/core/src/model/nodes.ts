import { objectsOf, type Node, type Term } from '../migrate/graph.ts'
import { append } from '../common/maps.ts'
import type { Linker } from '../resolve/linker.ts'
import { rdf } from '../vocabulary/terms.ts'

export const isEntityNode = (node: Node | undefined, linker: Linker): boolean =>
  linker.is(node, 'Entity', 'AbstractEntity')

/** The Entity that is the type of an instance. */
export const entityOf = (instance: Node, linker: Linker): Node | undefined =>
  objectsOf(instance, rdf.type)
    .map((type) => linker.nodeOf(type))
    .find((type) => isEntityNode(type, linker))

/** A node's values by attribute. An instance can have too many to search for each Property. */
export function groupByPredicate(node: Node): ReadonlyMap<string, readonly Term[]> {
  const groups = new Map<string, Term[]>()
  for (const { predicate, object } of node.statements) append(groups, predicate, object)
  return groups
}
