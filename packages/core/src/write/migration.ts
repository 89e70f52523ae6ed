import { getOrCreate } from '../common/maps.ts'
import { migrateIri, NAME_ATTRIBUTE, REFINES_ATTRIBUTE } from '../migrate/terms.ts'
import type { IriSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'
import { SAMM } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import type { Intent } from './same-graph.ts'

const isOld = ({ predicate }: Pair, attribute: string): boolean =>
  predicate.iri !== attribute && migrateIri(predicate.iri) === attribute

export const isName = (pair: Pair): boolean => isOld(pair, NAME_ATTRIBUTE)

/** The attributes of each subject, from all its statements. A named one goes by its IRI. */
function groupBySubject({ statements }: TurtleTree): Map<string | TermSyntax, Pair[]> {
  const subjects = new Map<string | TermSyntax, Pair[]>()
  function add(subject: TermSyntax, pairs: readonly Pair[]): void {
    const key = subject.kind === 'iri' ? migrateIri(subject.iri) : subject
    const known = getOrCreate(subjects, key, () => [])
    for (const pair of pairs) known.push(pair)
    for (const { objects } of pairs) objects.forEach(descend)
  }
  function descend(term: TermSyntax): void {
    if (term.kind === 'list') term.items.forEach(descend)
    if (term.kind === 'anonymous') add(term, term.pairs)
  }
  for (const statement of statements) {
    if (statement.kind !== 'block') continue
    descend(statement.subject)
    add(statement.subject, statement.pairs)
  }
  return subjects
}

/** What migration does to the triples of one file. It agrees with what loading does in memory. */
export class Migration implements Intent {
  /** The terms that get another meaning, and not only another version. */
  readonly #replaced = new Map<TermSyntax, string>()
  readonly #classes = new Map<Pair, string>()

  constructor(tree: TurtleTree) {
    const subjects = groupBySubject(tree)
    const hasCharacteristic = (pairs: readonly Pair[]): boolean =>
      pairs.some(({ predicate }) => migrateIri(predicate.iri) === `${SAMM}characteristic`)
    for (const pairs of subjects.values()) {
      const refines = pairs.find((pair) => isOld(pair, REFINES_ATTRIBUTE))
      if (!refines) continue
      const isProperty = hasCharacteristic(pairs)
      this.#replaced.set(refines.predicate, `${SAMM}extends`)
      this.#setClass(pairs, isProperty ? 'Property' : 'Entity')
      const [target] = refines.objects
      const refined = target?.kind === 'iri' ? subjects.get(migrateIri(target.iri)) : undefined
      if (isProperty && refined && !hasCharacteristic(refined))
        this.#setClass(refined, 'AbstractProperty')
    }
  }

  iri(iri: string, term?: IriSyntax): string {
    return (term && this.#replaced.get(term)) ?? migrateIri(iri)
  }

  /** The class to state before this attribute, for a subject that had none. */
  classBefore(pair: Pair): string | undefined {
    return this.#classes.get(pair)
  }

  pairs(pairs: readonly Pair[]): Pair[] {
    return pairs
      .filter((pair) => !isName(pair))
      .flatMap((pair) => {
        const type = this.classBefore(pair)
        if (!type) return [pair]
        const predicate = { ...pair.predicate, iri: rdf.type }
        return [{ predicate, objects: [{ ...pair.predicate, iri: type }] }, pair]
      })
  }

  #setClass(pairs: readonly Pair[], name: string): void {
    const stated = pairs.find(({ predicate }) => predicate.iri === rdf.type)?.objects[0]
    const first = pairs.find((pair) => !isName(pair))
    if (stated) this.#replaced.set(stated, SAMM + name)
    else if (first) this.#classes.set(first, SAMM + name)
  }
}
