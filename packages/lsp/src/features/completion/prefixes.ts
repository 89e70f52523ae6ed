import { getOrCreate } from '@samm/core/common/maps.ts'
import { localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { SAMM_WORDS } from '@samm/core/vocabulary/words.ts'
import { Speller } from '@samm/core/write/fixes/speller.ts'
import type { TextEdit } from 'vscode-languageserver'
import { namespaceOf } from '../../elements/listing.ts'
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
  readonly #offset: number
  readonly #known = new Map<string, Prefix | undefined>()

  constructor(view: View, offset: number) {
    this.#view = view
    this.#offset = offset
  }

  prefixOf(iri: string, namespace = namespaceOf(iri)): Prefix | undefined {
    // An old version of SAMM has some words in another namespace than their neighbours.
    if (SAMM_WORDS.has(iri)) return this.#find(iri)
    return getOrCreate(this.#known, namespace, () => this.#find(`${namespace}any`))
  }

  #find(iri: string): Prefix | undefined {
    const speller = new Speller(this.#view.draft.tree, this.#offset)
    const spelt = speller.spell(iri)
    if (spelt.startsWith('<')) return undefined
    const edits = speller.edits.map((edit) => this.#view.toTextEdit(edit))
    return { text: spelt.slice(0, -localNameOf(iri).length), edits }
  }
}
