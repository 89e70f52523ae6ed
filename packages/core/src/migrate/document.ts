import { diagnostic, isError, type Diagnostic, type Location } from '../diagnostics/diagnostic.ts'
import { warnOfGuess, type DecodedText } from '../parse/decode.ts'
import { readIgnoreComments } from '../parse/ignore-comments.ts'
import { locationIn, type Span } from '../parse/lines.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { LATEST_VERSION, SAMM_VERSIONS } from '../vocabulary/namespaces.ts'
import { keyOf, type Document, type Statement } from './graph.ts'
import { foldLists } from './lists.ts'
import { warnOfMisspeltNamespaces, warnOfMixedVersions } from './namespace-slips.ts'
import { GraphReader } from './reader.ts'
import { migrateRefinements } from './refinements.ts'
import { checkVersion, UNRELEASED_VERSION } from './terms.ts'

export const emptyDocument = (path: string, diagnostics: readonly Diagnostic[] = []): Document => ({
  path,
  lineStarts: [0],
  named: new Map(),
  nodes: [],
  diagnostics: [...diagnostics],
})

/** Parses a file, and migrates it in memory. A file of shapes need not be a model. */
export function readDocument(
  path: string,
  decoded: DecodedText,
  { isModel = true } = {},
): Document {
  const parsed = parseTurtle(decoded.text, path)
  if (!parsed.ok) return emptyDocument(path, parsed.diagnostics)
  const tree = parsed.value
  const locate = (span: Span): Location => locationIn(path, tree.lineStarts, span)
  const document: Document = { ...emptyDocument(path), lineStarts: tree.lineStarts }
  const { versions, declaresSamm, namespaces } = new GraphReader(document, tree).read()

  const versionFaults = [...versions].flatMap(
    ([version, span]) => checkVersion(version, locate(span)) ?? [],
  )
  const unknownVersion = versionFaults.find(isError)
  if (unknownVersion) return emptyDocument(path, [unknownVersion])
  document.version = versions.has(UNRELEASED_VERSION)
    ? LATEST_VERSION
    : SAMM_VERSIONS.findLast((version) => versions.has(version))
  if (isModel && !document.version && !declaresSamm) {
    const empty = !tree.statements.length
    return emptyDocument(path, [diagnostic('not-samm', { empty }, locate({ start: 0, end: 0 }))])
  }
  document.diagnostics.push(...warnOfGuess(decoded, path), ...parsed.diagnostics, ...versionFaults)
  document.diagnostics.push(
    ...warnOfMisspeltNamespaces(namespaces, locate),
    ...warnOfMixedVersions(versions, locate),
  )
  const ignoreComments = readIgnoreComments(tree, path)
  if (ignoreComments.length) document.ignoreComments = ignoreComments

  foldLists(document)
  if (document.version === '1.0.0') migrateRefinements(document)
  for (const node of document.nodes) {
    // A list that grew by `push` keeps spare room, a tenth of a parsed model. A copy has none.
    Object.assign(node, { statements: withoutRepeats(node.statements).slice() })
  }
  return document
}

/** A graph is a set: a triple that is written twice counts once. */
function withoutRepeats(statements: Statement[]): Statement[] {
  const predicates = new Set<string>()
  for (const { predicate } of statements) predicates.add(predicate)
  if (predicates.size === statements.length) return statements
  const seen = new Set<string>()
  return statements.filter(({ predicate, object }) => {
    const key = `${predicate} ${keyOf(object)}`
    const isNew = !seen.has(key)
    seen.add(key)
    return isNew
  })
}
