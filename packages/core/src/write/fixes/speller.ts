import { metaVersionOf, migrateIri } from '../../migrate/terms.ts'
import type { Directive, TurtleTree } from '../../parse/syntax.ts'
import { tryUrn } from '../../urn/urn.ts'
import { isBuiltIn, localNameOf, PREFIXES } from '../../vocabulary/namespaces.ts'
import type { Edit } from '../edits.ts'
import { isPlainName, spellIri } from '../spelling.ts'
import { insertion } from './fix.ts'
import { endWithComment, lineEndOf } from './places.ts'

/** Spells IRIs for one place in a file, and collects the prefix lines that this takes. */
export class Speller {
  /** They add the prefix lines, and go with whatever uses the names. */
  readonly edits: Edit[] = []
  readonly #tree: TurtleTree
  /** Those that hold at the place. */
  readonly #directives: readonly Directive[]
  /** By prefix. */
  readonly #namespaces = new Map<string, string>()

  constructor(tree: TurtleTree, offset: number) {
    this.#tree = tree
    this.#directives = tree.statements.filter(
      (statement): statement is Directive => statement.kind === 'prefix' && statement.end <= offset,
    )
    for (const { prefix, iri } of this.#directives) this.#namespaces.set(prefix, iri.iri)
  }

  /** The namespace of `:`, in today's words. */
  get ownNamespace(): string | undefined {
    const own = this.#directives.find(({ prefix }) => prefix === '')
    return own && migrateIri(own.iri.iri)
  }

  /** `iri` is in the words of the latest SAMM, and its name in those of the file. */
  spell(iri: string): string {
    const name = localNameOf(iri)
    if (!isPlainName(name)) return spellIri(iri)
    for (const [prefix, namespace] of this.#namespaces) {
      if (migrateIri(namespace + name) === iri) return `${prefix}:${name}`
    }
    const namespace = iri.slice(0, iri.length - name.length)
    const prefix = this.#choosePrefix(namespace)
    if (prefix === undefined) return spellIri(iri)
    this.declare(prefix, namespace)
    return `${prefix}:${name}`
  }

  /** Adds a prefix line, and returns it. A namespace of SAMM gets the file's version. */
  declare(prefix: string, namespace: string): string {
    const written = this.#inVersionOfFile(namespace)
    const line = `@prefix ${prefix}: ${spellIri(written)} .`
    const lineEnd = lineEndOf(this.#tree)
    const last = this.#directives.at(-1)
    const edit = last
      ? insertion(endWithComment(this.#tree, last), lineEnd + line)
      : insertion(this.#tree.statements[0]?.start ?? 0, line + lineEnd)
    this.edits.push(edit)
    this.#namespaces.set(prefix, written)
    return line
  }

  #inVersionOfFile(namespace: string): string {
    const sibling = [...this.#namespaces.values()].find(metaVersionOf)
    if (!sibling || !isBuiltIn(namespace)) return namespace
    // Such as `characteristic`, which stands before the version.
    const part = namespace.split(':').at(-2) ?? ''
    return sibling.split(':').with(-2, part).join(':')
  }

  #choosePrefix(namespace: string): string | undefined {
    const usual = Object.entries(PREFIXES).find(([, known]) => known === namespace)?.[0]
    const urn = tryUrn(namespace)
    const wanted = usual ?? (urn && `ext-${urn.namespace.split('.').at(-1)}`)
    if (wanted === undefined) return undefined
    const isTaken = (prefix: string): boolean =>
      this.#namespaces.has(prefix) ||
      this.#tree.statements.some((each) => each.kind === 'prefix' && each.prefix === prefix)
    let prefix = wanted
    for (let count = 2; isTaken(prefix); count++) prefix = `${wanted}${count}`
    return prefix
  }
}
