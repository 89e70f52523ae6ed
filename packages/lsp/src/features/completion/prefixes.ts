import { getOrCreate } from '@samm/core/common/maps.ts'
import { migrateIri } from '@samm/core/migrate/terms.ts'
import type { TurtleTree } from '@samm/core/parse/syntax.ts'
import { localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { Speller } from '@samm/core/write/fixes/speller.ts'
import type { TextEdit } from 'vscode-languageserver'
import type { View } from '../../view.ts'

export interface Prefix {
  /** With its colon. */
  readonly text: string
  /** They add its line, where the file lacks that. */
  readonly edits: TextEdit[]
}

/** Finds the prefix for each of thousands of candidates, by asking once for each namespace. */
export class PrefixFinder {
  readonly #view: View
  readonly #tree: TurtleTree
  readonly #offset: number
  readonly #prefixes: ReadonlySet<string>
  readonly #namespaces: ReadonlySet<string>
  readonly #known = new Map<string, Prefix | undefined>()

  constructor(view: View, offset: number) {
    const { tree } = view.draft
    // A speller looks only at the directives, and at where the first statement starts.
    const statements = tree.statements.filter(({ kind }, index) => kind !== 'block' || index === 0)
    this.#view = view
    this.#tree = { ...tree, statements }
    this.#offset = offset
    const declared = statements.filter((statement) => statement.kind !== 'block')
    this.#prefixes = new Set(declared.map(({ prefix }) => `${prefix}:`))
    this.#namespaces = new Set(declared.map(({ iri }) => migrateIri(iri.iri)))
  }

  isPrefixDeclared(text: string): boolean {
    return this.#prefixes.has(text)
  }

  isNamespaceDeclared(namespace: string): boolean {
    return this.#namespaces.has(namespace)
  }

  forNamespace(namespace: string): Prefix | undefined {
    return getOrCreate(this.#known, namespace, () => this.forName(`${namespace}any`))
  }

  /** An old version of SAMM has some words in another namespace than their neighbours. */
  forName(iri: string): Prefix | undefined {
    const speller = new Speller(this.#tree, this.#offset)
    const spelt = speller.spell(iri)
    if (spelt.startsWith('<')) return undefined
    const edits = speller.edits.map((edit) => this.#view.toTextEdit(edit))
    return { text: spelt.slice(0, -localNameOf(iri).length), edits }
  }
}
