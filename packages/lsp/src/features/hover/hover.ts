import { shortIri } from '@samm/core/vocabulary/namespaces.ts'
import { MarkupKind, type Hover, type Position } from 'vscode-languageserver'
import { resolveIri } from '../../elements/resolve.ts'
import { nameAt } from '../../text/names.ts'
import type { View } from '../../view.ts'
import { describeElement } from './elements.ts'
import { code, paragraphs } from './markdown.ts'
import { describeWord } from './words.ts'

/** What an IRI means in a file, in Markdown. */
export async function describe(iri: string, { draft, state }: View): Promise<string | undefined> {
  const ofWord = describeWord(iri)
  if (ofWord) return paragraphs(code(shortIri(iri)), ofWord)
  const node = await resolveIri(iri, draft.document, state)
  return node && describeElement(node, state)
}

export async function hover(view: View, position: Position): Promise<Hover | null> {
  const name = nameAt(view.draft.names, view.offsetOf(position))
  const value = name && (await describe(name.iri, view))
  if (!value) return null
  return { contents: { kind: MarkupKind.Markdown, value }, range: view.rangeOf(name) }
}
