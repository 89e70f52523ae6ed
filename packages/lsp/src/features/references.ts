import { realPathOf } from '@samm/compiler/disk.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import {
  DocumentHighlightKind,
  type DocumentHighlight,
  type Location,
  type Position,
  type ReferenceParams,
} from 'vscode-languageserver'
import { findDefiner } from '../elements/resolve.ts'
import { nameAt, type Name } from '../text/names.ts'
import type { View } from '../view.ts'
import type { Member } from '../workspace/workspace.ts'

/** Where one file names an element. */
export interface Mentions {
  readonly view: View
  readonly names: readonly Name[]
}

/** A linked package lists a file under a second path. */
const identityOf = (file: SourceFile | undefined): string | undefined =>
  file && (realPathOf(file.path) ?? file.path)

/** A file's own definition wins, so two files can mean two elements by one URN. */
export const definerFor = async (view: View, iri: string): Promise<SourceFile | undefined> =>
  view.draft.document.named.has(iri) ? view.file : findDefiner(iri, view.state)

/** The files that may name an element, each once, and as the user's own where it is that. */
function listSuspects({ workspace, state }: View, iri: string): Member[] {
  const neighbours = state.neighbours?.list() ?? []
  const all = [...workspace.members.values(), ...neighbours.map((file) => ({ file, state }))]
  const name = localNameOf(iri)
  const suspects = new Map<string | undefined, Member>()
  for (const member of all) {
    const { file } = member
    const isCurrent = (workspace.members.get(file.path)?.file ?? file) === file
    if (!isCurrent || !file.mentions(name)) continue
    const identity = identityOf(file)
    if (!suspects.has(identity) || !file.dependency) suspects.set(identity, member)
  }
  return [...suspects.values()]
}

/** Everywhere that `iri` means what it means in the file of `start`. */
export async function findMentions(start: View, iri: string): Promise<Mentions[]> {
  const definer = identityOf(await definerFor(start, iri))
  const found: Mentions[] = []
  for (const member of listSuspects(start, iri)) {
    const view = start.viewOf(member)
    const names = view.draft.names.filter((name) => name.iri === iri)
    const isSame = names.length > 0 && identityOf(await definerFor(view, iri)) === definer
    if (isSame) found.push({ view, names })
  }
  return found
}

const isDefinition = ({ draft }: View, { iri, start }: Name): boolean =>
  draft.document.named.get(iri)?.start === start

export async function findReferences(start: View, params: ReferenceParams): Promise<Location[]> {
  const name = nameAt(start.draft.names, start.offsetOf(params.position))
  const mentions = name ? await findMentions(start, name.iri) : []
  return mentions.flatMap(({ view, names }) =>
    names
      .filter((each) => params.context?.includeDeclaration || !isDefinition(view, each))
      .map((each) => ({ uri: view.uri, range: view.rangeOf(each) })),
  )
}

export function findHighlights(view: View, position: Position): DocumentHighlight[] {
  const { names } = view.draft
  const iri = nameAt(names, view.offsetOf(position))?.iri
  return names
    .filter((name) => name.iri === iri)
    .map((name) => ({
      range: view.rangeOf(name),
      kind: isDefinition(view, name) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }))
}
