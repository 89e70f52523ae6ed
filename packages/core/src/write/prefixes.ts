import { tryUrn } from '../urn/urn.ts'
import { localNameOf, PREFIXES } from '../vocabulary/namespaces.ts'
import { comparePrefixes } from './layout.ts'
import { isPlainName, spellIri } from './spelling.ts'

/** Chooses the prefixes of a new document, and remembers which of them it needs. */
export class Prefixes {
  readonly #namespaces = new Map<string, string>(Object.entries(PREFIXES))
  readonly #names = new Map<string, string>(
    Object.entries(PREFIXES).map(([name, namespace]) => [namespace, name]),
  )
  readonly #used = new Set<string>()

  /** An IRI with a prefix, if it is in SAMM's namespaces or a model's. The first model namespace becomes `:`. */
  spell(iri: string): string {
    const local = localNameOf(iri)
    const namespace = iri.slice(0, iri.length - local.length)
    const name = isPlainName(local)
      ? (this.#names.get(namespace) ?? this.#add(namespace))
      : undefined
    if (name === undefined) return spellIri(iri)
    this.#used.add(name)
    return `${name}:${local}`
  }

  /** A `samm:curie` is read with the prefixes of its file. */
  needFor(curie: string): void {
    const name = curie.split(':')[0]!
    if (this.#namespaces.has(name)) this.#used.add(name)
  }

  declarations(): string {
    return [...this.#used]
      .sort(comparePrefixes)
      .map((name) => `@prefix ${name}: <${this.#namespaces.get(name)}> .\n`)
      .join('')
  }

  #add(namespace: string): string | undefined {
    const urn = tryUrn(namespace)
    if (!urn) return undefined
    const stem = `ext-${urn.namespace.split('.').at(-1)}`
    let name = this.#namespaces.has('') ? stem : ''
    for (let count = 2; this.#namespaces.has(name); count++) name = `${stem}${count}`
    this.#namespaces.set(name, namespace)
    this.#names.set(namespace, name)
    return name
  }
}
