import { migrateIri } from '../migrate/terms.ts'
import { tryUrn } from '../urn/urn.ts'
import { localNameOf, PREFIXES } from '../vocabulary/namespaces.ts'
import { comparePrefixes } from './layout.ts'
import { isPlainName, spellIri } from './spelling.ts'

/** SAMM's prefixes, by their namespace in the latest version. */
const USUAL_NAMES = new Map<string, string>(
  Object.entries(PREFIXES).map(([name, namespace]) => [namespace, name]),
)

/** Chooses the prefixes of a new document, and remembers which of them it needs. */
export class Prefixes {
  readonly #namespaces = new Map<string, string>()
  readonly #names = new Map<string, string>()
  readonly #inCuries = new Set<string>()

  /** An IRI with a prefix, if it is SAMM's or a model's. The first model namespace becomes `:`. */
  spell(iri: string): string {
    const localName = localNameOf(iri)
    if (!isPlainName(localName)) return spellIri(iri)
    const namespace = iri.slice(0, iri.length - localName.length)
    const name = this.#names.get(namespace) ?? this.#add(namespace)
    return name === undefined ? spellIri(iri) : `${name}:${localName}`
  }

  /** A `samm:curie` is read with the prefixes of its file. */
  needFor(curie: string): void {
    const [name = ''] = curie.split(':')
    this.#inCuries.add(name)
  }

  declarations(): string {
    const forCuries = Object.entries(PREFIXES).filter(([name]) => this.#inCuries.has(name))
    return [...new Map([...forCuries, ...this.#namespaces])]
      .sort(([a], [b]) => comparePrefixes(a, b))
      .map(([name, namespace]) => `@prefix ${name}: <${namespace}> .\n`)
      .join('')
  }

  #add(namespace: string): string | undefined {
    const wanted = USUAL_NAMES.get(migrateIri(namespace)) ?? this.#nameForModel(namespace)
    if (wanted === undefined) return undefined
    let name = wanted
    for (let count = 2; this.#namespaces.has(name); count++) name = `${wanted}${count}`
    this.#namespaces.set(name, namespace)
    this.#names.set(namespace, name)
    return name
  }

  #nameForModel(namespace: string): string | undefined {
    const urn = tryUrn(namespace)
    if (!urn) return undefined
    return this.#namespaces.has('') ? `ext-${urn.namespace.split('.').at(-1)}` : ''
  }
}
