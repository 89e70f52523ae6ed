import { lineAt, startOfLine, type Span } from '@samm/core/parse/lines.ts'
import type { Pair, TermSyntax, TurtleTree } from '@samm/core/parse/syntax.ts'
import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver'

/** The terms among the attributes, at any depth. */
function* termsIn(pairs: readonly Pair[]): Generator<TermSyntax> {
  for (const { objects } of pairs) for (const object of objects) yield* withInnerTerms(object)
}

function* withInnerTerms(term: TermSyntax): Generator<TermSyntax> {
  yield term
  if (term.kind === 'anonymous') yield* termsIn(term.pairs)
  if (term.kind === 'list') for (const item of term.items) yield* withInnerTerms(item)
}

/** Makes one range of those that follow each other line by line. */
function joinRuns(ranges: readonly FoldingRange[], kind: FoldingRangeKind): FoldingRange[] {
  const runs: FoldingRange[] = []
  for (const { startLine, endLine } of ranges) {
    const run = runs.at(-1)
    if (run && startLine <= run.endLine + 1) run.endLine = endLine
    else runs.push({ startLine, endLine, kind })
  }
  return runs
}

/** Elements, brackets, long texts, the prefixes, and comments of several lines. */
export function listFolds({ text, lineStarts, statements, comments }: TurtleTree): FoldingRange[] {
  const toRange = ({ start, end }: Span): FoldingRange => ({
    startLine: lineAt(lineStarts, start) - 1,
    endLine: lineAt(lineStarts, end) - 1,
  })
  const fillsLine = ({ start }: Span): boolean =>
    !text.slice(startOfLine(lineStarts, lineAt(lineStarts, start)), start).trim()

  const blocks = statements.filter((statement) => statement.kind === 'block')
  const directives = statements.filter((statement) => statement.kind !== 'block')
  const ranges = [
    ...joinRuns(comments.filter(fillsLine).map(toRange), FoldingRangeKind.Comment),
    ...joinRuns(directives.map(toRange), FoldingRangeKind.Imports),
    ...blocks.flatMap((block) => [block, ...termsIn(block.pairs)]).map(toRange),
  ]
  // A line can open only one fold, so the outermost stays.
  const folds = ranges.filter(({ startLine, endLine }) => endLine > startLine)
  return folds
    .sort((a, b) => a.startLine - b.startLine)
    .filter((fold, index) => fold.startLine !== folds[index - 1]?.startLine)
}
