import type { Quad, Term } from '@rdfjs/types'
import { localNameOf, PREFIXES } from '../../vocabulary/namespaces.ts'
import { isPlainName } from '../../write/spelling.ts'

function schemeOf(term: Term): string | undefined {
  if (term.termType === 'Literal') return schemeOf(term.datatype)
  return term.termType === 'NamedNode' ? term.value.split(':', 1)[0] : undefined
}

/** Shortens the IRIs of one document, in ways that its context undoes. */
export class Names {
  readonly #vocabulary: string
  /** By namespace. */
  readonly #prefixes: ReadonlyMap<string, string>

  constructor(quads: readonly Quad[], vocabulary: string) {
    const terms = quads.flatMap(({ subject, predicate, object }) => [subject, predicate, object])
    const schemes = new Set(terms.map(schemeOf))
    // With the prefix `unit`, the IRI <unit:metre> would be read as another one.
    const usable = Object.entries(PREFIXES).filter(([prefix]) => !schemes.has(prefix))
    this.#prefixes = new Map(usable.map(([prefix, namespace]) => [namespace, prefix]))
    this.#vocabulary = vocabulary
  }

  get context(): Record<string, string> {
    const prefixes = [...this.#prefixes].map(([namespace, prefix]) => [prefix, namespace] as const)
    return { ...Object.fromEntries(prefixes), '@vocab': this.#vocabulary }
  }

  /** For the value of `@id`, where `@vocab` does not apply. */
  id(iri: string): string {
    const name = localNameOf(iri)
    const prefix = this.#prefixes.get(iri.slice(0, -name.length))
    return prefix && isPlainName(name) ? `${prefix}:${name}` : iri
  }

  /** For a key or a type. */
  term(iri: string): string {
    const name = localNameOf(iri)
    const isOwn = name !== '' && iri === this.#vocabulary + name
    return isOwn && isPlainName(name) && !Object.hasOwn(PREFIXES, name) ? name : this.id(iri)
  }
}
