import { migrateIri } from '../migrate/terms.ts'
import type { Directive, TurtleTree } from '../parse/syntax.ts'
import { tryUrn } from '../urn/urn.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import type { Edit } from '../write/edits.ts'
import { endWithComment, lineEndOf } from '../write/fixes/places.ts'
import { comparePrefixes } from '../write/layout.ts'
import { isPlainName, spellIri } from '../write/spelling.ts'

export const prefixesOf = ({ statements }: TurtleTree): Directive[] =>
  statements.filter((statement): statement is Directive => statement.kind === 'prefix')

/** `ext-fleet`, for a model's namespace that ends in `.fleet`. */
function proposePrefix(namespace: string): string | undefined {
  const urn = tryUrn(namespace)
  return urn && `ext-${urn.namespace.split('.').at(-1)}`
}

/** Spells IRIs for an existing file with its own prefixes, and declares those that it lacks. */
export class FilePrefixes {
  readonly #tree: TurtleTree
  /** The directives before the first statement. New ones follow them. */
  readonly #head: readonly Directive[]
  readonly #taken: Set<string>
  /** The namespaces of the prefixes that mean the same all through the file. */
  readonly #usable = new Map<string, string>()
  readonly #added = new Map<string, string>()

  constructor(tree: TurtleTree) {
    const firstBlock = tree.statements.find(({ kind }) => kind === 'block')
    const headEnd = firstBlock?.start ?? Infinity
    const declared = prefixesOf(tree)
    this.#tree = tree
    this.#head = declared.filter(({ start }) => start < headEnd)
    this.#taken = new Set(declared.map(({ prefix }) => prefix))
    for (const { prefix, iri } of this.#head) this.#usable.set(prefix, iri.iri)
    for (const { prefix, iri } of declared) {
      if (this.#usable.get(prefix) !== iri.iri) this.#usable.delete(prefix)
    }
  }

  /** `wanted` is the prefix to use or to declare, if the file allows. */
  spell(iri: string, wanted?: string): string {
    const name = localNameOf(iri)
    const namespace = iri.slice(0, iri.length - name.length)
    if (!namespace || !isPlainName(name)) return spellIri(iri)
    const prefix = this.#find(namespace, wanted) ?? this.#add(namespace, wanted)
    return prefix === undefined ? spellIri(iri) : `${prefix}:${name}`
  }

  /** Declares a prefix, unless the file has one of that name. */
  declare(prefix: string, namespace: string): void {
    if (this.#taken.has(prefix)) return
    this.#taken.add(prefix)
    this.#usable.set(prefix, namespace)
    this.#added.set(prefix, namespace)
  }

  /** The edit that writes the new declarations. */
  declarations(): Edit {
    const last = this.#head.at(-1)
    const dot = last && last.end === last.iri.end + 1 ? '.' : ' .'
    const lines = [...this.#added]
      .sort(([a], [b]) => comparePrefixes(a, b))
      .map(([prefix, namespace]) => `@prefix ${prefix}: ${spellIri(namespace)}${dot}`)
    const lineEnd = lineEndOf(this.#tree)
    if (!last) return { start: 0, end: 0, text: lines.map((line) => line + lineEnd).join('') }
    const start = endWithComment(this.#tree, last)
    return { start, end: start, text: lines.map((line) => lineEnd + line).join('') }
  }

  #find(namespace: string, wanted: string | undefined): string | undefined {
    const fitting = [...this.#usable]
      .filter(([, declared]) => migrateIri(declared) === migrateIri(namespace))
      .map(([prefix]) => prefix)
    return fitting.find((prefix) => prefix === wanted) ?? fitting[0]
  }

  #add(namespace: string, wanted: string | undefined): string | undefined {
    // The empty prefix is for the file's own namespace.
    const stem = wanted || proposePrefix(namespace)
    if (stem === undefined) return undefined
    let prefix = stem
    for (let count = 2; this.#taken.has(prefix); count++) prefix = `${stem}${count}`
    this.declare(prefix, namespace)
    return prefix
  }
}
