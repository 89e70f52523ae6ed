import { existsSync } from 'node:fs'
import type { Location, Position } from 'vscode-languageserver'
import { resolveIri } from '../elements/resolve.ts'
import { nameAt } from '../text/names.ts'
import { locate, type View } from '../view.ts'

export async function findDefinition(view: View, position: Position): Promise<Location | null> {
  const { names, document } = view.draft
  const name = nameAt(names, view.offsetOf(position))
  const node = name && (await resolveIri(name.iri, document, view.state))
  if (!node) return null
  // No editor can open SAMM's own elements, a file in a zip, or what a resolver has made up.
  const { path } = node.document
  return view.openFiles.get(path) || existsSync(path) ? locate(node, view.openFiles) : null
}
