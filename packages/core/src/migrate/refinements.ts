import { SAMM } from '../vocabulary/namespaces.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { objectOf, type Document, type Node } from './graph.ts'
import { REFINES_ATTRIBUTE } from './terms.ts'

/** Version 1.0.0 had `refines` where later ones have `extends` and abstract Properties. */
export function migrateRefinements(document: Document): void {
  for (const node of document.nodes) {
    const index = node.statements.findIndex(({ predicate }) => predicate === REFINES_ATTRIBUTE)
    const refines = node.statements[index]
    if (!refines) continue
    node.statements[index] = { ...refines, predicate: samm.extends }
    const isProperty = objectOf(node, samm.characteristic) !== undefined
    setType(node, isProperty ? 'Property' : 'Entity')
    const refined =
      refines.object.kind === 'iri' ? document.named.get(refines.object.iri) : undefined
    if (isProperty && refined && !objectOf(refined, samm.characteristic))
      setType(refined, 'AbstractProperty')
  }
}

function setType(node: Node, name: string): void {
  const { document, start, end, statements } = node
  const index = statements.findIndex(({ predicate }) => predicate === rdf.type)
  statements[index < 0 ? statements.length : index] = {
    document,
    start,
    end,
    predicate: rdf.type,
    object: { kind: 'iri', document, start, end, iri: SAMM + name },
  }
}
