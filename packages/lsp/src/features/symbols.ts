import { compareText } from '@samm/core/diagnostics/compare-text.ts'
import { migrateIri } from '@samm/core/migrate/terms.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver'
import { lookOf } from '../elements/kinds.ts'
import { elementsOf, toElement, type NamedElement } from '../elements/listing.ts'
import { documentOf } from '../text/draft.ts'
import { rankMatch } from '../text/matching.ts'
import { locate, type View } from '../view.ts'
import type { OpenFiles } from '../workspace/open-files.ts'
import type { WorkspaceState } from '../workspace/workspace.ts'

/** The editor asks again as the user types on. */
const MOST_SYMBOLS = 500

/** A Namespace has no local name, and the protocol allows no empty one. */
const labelOf = ({ name, iri }: NamedElement): string => name || iri || '<>'

export function listOutline(view: View): DocumentSymbol[] {
  const { tree, document } = view.draft
  return tree.statements.flatMap((block) => {
    if (block.kind !== 'block' || block.subject.kind !== 'iri') return []
    const iri = migrateIri(block.subject.iri)
    const node = document.named.get(iri)
    if (!node) return []
    const element = toElement(iri, node)
    return {
      name: labelOf(element),
      detail: element.kind,
      kind: lookOf(element.kind).symbol,
      range: view.rangeOf(block),
      selectionRange: view.rangeOf(block.subject),
    }
  })
}

/** For an editor that knows only the older form of an outline. */
export const listFlatOutline = (view: View): SymbolInformation[] =>
  listOutline(view).map(({ name, kind, range }) => ({
    name,
    kind,
    location: { uri: view.uri, range },
  }))

function toSymbol(element: NamedElement, openFiles: OpenFiles): SymbolInformation {
  const urn = tryUrn(element.iri)
  return {
    name: labelOf(element),
    kind: lookOf(element.kind).symbol,
    containerName: urn && `${urn.namespace}:${urn.version}`,
    location: locate(element.node, openFiles),
  }
}

export function searchSymbols(
  query: string,
  { members }: WorkspaceState,
  openFiles: OpenFiles,
): SymbolInformation[] {
  const elements = [...members.values()].flatMap(({ file }) => elementsOf(documentOf(file)))
  const matches = elements.flatMap((element) => {
    const rank = rankMatch(query.replace(/^:/, ''), element.name)
    return rank === undefined ? [] : { element, rank }
  })
  return matches
    .sort((a, b) => a.rank - b.rank || compareText(a.element.name, b.element.name))
    .slice(0, MOST_SYMBOLS)
    .map(({ element }) => toSymbol(element, openFiles))
}
