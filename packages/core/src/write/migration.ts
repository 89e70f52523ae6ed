import { migrateIri, NAME_ATTRIBUTE, REFINES_ATTRIBUTE } from '../migrate/terms.ts'
import type { IriSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'
import { SAMM } from '../vocabulary/namespaces.ts'
import { TYPE } from './order.ts'
import type { Intent } from './same-graph.ts'

export const EXTENDS = `${SAMM}extends`

const isOld = ({ predicate }: Pair, attribute: string): boolean => predicate.iri !== attribute && migrateIri(predicate.iri) === attribute

export const isName = (pair: Pair): boolean => isOld(pair, NAME_ATTRIBUTE)
export const isRefines = (pair: Pair): boolean => isOld(pair, REFINES_ATTRIBUTE)

/** The class that a subject which `refines` another needs, unless it has one. Its attributes may be spread over statements. */
export function missingClass({ statements }: TurtleTree, subject: TermSyntax, pairs: readonly Pair[]): string | undefined {
  const isAbout = (other: TermSyntax): boolean => subject.kind === 'iri' && other.kind === 'iri' && other.iri === subject.iri
  const all = [...pairs, ...statements.flatMap((statement) => (statement.kind === 'block' && isAbout(statement.subject) ? statement.pairs : []))]
  const has = (attribute: string): boolean => all.some(({ predicate }) => migrateIri(predicate.iri) === attribute)
  return has(TYPE) ? undefined : SAMM + (has(`${SAMM}characteristic`) ? 'Property' : 'Entity')
}

/** What migration does to the triples of a file, whatever their text. */
export const migrationOf = (tree: TurtleTree): Intent => ({
  iri: migrateIri,
  pairs: (pairs, subject) => pairs.filter((pair) => !isName(pair)).flatMap((pair) => {
    if (!isRefines(pair)) return [pair]
    const term = (iri: string): IriSyntax => ({ ...pair.predicate, iri })
    const type = missingClass(tree, subject, pairs)
    return [...(type ? [{ predicate: term(TYPE), objects: [term(type)] }] : []), { ...pair, predicate: term(EXTENDS) }]
  }),
})
