import { lineAt, skip, startOfLine, type Span } from '../parse/lines.ts'
import type { TurtleTree } from '../parse/syntax.ts'
import { commentsWithin } from '../write/comments.ts'
import type { Edit } from '../write/edits.ts'
import { endWithComment } from '../write/fixes/places.ts'

const LINE_END = /\r\n?|\n/g

/** The start of the line, if only white space lies between that and `offset`. */
function findBareLineStart({ text, lineStarts }: TurtleTree, offset: number): number | undefined {
  const start = startOfLine(lineStarts, lineAt(lineStarts, offset))
  return text.slice(start, offset).trim() ? undefined : start
}

/** A statement with its indentation, the comments directly above it, and the one beside its end. */
export function withOwnComments(tree: TurtleTree, statement: Span): Span {
  const { lineStarts } = tree
  let start = findBareLineStart(tree, statement.start) ?? statement.start
  for (const comment of commentsWithin(tree, { start: 0, end: start }).reverse()) {
    const lineStart = findBareLineStart(tree, comment.start)
    const nextLineStart = startOfLine(lineStarts, lineAt(lineStarts, comment.start) + 1)
    if (lineStart === undefined || nextLineStart !== start) break
    start = lineStart
  }
  return { start, end: endWithComment(tree, statement) }
}

/** Removes a span. If it fills its lines, they go too, and it leaves no double empty line. */
export function removeSpan(tree: TurtleTree, { start, end }: Span): Edit {
  const { text } = tree
  const afterLine = skip(/[ \t]*(?:\r\n?|\n|$)/y, text, end)
  const fillsLines = findBareLineStart(tree, start) === start
  if (!fillsLines) return { start, end, text: '' }
  const afterEmptyLines = skip(/(?:[ \t]*(?:\r\n?|\n))*/y, text, afterLine)
  const afterPreviousLine = skip(/[ \t]*(?:\r\n?|\n)/y, text, text.slice(0, start).trimEnd().length)
  const followsEmptyLine = afterPreviousLine < start
  if (afterEmptyLines === text.length) {
    return { start: Math.min(start, afterPreviousLine), end: text.length, text: '' }
  }
  return { start, end: followsEmptyLine ? afterEmptyLines : afterLine, text: '' }
}

/** Adds paragraphs at the end of a text, each after an empty line. */
export function appendParagraphs(
  text: string,
  paragraphs: readonly string[],
  lineEnd: string,
): string {
  const ending = text.slice(text.trimEnd().length)
  const missingLineEnds = Math.max(0, 2 - (ending.match(LINE_END)?.length ?? 0))
  const addition = `${'\n'.repeat(missingLineEnds)}${paragraphs.join('\n\n')}\n`
  return text + addition.replace(LINE_END, lineEnd)
}
