import { skip, type Span } from '../parse/lines.ts'
import type { AnonymousSyntax, Block, Pair, TurtleTree } from '../parse/syntax.ts'
import { commentsWithin, commentText } from './comments.ts'

/** Puts `text` in the place of a span. */
export interface Edit extends Span {
  readonly text: string
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text
    done = edit.end
  }
  return result + text.slice(done)
}

const endOf = ({ predicate, objects }: Pair): number => (objects.at(-1) ?? predicate).end

/** Removes attributes of a statement or an anonymous node, with their semicolons. Comments stay. */
export function removeAttributes(
  tree: TurtleTree,
  owner: Block | AnonymousSyntax,
  isRemoved: (pair: Pair) => boolean,
): Edit[] {
  const { pairs } = owner
  const first = pairs[0]
  const last = pairs.at(-1)
  if (!first || !last || !pairs.some(isRemoved)) return []

  const lastKept = pairs.findLast((pair) => !isRemoved(pair))
  if (!lastKept) {
    const subjectGoesToo = owner.kind === 'block' && owner.subject.kind !== 'anonymous'
    const attributes = { start: first.predicate.start, end: owner.end - 1 }
    return [cut(tree, subjectGoesToo ? owner : attributes)]
  }

  const spans: Span[] = []
  for (const [index, pair] of pairs.entries()) {
    const next = pairs[index + 1]
    if (pair === lastKept || !next) break
    if (isRemoved(pair)) spans.push({ start: pair.predicate.start, end: next.predicate.start })
  }
  if (lastKept !== last) spans.push({ start: endOf(lastKept), end: endOf(last) })
  return spans.map((span) => cut(tree, span))
}

function cut(tree: TurtleTree, { start, end }: Span): Edit {
  const { text } = tree
  const kept = commentsWithin(tree, { start, end })
    .map((comment) => commentText(text, comment) + lineBreakAfter(text, comment.end))
    .join('')
  const needsSpace = kept !== '' && /\S/.test(text.charAt(start - 1))
  return { start, end, text: needsSpace ? ` ${kept}` : kept }
}

/** The end of a line, with the indentation of the next. */
const lineBreakAfter = (text: string, offset: number): string =>
  text.slice(offset, skip(/\s*/y, text, offset))
