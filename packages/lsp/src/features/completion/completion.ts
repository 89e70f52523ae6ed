import { MarkupKind, type CompletionItem } from 'vscode-languageserver'
import type { CompletionList, Position } from 'vscode-languageserver'
import { rankMatch } from '../../text/matching.ts'
import type { View } from '../../view.ts'
import { describe } from '../hover/hover.ts'
import { listCandidates } from './candidates.ts'
import { chooseOffers, labelOf, toOffers, type Offer } from './offers.ts'
import { findPlace, typedBefore } from './place.ts'
import { PrefixFinder } from './prefixes.ts'

/** What an item carries, so that its description can be made when the user looks at it. */
export interface ItemData {
  readonly uri: string
  readonly iri: string
}

/** The editor filters again. It must keep what was found by its symbol, or without its prefix. */
function filterTextOf(offer: Offer, typed: string): string | undefined {
  const label = labelOf(offer)
  const hasPrefix = typed.startsWith(offer.prefix.text)
  const isKept = hasPrefix ? rankMatch(typed, label) !== undefined : label.startsWith(typed)
  return isKept ? undefined : `${typed} ${label}`
}

export async function complete(view: View, position: Position): Promise<CompletionList> {
  const { draft, uri } = view
  const word = typedBefore(draft.tree.text, view.offsetOf(position))
  const typed = draft.tree.text.slice(word.start, word.end)
  const candidates = await listCandidates(findPlace(draft, word), view)
  const offers = toOffers(candidates, typed, new PrefixFinder(view, word.start))
  const range = view.rangeOf(word)

  const items = chooseOffers(offers, typed).map((offer, index): CompletionItem => {
    const { icon, detail, prefix, iri } = offer
    const label = labelOf(offer)
    return {
      label,
      kind: icon,
      detail,
      sortText: String(index).padStart(5, '0'),
      preselect: index === 0 || undefined,
      filterText: filterTextOf(offer, typed),
      textEdit: { range, newText: label },
      additionalTextEdits: prefix.edits.length ? prefix.edits : undefined,
      data: iri && ({ uri, iri } satisfies ItemData),
    }
  })
  return { isIncomplete: true, items }
}

export async function describeItem(view: View, item: CompletionItem): Promise<CompletionItem> {
  const value = await describe((item.data as ItemData).iri, view)
  return value ? { ...item, documentation: { kind: MarkupKind.Markdown, value } } : item
}
