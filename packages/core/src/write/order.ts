import { migrateIri, NAME_ATTRIBUTE, REFINES_ATTRIBUTE } from '../migrate/terms.ts'
import { classNamed, USE_ATTRIBUTES } from '../vocabulary/classes.ts'
import { RDF } from '../vocabulary/namespaces.ts'

export const TYPE = `${RDF}type`

/** An attribute's IRI, and its value if that is an IRI too. They may be of any SAMM version. */
export interface Ordered {
  readonly predicate: string
  readonly object?: string
}

/** The class first, then its attributes as the vocabulary table lists them, then all others. Equals keep their order. */
export function inAttributeOrder<T>(
  attributes: readonly T[],
  read: (attribute: T) => Ordered,
): T[] {
  const facts = attributes.map((attribute) => ({ ...read(attribute), attribute }))
  const sammClass = facts
    .map(({ predicate, object }) =>
      predicate === TYPE && object ? classNamed(migrateIri(object)) : undefined,
    )
    .find(Boolean)
  const order = [
    TYPE,
    REFINES_ATTRIBUTE,
    NAME_ATTRIBUTE,
    ...(sammClass?.attributes ?? USE_ATTRIBUTES).map(({ iri }) => iri),
  ]
  return facts
    .map(({ attribute, predicate }) => ({
      attribute,
      rank: order.indexOf(migrateIri(predicate)) + 1 || order.length + 1,
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ attribute }) => attribute)
}
