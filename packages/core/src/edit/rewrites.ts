import { diagnostic, inOrder, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { migrateIri } from '../migrate/terms.ts'
import { locationIn, type Span } from '../parse/lines.ts'
import type { TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { SourceFile } from '../resolve/model-file.ts'
import { editContent } from '../write/file-content.ts'
import { findLoss, type Intent } from '../write/same-graph.ts'
import type { Renaming } from './renaming.ts'
import { blocksOf, termsOf } from './syntax-walk.ts'

/** The new text for a path. */
export interface Rewrite {
  readonly path: string
  readonly text: string
  /** What the text was made from. */
  readonly before: TurtleTree
  /** The file whose encoding it takes. */
  readonly origin: SourceFile
}

/** The syntax of a file that is known to have no syntax error. */
export const treeOf = ({ text, path }: SourceFile): TurtleTree => parseTurtle(text, path).unwrap()

export const readingFaultsOf = (files: readonly SourceFile[]): Diagnostic[] =>
  files.flatMap((file) => (file.summary.unreadable ? file.document.diagnostics : []))

/** `urn:bamm:` and `urn:samm:` name the same element. */
const intentOf = (rename: Renaming): Intent => ({
  iri: (iri) => migrateIri(rename(iri)),
  pairs: (pairs) => pairs,
})

function warnOfOldUrns(tree: TurtleTree, path: string, rename: Renaming): Diagnostic[] {
  const literals = blocksOf(tree)
    .flatMap(termsOf)
    .filter(({ kind }) => kind === 'literal')
  return [...literals, ...tree.comments].flatMap((span: Span) => {
    const text = tree.text.slice(span.start, span.end)
    const urns = text.match(/urn:[sb]amm:[\w.-]+:\d+\.\d+\.\d+(#[\p{L}\p{N}_-]*)?/gu)
    const urn = urns?.find((each) => rename(each) !== each)
    if (!urn) return []
    return diagnostic('old-urn-in-text', { urn }, locationIn(path, tree.lineStarts, span))
  })
}

/**
 * The new files, if together they have the same triples as before, but for the renaming, and the
 * same comments. This guards a user's files against our own faults.
 */
export function finishRewrites(
  rewrites: readonly Rewrite[],
  rename: Renaming,
): Result<SourceFile[]> {
  const files: SourceFile[] = []
  const trees: TurtleTree[] = []
  const warnings: Diagnostic[] = []
  for (const { path, text, origin } of rewrites) {
    const tree = parseTurtle(text, path).value
    if (!tree) return failure([diagnostic('unfaithful-rewrite', { lost: 'triples' }, { path })])
    const content = editContent(() => text)(origin.bytes, origin.path)
    if (!content.ok) return failure(content.diagnostics)
    files.push(new SourceFile({ path, content: content.value }))
    trees.push(tree)
    warnings.push(...warnOfOldUrns(tree, path, rename))
  }
  const before = rewrites.map((rewrite) => rewrite.before)
  const lost = findLoss(before, trees, intentOf(rename), intentOf(String))
  if (!lost) return success(files, inOrder(warnings))
  return failure([diagnostic('unfaithful-rewrite', { lost }, { path: rewrites[0]?.origin.path })])
}
