import { isBuiltIn, localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { CompletionItemKind } from 'vscode-languageserver'
import { lookOf } from '../../elements/kinds.ts'
import type { NamedElement } from '../../elements/listing.ts'
import { rankMatch } from '../../text/matching.ts'
import type { Candidates, Word } from './candidates.ts'
import type { Prefix, PrefixFinder } from './prefixes.ts'
import { shortlist, splitTyped } from './shortlist.ts'

/** A candidate, as it would be written in this file. */
export interface Offer {
  readonly prefix: Prefix
  readonly name: string
  readonly icon: CompletionItemKind
  /** Missing for a keyword. */
  readonly iri?: string
  readonly detail?: string
  /** A unit is found by this too. */
  readonly symbol?: string
  readonly isRequired?: boolean
}

const NO_PREFIX: Prefix = { text: '', edits: [] }

export const labelOf = ({ prefix, name }: Offer): string => prefix.text + name

function offerWord({ iri, icon, isRequired }: Word, prefixes: PrefixFinder): Offer | undefined {
  const prefix = prefixes.forName(iri)
  const detail = isRequired ? 'required' : undefined
  return prefix && { prefix, name: localNameOf(iri), icon, iri, detail, isRequired }
}

function offerElement(element: NamedElement, prefixes: PrefixFinder): Offer | undefined {
  const { iri, name, namespace, kind, symbol } = element
  const prefix = prefixes.forNamespace(namespace)
  if (!prefix) return undefined
  const isNew = prefix.edits.length > 0 && !isBuiltIn(iri)
  const detail = symbol ?? (isNew ? `${kind} in ${namespace}` : kind)
  return { prefix, name, icon: lookOf(kind).completion, iri, detail, symbol }
}

export function toOffers(candidates: Candidates, typed: string, prefixes: PrefixFinder): Offer[] {
  const { keywords = [], words = [], elements = [] } = candidates
  return [
    ...keywords.map((name) => ({ prefix: NO_PREFIX, name, icon: CompletionItemKind.Keyword })),
    ...words.map((word) => offerWord(word, prefixes)),
    ...shortlist(elements, typed, prefixes).map((element) => offerElement(element, prefixes)),
  ].filter((offer) => offer !== undefined)
}

const isFromAfar = ({ prefix, iri = '' }: Offer): boolean =>
  prefix.edits.length > 0 && iri.startsWith('urn:') && !isBuiltIn(iri)

type TextsOf = (offer: Offer) => string[]

/** Best first. Among equals come the required, and last those that need a new prefix. */
function sortByFit(offers: readonly Offer[], typed: string, textsOf: TextsOf): Offer[] {
  const ranked: { offer: Offer; rank: number }[] = []
  for (const offer of offers) {
    const fit = Math.min(...textsOf(offer).map((text) => rankMatch(typed, text) ?? Infinity))
    const penalty = (isFromAfar(offer) ? 0.5 : 0) + (offer.isRequired ? 0 : 0.25)
    if (fit < Infinity) ranked.push({ offer, rank: fit + penalty })
  }
  return ranked.sort((a, b) => a.rank - b.rank).map(({ offer }) => offer)
}

const namesOf: TextsOf = ({ name, symbol }) => (symbol ? [name, symbol] : [name])

function findFitting(offers: readonly Offer[], typed: string): Offer[] {
  const { prefix, name } = splitTyped(typed)
  if (!prefix) return sortByFit(offers, name, (offer) => [...namesOf(offer), offer.prefix.text])
  const withPrefix = offers.filter((offer) => offer.prefix.text === prefix)
  const fitting = sortByFit(withPrefix, name, namesOf)
  // The user knows the name, and has guessed its prefix.
  return fitting.length ? fitting : sortByFit(offers, name, namesOf)
}

/** Those that fit what is typed, each once. */
export function chooseOffers(offers: readonly Offer[], typed: string): Offer[] {
  const chosen = new Map<string, Offer>()
  for (const offer of findFitting(offers, typed)) {
    const key = offer.iri ?? offer.name
    if (!chosen.has(key)) chosen.set(key, offer)
  }
  return [...chosen.values()]
}
