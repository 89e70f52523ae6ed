import { lineEndOf } from '@samm/core/write/fixes/places.ts'
import { formatTurtle } from '@samm/core/write/format.ts'
import type { TextEdit } from 'vscode-languageserver'
import { listChanges } from '../text/changes.ts'
import type { View } from '../view.ts'
import { isForeign } from '../workspace/foreign.ts'

/** The layout of `sammc format`. The line ends stay, since an editor has one kind for a file. */
export function format(view: View): TextEdit[] | null {
  if (isForeign(view)) return null
  const { text, path } = view.file
  const formatted = formatTurtle({ path, content: text })
  if (!formatted.ok) return null
  const lineEnd = lineEndOf(view.draft.tree)
  const changes = listChanges(text, formatted.value.replaceAll('\n', lineEnd))
  return changes.map((change) => view.toTextEdit(change))
}
