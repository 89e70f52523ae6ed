import type { Quad, Term } from '@rdfjs/types'
import { append, getOrCreate } from '../common/maps.ts'
import { metaVersionOf } from '../migrate/terms.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import type { Description, Fact, RdfValue } from './rdf-values.ts'

/** Equal for equal terms. Each library has its own `equals`, and plain objects have none. */
function keyOf(term: Term): string {
  if (term.termType !== 'Literal') return `${term.termType} ${term.value}`
  return `Literal ${term.language} ${term.datatype.value} ${term.value}`
}

const isNil = ({ termType, value }: Term): boolean => termType === 'NamedNode' && value === rdf.nil

const statesAspect = ({ predicate, object }: Quad): boolean =>
  predicate.value === rdf.type &&
  localNameOf(object.value) === 'Aspect' &&
  metaVersionOf(object.value) !== undefined

/**
 * Groups triples as a person writes them: the Aspect first, lists as lists, and an anonymous node
 * in the place of its only use. The graph that a quad belongs to does not count.
 */
export const describeQuads = (quads: readonly Quad[]): Description[] =>
  new QuadGraph(quads).describe()

class QuadGraph {
  readonly #bySubject = new Map<string, Quad[]>()
  readonly #subjects = new Map<string, Term>()
  /** How many triples have a blank node as their object. */
  readonly #uses = new Map<string, number>()
  readonly #labels = new Map<string, string>()
  readonly #written = new Set<string>()
  /** Cells of a chain that is no list, so that a long one is walked only once. */
  readonly #notListCells = new Set<string>()

  constructor(quads: readonly Quad[]) {
    for (const { subject } of quads.filter(statesAspect)) {
      this.#subjects.set(keyOf(subject), subject)
    }
    const seen = new Set<string>()
    for (const quad of quads) {
      const subject = keyOf(quad.subject)
      const object = keyOf(quad.object)
      const triple = `${subject}\n${quad.predicate.value}\n${object}`
      if (seen.has(triple)) continue
      seen.add(triple)
      this.#subjects.set(subject, quad.subject)
      append(this.#bySubject, subject, quad)
      if (quad.object.termType !== 'BlankNode') continue
      this.#uses.set(object, (this.#uses.get(object) ?? 0) + 1)
    }
  }

  describe(): Description[] {
    const subjects = [...this.#subjects.values()]
    const standAlone = subjects.filter((subject) => !this.#isUsedOnce(subject))
    const descriptions: Description[] = []
    // What the first round leaves out is nested too deeply, or is part of a ring of blank nodes.
    for (const subject of [...standAlone, ...subjects]) {
      if (this.#written.has(keyOf(subject))) continue
      descriptions.push({ subject: this.#nameOf(subject), facts: this.#takeFacts(subject, 0) })
    }
    return descriptions
  }

  #isUsedOnce(term: Term): boolean {
    return this.#uses.get(keyOf(term)) === 1
  }

  #canBeInPlace(term: Term): boolean {
    const key = keyOf(term)
    return this.#isUsedOnce(term) && !this.#written.has(key) && !this.#labels.has(key)
  }

  #nameOf(term: Term): Description['subject'] {
    if (term.termType === 'NamedNode') return { kind: 'iri', iri: term.value }
    const label = getOrCreate(this.#labels, keyOf(term), () => `shared${this.#labels.size + 1}`)
    return { kind: 'label', label }
  }

  #takeFacts(subject: Term, depth: number): Fact[] {
    const key = keyOf(subject)
    this.#written.add(key)
    return (this.#bySubject.get(key) ?? []).map(({ predicate, object }) => ({
      predicate: predicate.value,
      object: this.#takeValue(object, depth),
    }))
  }

  #takeValue(term: Term, depth: number): RdfValue {
    if (term.termType === 'Literal') {
      const { value, datatype, language } = term
      return { kind: 'literal', lexical: value, datatype: datatype.value, language }
    }
    if (depth >= LIMITS.nesting) return this.#nameOf(term)
    if (isNil(term)) return { kind: 'list', items: [] }
    if (!this.#canBeInPlace(term)) return this.#nameOf(term)
    const members = this.#takeList(term)
    if (!members) return { kind: 'node', facts: this.#takeFacts(term, depth + 1) }
    return { kind: 'list', items: members.map((member) => this.#takeValue(member, depth + 1)) }
  }

  /** Nothing, unless `( ... )` says exactly what the chain of cells says. */
  #takeList(head: Term): Term[] | undefined {
    const members = new Map<string, Term>()
    let cell = head
    while (!isNil(cell)) {
      const key = keyOf(cell)
      const quads = this.#bySubject.get(key) ?? []
      const first = quads.find(({ predicate }) => predicate.value === rdf.first)
      const rest = quads.find(({ predicate }) => predicate.value === rdf.rest)
      const isNew = !members.has(key) && !this.#notListCells.has(key)
      if (!first || !rest || quads.length > 2 || !isNew || !this.#canBeInPlace(cell)) {
        for (const walked of members.keys()) this.#notListCells.add(walked)
        return undefined
      }
      members.set(key, first.object)
      cell = rest.object
    }
    for (const key of members.keys()) this.#written.add(key)
    return [...members.values()]
  }
}
