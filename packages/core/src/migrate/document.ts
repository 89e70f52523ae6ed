import { diagnostic, type Diagnostic, type Location } from '../diagnostics/diagnostic.ts'
import { warnOfGuess, type DecodedText } from '../parse/decode.ts'
import { locationIn, type Span } from '../parse/lines.ts'
import type { IriSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'
import { parseTurtle } from '../parse/turtle.ts'
import { interned, RDF, SAMM_VERSIONS } from '../vocabulary/namespaces.ts'
import { keyOf, type Document, type Node, type Statement, type Term } from './graph.ts'
import { foldLists } from './lists.ts'
import { migrateRefinements } from './refinements.ts'
import { isKnownVersion, metaVersionOf, migrateIri, NAME_ATTRIBUTE } from './terms.ts'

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
  const { text } = decoded
  const parsed = parseTurtle(text, path)
  if (!parsed.ok) return emptyDocument(path, parsed.diagnostics)
  const tree = parsed.value
  const place = (span: Span): Location => locationIn(path, tree.lineStarts, span)
  const reader = new Reader({ ...emptyDocument(path), lineStarts: tree.lineStarts }, text)
  const document = reader.read(tree)

  for (const [version, span] of reader.versions) {
    if (!isKnownVersion(version))
      return emptyDocument(path, [
        diagnostic('unknown-version', { version, known: SAMM_VERSIONS }, place(span)),
      ])
  }
  document.version = SAMM_VERSIONS.findLast((version) => reader.versions.has(version))
  if (isModel && !document.version && !reader.declaresSamm) {
    return emptyDocument(path, [
      diagnostic('not-samm', { empty: !tree.statements.length }, place({ start: 0, end: 0 })),
    ])
  }
  document.diagnostics.push(...warnOfGuess(decoded, path))
  foldLists(document)
  if (document.version === '1.0.0') migrateRefinements(document)
  // A list that grew by `push` keeps spare room, which was a tenth of a parsed model. A copy has none.
  for (const node of document.nodes)
    Object.assign(node, { statements: withoutRepeats(node.statements).slice() })
  return document
}

class Reader {
  /** Each version of the meta model that a triple uses, with the place where it first stands. */
  readonly versions = new Map<string, Span>()
  declaresSamm = false
  private readonly document: Document
  private readonly text: string
  private readonly labelled = new Map<string, Node>()
  private readonly migrated = new Map<string, string>()
  private readonly prefixes = new Map<string, IriSyntax>()

  constructor(document: Document, text: string) {
    this.document = document
    this.text = text
  }

  read({ statements }: TurtleTree): Document {
    for (const statement of statements) {
      if (statement.kind === 'block') {
        const { subject, pairs } = statement
        this.addPairs(this.subject(subject), pairs)
      } else if (statement.kind === 'prefix') {
        this.prefixes.set(statement.prefix, statement.iri)
        this.declaresSamm ||= /^urn:[bs]amm:/.test(statement.iri.iri)
        if (statement.prefix === '') this.document.namespace ??= migrateIri(statement.iri.iri)
      }
    }
    return this.document
  }

  private subject(syntax: TermSyntax): Node {
    const term = this.term(syntax)
    if (term.kind === 'iri') return this.node(this.document.named, term.iri, syntax, term.iri)
    return term.kind === 'blank' ? term.node : this.newNode(syntax)
  }

  private newNode({ start, end }: Span, iri?: string): Node {
    const node: Node = {
      document: this.document,
      start,
      end,
      iri,
      statements: [],
      parent: undefined,
    }
    this.document.nodes.push(node)
    return node
  }

  private node(known: Map<string, Node>, key: string, span: Span, iri?: string): Node {
    if (!known.has(key)) known.set(key, this.newNode(span, iri))
    return known.get(key)!
  }

  private addPairs(node: Node, pairs: readonly Pair[]): void {
    for (const { predicate: syntax, objects } of pairs) {
      const predicate = this.iri(syntax)
      if (predicate === NAME_ATTRIBUTE) continue
      for (const object of objects) {
        node.statements.push({
          document: this.document,
          start: syntax.start,
          end: syntax.end,
          predicate,
          object: this.term(object, { node, predicate }),
        })
      }
    }
  }

  private term(syntax: TermSyntax, parent?: Node['parent']): Term {
    const { document } = this
    const { start, end } = syntax
    switch (syntax.kind) {
      case 'iri':
        return syntax.iri === NIL
          ? { kind: 'list', document, start, end, items: [] }
          : { kind: 'iri', document, start, end, iri: this.iri(syntax) }
      case 'literal': {
        // A text means the same whichever line ends its file has. An escaped \r is meant, and stays.
        const hasRawReturn =
          syntax.value.includes('\r') && this.text.slice(start, end).includes('\r')
        const value = hasRawReturn ? syntax.value.replace(/\r\n?/g, '\n') : syntax.value
        const datatype = syntax.datatypeSyntax ? this.iri(syntax.datatypeSyntax) : syntax.datatype
        return {
          kind: 'literal',
          document,
          start,
          end,
          value,
          datatype,
          language: syntax.language && canonicalTag(syntax.language),
        }
      }
      case 'list':
        return {
          kind: 'list',
          document,
          start,
          end,
          items: syntax.items.map((item) => this.term(item, parent)),
        }
      default: {
        const node =
          syntax.kind === 'label'
            ? this.node(this.labelled, syntax.label, syntax)
            : this.newNode({ start, end: start + 1 })
        node.parent ??= parent
        if (syntax.kind === 'anonymous') this.addPairs(node, syntax.pairs)
        return { kind: 'blank', document, start, end, node }
      }
    }
  }

  private iri(syntax: IriSyntax): string {
    let iri = this.migrated.get(syntax.iri)
    if (iri !== undefined) return iri
    const version = metaVersionOf(syntax.iri)
    // The fault of an unknown version lies in the prefix line.
    if (version !== undefined && !this.versions.has(version))
      this.versions.set(version, this.prefixes.get(syntax.prefix!) ?? syntax)
    this.migrated.set(syntax.iri, (iri = interned(migrateIri(syntax.iri))))
    return iri
  }
}

const NIL = `${RDF}nil`

/** Tags ignore case. BCP 47 writes `zh-Hant-TW`. */
function canonicalTag(tag: string): string {
  if (!tag.includes('-')) return tag.toLowerCase()
  return tag
    .toLowerCase()
    .replace(
      /(?<!-[a-z0-9]-.*|^x.*)-([a-z]{2}|[a-z]{4})(?=-|$)/g,
      (_, part: string) =>
        `-${part.length === 2 ? part.toUpperCase() : part[0]!.toUpperCase() + part.slice(1)}`,
    )
}

/** A graph is a set: a triple that is written twice counts once. */
function withoutRepeats(statements: Statement[]): Statement[] {
  const predicates = new Set<string>()
  for (const { predicate } of statements) predicates.add(predicate)
  if (predicates.size === statements.length) return statements
  const seen = new Set<string>()
  return statements.filter(({ predicate, object }) => {
    const key = `${predicate} ${keyOf(object)}`
    return !seen.has(key) && seen.add(key)
  })
}
