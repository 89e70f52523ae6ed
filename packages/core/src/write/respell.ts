import { metaVersionOf, migrateIri } from '../migrate/terms.ts'
import { getOrThrow } from '../common/maps.ts'
import { skip } from '../parse/lines.ts'
import type { Directive, IriSyntax, TurtleTree } from '../parse/syntax.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import type { Edit } from './edits.ts'
import { isPlainName, spellIri } from './spelling.ts'

/** Migrates the IRIs of a file with the fewest edits. It must get the directives in their order. */
export class Respeller {
  readonly #text: string
  readonly #taken: ReadonlySet<string>
  /** By the prefix as it was. */
  readonly #scope = new Map<
    string,
    { readonly prefix: string; readonly was: string; readonly namespace: string }
  >()

  constructor({ text, statements }: TurtleTree) {
    this.#text = text
    this.#taken = new Set(
      statements.flatMap((statement) => (statement.kind === 'prefix' ? [statement.prefix] : [])),
    )
  }

  declare({ kind, prefix: old, iri, start }: Directive): Edit[] {
    const edits = this.migrate(iri, migrateIri(iri.iri))
    if (kind === 'base') return edits
    const prefix = this.#renamed(old, iri.iri)
    this.#scope.set(old, { prefix, was: iri.iri, namespace: migrateIri(iri.iri) })
    if (prefix === old) return edits
    const nameStart = skip(/@?prefix(?:\s|#.*)*/iy, this.#text, start)
    return [...edits, { start: nameStart, end: nameStart + old.length, text: prefix }]
  }

  /** Gives a term the IRI `target`. */
  migrate({ iri, prefix, start, end }: IriSyntax, target: string): Edit[] {
    if (prefix === undefined) return target === iri ? [] : [{ start, end, text: spellIri(target) }]
    const declared = getOrThrow(this.#scope, prefix)
    const byDeclaration = declared.namespace + iri.slice(declared.was.length)
    if (byDeclaration !== target) return [{ start, end, text: this.spell(target) }]
    if (declared.prefix === prefix) return []
    return [{ start, end: start + prefix.length, text: declared.prefix }]
  }

  spell(iri: string): string {
    const name = localNameOf(iri)
    const declared = isPlainName(name)
      ? [...this.#scope.values()].find(({ namespace }) => namespace + name === iri)
      : undefined
    return declared ? `${declared.prefix}:${name}` : spellIri(iri)
  }

  /**
   * `bamm:` becomes `samm:`, unless that is in use, or a curie in a text may depend on the old one.
   */
  #renamed(prefix: string, namespace: string): string {
    if (!/^bamm(-[ce])?$/.test(prefix) || !metaVersionOf(namespace)) return prefix
    const wanted = prefix.replace('bamm', 'samm')
    const curie = new RegExp(`["']${prefix}:[\\w-]*["']+\\^\\^`)
    return this.#taken.has(wanted) || curie.test(this.#text) ? prefix : wanted
  }
}
