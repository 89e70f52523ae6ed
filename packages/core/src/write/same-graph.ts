import { diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { IriSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { commentText } from './comments.ts'

/** How a rewrite is meant to change the graph. */
export interface Intent {
  /** `term` is where the IRI is written. A literal's data type may be only implied. */
  iri(iri: string, term?: IriSyntax): string
  pairs(pairs: readonly Pair[]): readonly Pair[]
}

const UNCHANGED: Intent = { iri: (iri) => iri, pairs: (pairs) => pairs }

/** The triples of a file as lines, with anonymous nodes and lists written out in place. */
function graphOf({ statements }: TurtleTree, intent: Intent): string[] {
  function factsOf(pairs: readonly Pair[]): string[] {
    return intent
      .pairs(pairs)
      .flatMap(({ predicate, objects }) =>
        objects.map((object) => `${show(predicate)} ${show(object)}`),
      )
  }

  function show(term: TermSyntax): string {
    switch (term.kind) {
      case 'iri':
        return `<${intent.iri(term.iri, term)}>`
      case 'label':
        return `_:${term.label}`
      case 'list':
        return `(${term.items.map(show).join(' ')})`
      case 'anonymous':
        return `[${factsOf(term.pairs).sort().join(';')}]`
      case 'literal':
        return JSON.stringify([
          term.value.replace(/\r\n?/g, '\n'),
          term.language,
          intent.iri(term.datatype),
        ])
    }
  }

  return statements.flatMap((statement) => {
    if (statement.kind !== 'block') return []
    const subject = show(statement.subject)
    const facts = factsOf(statement.pairs).map((fact) => `${subject} ${fact}`)
    return facts.length || statement.subject.kind !== 'anonymous' ? facts : [subject]
  })
}

const commentsOf = ({ text, comments }: TurtleTree): string[] =>
  comments.map((span) => commentText(text, span))
const isSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((line, index) => line === b[index])

/**
 * The new text, if it parses to the graph that was intended and has every comment. This guards a
 * user's file against our own faults.
 */
export function checkRewrite(
  before: TurtleTree,
  text: string,
  path: string,
  intent: Intent = UNCHANGED,
): Result<string> {
  if (text === before.text) return success(text)
  const after = parseTurtle(text, path).value
  const lost = after ? findLoss([before], [after], intent) : 'triples'
  return lost ? failure([diagnostic('unfaithful-rewrite', { lost }, { path })]) : success(text)
}

/** What some files, taken together, no longer hold. `reading` applies to the new files. */
export function findLoss(
  before: readonly TurtleTree[],
  after: readonly TurtleTree[],
  intent: Intent,
  reading: Intent = UNCHANGED,
): 'triples' | 'comments' | undefined {
  const intended = before.flatMap((tree) => graphOf(tree, intent))
  const found = after.flatMap((tree) => graphOf(tree, reading))
  if (!isSame(intended.sort(), found.sort())) return 'triples'
  const hasComments = isSame(before.flatMap(commentsOf).sort(), after.flatMap(commentsOf).sort())
  return hasComments ? undefined : 'comments'
}
