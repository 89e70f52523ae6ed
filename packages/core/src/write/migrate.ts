import { diagnostic, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { isKnownVersion, metaVersionOf } from '../migrate/terms.ts'
import { locationIn } from '../parse/lines.ts'
import type {
  AnonymousSyntax,
  Block,
  IriSyntax,
  Pair,
  TermSyntax,
  TurtleTree,
} from '../parse/syntax.ts'
import { localNameOf, SAMM_VERSIONS } from '../vocabulary/namespaces.ts'
import { applyEdits, removals, type Edit } from './edits.ts'
import { isName, Migration } from './migration.ts'
import { Respeller } from './respell.ts'
import { readSource, type TurtleSource } from './source.ts'
import { checkRewrite } from './same-graph.ts'

/** Turtle of any SAMM or BAMM version in the latest one. Only the terms that must change are touched. */
export const migrateTurtle = (source: TurtleSource): Result<string> =>
  readSource(source).flatMap(({ tree, path }) => {
    const migration = new Migration(tree)
    return editsFor(tree, path, migration).flatMap((edits) =>
      checkRewrite(tree, applyEdits(tree.text, edits), path, migration),
    )
  })

function editsFor(tree: TurtleTree, path: string, migration: Migration): Result<Edit[]> {
  const respeller = new Respeller(tree)
  const edits: Edit[] = []
  const diagnostics: Diagnostic[] = []

  function checkVersion(term: IriSyntax): void {
    const version = metaVersionOf(term.iri)
    if (version === undefined || isKnownVersion(version) || diagnostics.some(isError)) return
    diagnostics.push(
      diagnostic(
        'unknown-version',
        { version, known: SAMM_VERSIONS },
        locationIn(path, tree.lineStarts, term),
      ),
    )
  }

  function migrateTerm(term: TermSyntax | undefined): void {
    if (term?.kind === 'iri') {
      checkVersion(term)
      edits.push(...respeller.migrate(term, migration.iri(term.iri, term)))
    } else if (term?.kind === 'literal') migrateTerm(term.datatypeSyntax)
    else if (term?.kind === 'list') term.items.forEach(migrateTerm)
    else if (term?.kind === 'anonymous') migratePairs(term, term)
  }

  function migratePairs(owner: Block | AnonymousSyntax, subject: TermSyntax): void {
    edits.push(...removals(tree, owner, isName))
    for (const pair of owner.pairs) {
      if (isName(pair)) {
        warnOfLostName(pair, subject)
        continue
      }
      const [type, { start }] = [migration.classBefore(pair), pair.predicate]
      if (type) edits.push({ start, end: start, text: `a ${respeller.spell(type)} ; ` })
      migrateTerm(pair.predicate)
      pair.objects.forEach(migrateTerm)
    }
  }

  function warnOfLostName({ objects: [name] }: Pair, subject: TermSyntax): void {
    if (
      subject.kind !== 'iri' ||
      name?.kind !== 'literal' ||
      name.value === localNameOf(subject.iri)
    )
      return
    diagnostics.push(
      diagnostic(
        'dropped-name',
        { name: name.value, localName: localNameOf(subject.iri) },
        locationIn(path, tree.lineStarts, name),
      ),
    )
  }

  for (const statement of tree.statements) {
    if (statement.kind === 'block') {
      // A statement of nothing but names goes as a whole.
      if (statement.subject.kind === 'anonymous' || !statement.pairs.every(isName))
        migrateTerm(statement.subject)
      migratePairs(statement, statement.subject)
    } else {
      checkVersion(statement.iri)
      edits.push(...respeller.declare(statement))
    }
  }
  return diagnostics.some(isError)
    ? failure(diagnostics.filter(isError))
    : success(edits, diagnostics)
}
