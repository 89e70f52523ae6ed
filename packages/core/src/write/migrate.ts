import { diagnostic, isError, type Diagnostic, type Location } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { checkVersion, metaVersionOf } from '../migrate/terms.ts'
import { locationIn, type Span } from '../parse/lines.ts'
import type {
  AnonymousSyntax,
  Block,
  IriSyntax,
  Pair,
  TermSyntax,
  TurtleTree,
} from '../parse/syntax.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import { applyEdits, removeAttributes, type Edit } from './edits.ts'
import { isName, Migration } from './migration.ts'
import { Respeller } from './respell.ts'
import { parseSource, type TurtleSource } from './source.ts'
import { checkRewrite } from './same-graph.ts'

/** Turtle of any SAMM or BAMM version in the latest one. Only what must change is touched. */
export const migrateTurtle = (source: TurtleSource): Result<string> =>
  parseSource(source).flatMap(({ tree, path }) => {
    const migration = new Migration(tree)
    return planEdits(tree, path, migration).flatMap((edits) =>
      checkRewrite(tree, applyEdits(tree.text, edits), path, migration),
    )
  })

function planEdits(tree: TurtleTree, path: string, migration: Migration): Result<Edit[]> {
  const respeller = new Respeller(tree)
  const edits: Edit[] = []
  const diagnostics: Diagnostic[] = []

  const locate = (span: Span): Location => locationIn(path, tree.lineStarts, span)
  const versionFaults = new Map<string, Diagnostic | undefined>()

  function noteVersion(term: IriSyntax): void {
    const version = metaVersionOf(term.iri)
    if (version === undefined || versionFaults.has(version)) return
    versionFaults.set(version, checkVersion(version, locate(term)))
  }

  function migrateTerm(term: TermSyntax | undefined): void {
    switch (term?.kind) {
      case 'iri':
        noteVersion(term)
        edits.push(...respeller.migrate(term, migration.iri(term.iri, term)))
        break
      case 'literal':
        migrateTerm(term.datatypeSyntax)
        break
      case 'list':
        term.items.forEach(migrateTerm)
        break
      case 'anonymous':
        migratePairs(term, term)
    }
  }

  function migratePairs(owner: Block | AnonymousSyntax, subject: TermSyntax): void {
    edits.push(...removeAttributes(tree, owner, isName))
    for (const pair of owner.pairs) {
      if (isName(pair)) {
        warnOfLostName(pair, subject)
        continue
      }
      const type = migration.classBefore(pair)
      const { start } = pair.predicate
      if (type) edits.push({ start, end: start, text: `a ${respeller.spell(type)} ; ` })
      migrateTerm(pair.predicate)
      pair.objects.forEach(migrateTerm)
    }
  }

  function warnOfLostName({ objects: [name] }: Pair, subject: TermSyntax): void {
    if (subject.kind !== 'iri' || name?.kind !== 'literal') return
    const localName = localNameOf(subject.iri)
    if (name.value === localName) return
    diagnostics.push(diagnostic('dropped-name', { name: name.value, localName }, locate(name)))
  }

  for (const statement of tree.statements) {
    if (statement.kind === 'block') {
      // A statement of nothing but names goes as a whole.
      const isRemoved = statement.subject.kind !== 'anonymous' && statement.pairs.every(isName)
      if (!isRemoved) migrateTerm(statement.subject)
      migratePairs(statement, statement.subject)
    } else {
      noteVersion(statement.iri)
      edits.push(...respeller.declare(statement))
    }
  }
  const faults = [...versionFaults.values()].filter((fault) => fault !== undefined)
  const unknownVersion = faults.find(isError)
  if (unknownVersion) return failure([unknownVersion])
  // What is left is a version after our latest, and migration never goes backwards.
  return faults.length ? success([], faults) : success(edits, diagnostics)
}
