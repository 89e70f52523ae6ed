import { objectOf, objectsOf, type IriTerm, type Node } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { isBuiltIn } from '../vocabulary/namespaces.ts'
import { rdf, rdfs, samm } from '../vocabulary/terms.ts'

const LISTS_OF_PROPERTIES = new Set([samm.properties, samm.input, samm.output, samm.parameters])

/** An anonymous node that says how a Property is used. */
export function isUseNode(node: Node, linker: Linker): boolean {
  if (node.iri !== undefined || !node.parent) return false
  if (!LISTS_OF_PROPERTIES.has(node.parent.predicate)) return false
  return !objectOf(node, rdf.type) && !linker.kindOf(node)
}

/** The first of a node's types that is a SAMM URN, whether or not it names a class. */
export const findSammType = (node: Node): IriTerm | undefined =>
  objectsOf(node, rdf.type)
    .filter((type) => type.kind === 'iri')
    .find(({ iri }) => iri.startsWith('urn:samm:'))

/**
 * Whether a node is meant as a SAMM element. A file may hold other triples too, such as a licence.
 */
export function isMeantAsElement(node: Node, linker: Linker): boolean {
  if (isUseNode(node, linker) || objectOf(node, rdfs.subClassOf)) return false
  if (findSammType(node)) return true
  if (node.iri !== undefined) {
    return node.statements.some(({ predicate }) => predicate.startsWith('urn:samm:'))
  }
  const attribute = node.parent?.predicate ?? ''
  return isBuiltIn(attribute) && attribute !== samm.see
}

/** Such a node is reported on its own, so those that refer to it say nothing. */
export const isUntypedElement = (node: Node, linker: Linker): boolean =>
  !linker.kindOf(node) && isMeantAsElement(node, linker)
