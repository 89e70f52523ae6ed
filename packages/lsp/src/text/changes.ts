import type { Edit } from '@samm/core/write/edits.ts'
import { diffLines } from 'diff'

/** Finding more changed lines than this takes longer than it is worth. */
const MOST_LINES = 1000

/** Edits of just the lines that differ, so that the cursor and the marks on the others stay. */
export function listChanges(before: string, after: string): Edit[] {
  const parts = diffLines(before, after, { maxEditLength: MOST_LINES })
  if (!parts) return [{ start: 0, end: before.length, text: after }]
  const edits: Edit[] = []
  let offset = 0
  for (const { added, removed, value } of parts) {
    const end = added ? offset : offset + value.length
    if (added || removed) {
      const touching = edits.at(-1)?.end === offset ? edits.pop() : undefined
      const text = (touching?.text ?? '') + (added ? value : '')
      edits.push({ start: touching?.start ?? offset, end, text })
    }
    offset = end
  }
  return edits
}
