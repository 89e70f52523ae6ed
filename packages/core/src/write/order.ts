import { migrateIri, NAME_ATTRIBUTE, REFINES_ATTRIBUTE } from '../migrate/terms.ts'
import { classNamed, USE_ATTRIBUTES, type SammClass } from '../vocabulary/classes.ts'
import { rdf } from '../vocabulary/terms.ts'

/** An attribute's IRI, and its value if that is an IRI too. They may be of any SAMM version. */
export interface Ordered {
  readonly predicate: string
  readonly object?: string
}

const classStatedBy = ({ predicate, object }: Ordered): SammClass | undefined =>
  predicate === rdf.type && object ? classNamed(migrateIri(object)) : undefined

/**
 * The class first, then its attributes as the vocabulary table lists them, then all others. Equals
 * keep their order.
 */
export function inAttributeOrder<T>(
  attributes: readonly T[],
  read: (attribute: T) => Ordered,
): T[] {
  const facts = attributes.map((attribute) => ({ ...read(attribute), attribute }))
  const sammClass = facts.map(classStatedBy).find(Boolean)
  const known = (sammClass?.attributes ?? USE_ATTRIBUTES).map(({ iri }) => iri)
  const order = [rdf.type, REFINES_ATTRIBUTE, NAME_ATTRIBUTE, ...known]
  const rankOf = (predicate: string): number => {
    const index = order.indexOf(migrateIri(predicate))
    return index < 0 ? order.length : index
  }
  return facts
    .map(({ attribute, predicate }) => ({ attribute, rank: rankOf(predicate) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ attribute }) => attribute)
}
