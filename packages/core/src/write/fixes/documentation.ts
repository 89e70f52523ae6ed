import type { DiagnosticOf } from '../../diagnostics/diagnostic.ts'
import { migrateIri } from '../../migrate/terms.ts'
import { localNameOf } from '../../vocabulary/namespaces.ts'
import { rdf, samm } from '../../vocabulary/terms.ts'
import { insertion, offsetOf, type FaultyFile, type Fix } from './fix.ts'
import { blockAt, indentOf, lineEndOf } from './places.ts'
import { Speller } from './speller.ts'

/** `maxSpeed` gives `max speed`, and `SerialPartID` gives `Serial Part ID`. */
function wordsOf(name: string): string {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{L}+/gu) ?? []
  const isLowerCase = /^\p{Ll}/u.test(name)
  const recase = (word: string): string =>
    isLowerCase && /\p{Ll}/u.test(word) ? word.toLowerCase() : word
  return words.map(recase).join(' ')
}

/** Adds a preferred name that is made of the element's name, and a description to fill in. */
export function fixDocumentation({ tree }: FaultyFile, fault: DiagnosticOf<'undocumented'>): Fix[] {
  const block = blockAt(tree, offsetOf(tree, fault))
  if (block?.subject.kind !== 'iri') return []
  // The usual order is the type, the preferred name, the description.
  const before = block.pairs.findLast(({ predicate }) =>
    [rdf.type, samm.preferredName].includes(migrateIri(predicate.iri)),
  )
  const end = (before ?? block.pairs.at(-1))?.objects.at(-1)?.end
  if (end === undefined) return []

  const speller = new Speller(tree, block.start)
  const words = wordsOf(localNameOf(block.subject.iri))
  const { missing } = fault.data
  const attributes = missing.map((attribute) =>
    attribute === 'samm:description'
      ? `${speller.spell(samm.description)} "TODO: describe ${words}."@en`
      : `${speller.spell(samm.preferredName)} "${words}"@en`,
  )
  const separator = ` ;${lineEndOf(tree)}${indentOf(tree, block)}`
  const edit = insertion(end, attributes.map((attribute) => separator + attribute).join(''))
  return [{ title: `Add ${missing.join(' and ')}`, edits: [...speller.edits, edit], isSafe: false }]
}
