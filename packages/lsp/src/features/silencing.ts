import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { IGNORE_HERE } from '@samm/core/parse/ignore-comments.ts'
import { skip, startOfLine } from '@samm/core/parse/lines.ts'
import type { Fix } from '@samm/core/write/fixes/fix.ts'
import { lineEndOf } from '@samm/core/write/fixes/places.ts'
import type { Draft } from '../text/draft.ts'

/** Puts a comment above a warning about an element. It corrects nothing, so it is never safe. */
export function offerSilencing({ tree, tokens }: Draft, fault: Diagnostic): Fix[] {
  const { rule, line, element } = fault
  if (isError(fault) || line === undefined || element === undefined) return []
  const start = startOfLine(tree.lineStarts, line)
  const isInText = tokens.some((token) => token.start < start && start < token.end)
  if (isInText) return []
  const indent = tree.text.slice(start, skip(/[ \t]*/y, tree.text, start))
  const text = `${indent}# ${IGNORE_HERE} ${rule}${lineEndOf(tree)}`
  return [{ title: `Silence ${rule} here`, edits: [{ start, end: start, text }], isSafe: false }]
}
