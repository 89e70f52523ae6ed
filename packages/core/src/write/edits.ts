import type { Span } from '../parse/lines.ts'
import type { AnonymousSyntax, Block, Pair, TurtleTree } from '../parse/syntax.ts'
import { commentText } from './comments.ts'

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

const endOf = ({ objects }: Pair): number => objects.at(-1)!.end

/** Removes some attributes of a statement or an anonymous node, with their semicolons. Comments among them stay. */
export function removals(
  tree: TurtleTree,
  owner: Block | AnonymousSyntax,
  isRemoved: (pair: Pair) => boolean,
): Edit[] {
  const { pairs } = owner
  if (!pairs.some(isRemoved)) return []
  const lastKept = pairs.findLastIndex((pair) => !isRemoved(pair))
  if (lastKept < 0) {
    const subjectGoesToo = owner.kind === 'block' && owner.subject.kind !== 'anonymous'
    return [
      cut(tree, subjectGoesToo ? owner : { start: pairs[0]!.predicate.start, end: owner.end - 1 }),
    ]
  }
  const spans = pairs
    .slice(0, lastKept)
    .flatMap((pair, index) =>
      isRemoved(pair)
        ? [{ start: pair.predicate.start, end: pairs[index + 1]!.predicate.start }]
        : [],
    )
  if (lastKept < pairs.length - 1)
    spans.push({ start: endOf(pairs[lastKept]!), end: endOf(pairs.at(-1)!) })
  return spans.map((span) => cut(tree, span))
}

function cut({ text, comments }: TurtleTree, { start, end }: Span): Edit {
  const inside = comments.filter((comment) => comment.start >= start && comment.start < end)
  const kept = inside
    .map((comment) => commentText(text, comment) + lineBreakAfter(text, comment.end))
    .join('')
  return { start, end, text: kept && /\S/.test(text[start - 1] ?? '') ? ` ${kept}` : kept }
}

/** The end of a line, with the indentation of the next. */
function lineBreakAfter(text: string, offset: number): string {
  const space = /\s*/y
  space.lastIndex = offset
  return space.exec(text)![0]
}
