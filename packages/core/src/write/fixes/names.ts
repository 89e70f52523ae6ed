import { distance } from 'fastest-levenshtein'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { migrateIri } from '../../migrate/terms.ts'
import { builtInElementIris } from '../../resolve/built-in-nodes.ts'
import { SCALAR_NAMES, scalarIri } from '../../vocabulary/datatypes.ts'
import { localNameOf, PREFIXES, UNIT } from '../../vocabulary/namespaces.ts'
import { SAMM_WORDS } from '../../vocabulary/words.ts'
import { offsetOf, type FaultyFile, type Fix } from './fix.ts'
import { blockAt, pairsAround } from './places.ts'
import { Speller } from './speller.ts'

/** Shorter words are too often one letter away from a different word, as `uint` is from `int`. */
const SHORTEST_SURE_WORD = 6

/** Puts the nearest name in place of `written`. Both are spelt as a diagnostic spells them. */
export function fixName(
  file: FaultyFile,
  fault: Diagnostic,
  written: string | undefined,
  suggestion: string | undefined,
): Fix[] {
  const { tree } = file
  const start = offsetOf(tree, fault)
  const token = file.tokens.find((each) => each.start === start)
  if (!written || !suggestion || (token?.type !== 'prefixed' && token?.type !== 'IRI')) return []
  const speller = new Speller(tree, start)
  const wrong = expand(written, speller.ownNamespace)
  const meant = expand(suggestion, speller.ownNamespace)
  // Migration gives some terms the place of another word.
  if (localNameOf(token.value) !== localNameOf(wrong)) return []

  const text = speller.spell(meant)
  const siblings = pairsAround(blockAt(tree, start)?.pairs ?? [], start)
  const isGiven = siblings.some(({ predicate }) => migrateIri(predicate.iri) === meant)
  const edits = [...speller.edits, { start, end: token.end, text }]
  return [{ title: `Change to ${text}`, edits, isSafe: !isGiven && isSureSlip(wrong, meant) }]
}

/** Undoes `shortIri`. */
function expand(short: string, own = ''): string {
  if (short.startsWith('<')) return short.slice(1, -1)
  const colon = short.indexOf(':')
  const usual = Object.entries(PREFIXES).find(([prefix]) => prefix === short.slice(0, colon))
  return (usual?.[1] ?? own) + short.slice(colon + 1)
}

const namespaceOf = (iri: string): string => iri.slice(0, iri.lastIndexOf('#') + 1)

/** Not so where the slip is in the prefix line, which a change of the name would only hide. */
const isStandard = (iri: string): boolean =>
  Object.values<string>(PREFIXES).includes(namespaceOf(iri))

/**
 * SAMM's words are a closed list, so a small slip has one reading. A name of the user's may just
 * not be written yet: `:positionY` is no slip for `:positionX`, nor `:speed` for `:Speed`. And
 * units differ by one letter.
 */
function isSureSlip(wrong: string, meant: string): boolean {
  const name = localNameOf(wrong)
  const meantName = localNameOf(meant)
  const differsInCase = name.toLowerCase() === meantName.toLowerCase()
  if (!isStandard(wrong) || !isStandard(meant)) {
    return differsInCase && name[0] === meantName[0] && namespaceOf(wrong) === namespaceOf(meant)
  }
  if (differsInCase) return true
  if (meant.startsWith(UNIT)) return isSwap(name, meantName)
  if (meantName.length < SHORTEST_SURE_WORD || /\d/.test(name + meantName)) return false
  const words = [...SAMM_WORDS, ...builtInElementIris(), ...SCALAR_NAMES.map(scalarIri)]
  const near = words.map(localNameOf).filter((word) => isOneSlipAway(name, word))
  return near.length > 0 && near.every((word) => word === meantName)
}

const isOneSlipAway = (name: string, word: string): boolean =>
  distance(name, word) <= 1 || isSwap(name, word)

/** Whether two neighbouring letters have changed places, as in `meter` and `metre`. */
function isSwap(name: string, word: string): boolean {
  const index = name.split('').findIndex((letter, each) => letter !== word[each])
  const swapped = name.charAt(index + 1) + name.charAt(index)
  return index >= 0 && name.slice(0, index) + swapped + name.slice(index + 2) === word
}
