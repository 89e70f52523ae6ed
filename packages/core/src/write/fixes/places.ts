// Where new text goes in a file, and how the file lays its text out.
import { countLeading } from '../../common/search.ts'
import { lineAt, skip, startOfLine, type Span } from '../../parse/lines.ts'
import type { Block, Pair, TermSyntax, TurtleTree } from '../../parse/syntax.ts'

const USUAL_INDENT = '   '

export const lineEndOf = ({ text }: TurtleTree): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** The end of a statement, after the comment on its line. */
export const endWithComment = ({ text }: TurtleTree, { end }: Span): number =>
  skip(/[ \t]*#[^\r\n]*/y, text, end)

export function blockAt({ statements }: TurtleTree, offset: number): Block | undefined {
  const statement = statements[countLeading(statements, ({ end }) => end <= offset)]
  return statement?.kind === 'block' && statement.start <= offset ? statement : undefined
}

/** The indentation of the first attribute that starts a line, in this block or else in any. */
export function indentOf(tree: TurtleTree, block: Block): string {
  for (const statement of [block, ...tree.statements]) {
    if (statement.kind !== 'block') continue
    for (const { predicate } of statement.pairs) {
      const lineStart = startOfLine(tree.lineStarts, lineAt(tree.lineStarts, predicate.start))
      const before = tree.text.slice(lineStart, predicate.start)
      if (/^[ \t]+$/.test(before)) return before
    }
  }
  return USUAL_INDENT
}

/** The attributes of the node that has an attribute at `offset`. */
export function pairsAround(pairs: readonly Pair[], offset: number): readonly Pair[] {
  if (pairs.some(({ predicate }) => predicate.start === offset)) return pairs
  const within = (term: TermSyntax): readonly Pair[] => {
    if (term.kind === 'list') return term.items.flatMap(within)
    return term.kind === 'anonymous' ? pairsAround(term.pairs, offset) : []
  }
  return pairs.flatMap(({ objects }) => objects.flatMap(within))
}
