import { getOrCreate } from '../common/maps.ts'
import type { Span } from '../parse/lines.ts'
import type { IriSyntax, LiteralSyntax, Pair, TermSyntax, TurtleTree } from '../parse/syntax.ts'
import { interned } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import type { Document, LiteralTerm, Node, Term } from './graph.ts'
import { metaVersionOf, migrateIri, NAME_ATTRIBUTE } from './terms.ts'

interface SammUse {
  /** Each version of the meta model that a triple uses, with the place where it first stands. */
  readonly versions: ReadonlyMap<string, Span>
  readonly declaresSamm: boolean
  /** Those of the prefixes that it uses. */
  readonly namespaces: ReadonlySet<IriSyntax>
}

/** Fills a document with the triples of a syntax tree, in the words of the latest version. */
export class GraphReader {
  readonly #document: Document
  readonly #tree: TurtleTree
  readonly #versions = new Map<string, Span>()
  readonly #labelled = new Map<string, Node>()
  readonly #migrated = new Map<string, string>()
  readonly #usedNamespaces = new Set<IriSyntax>()
  readonly #prefixes = new Map<string | undefined, IriSyntax>()

  constructor(document: Document, tree: TurtleTree) {
    this.#document = document
    this.#tree = tree
  }

  read(): SammUse {
    let declaresSamm = false
    for (const statement of this.#tree.statements) {
      if (statement.kind === 'block') {
        this.#addPairs(this.#readSubject(statement.subject), statement.pairs)
      } else if (statement.kind === 'prefix') {
        const { prefix, iri } = statement
        this.#prefixes.set(prefix, iri)
        declaresSamm ||= /^urn:[bs]amm:/.test(iri.iri)
        if (prefix === '') this.#document.namespace ??= migrateIri(iri.iri)
      }
    }
    return { versions: this.#versions, declaresSamm, namespaces: this.#usedNamespaces }
  }

  #readSubject(syntax: TermSyntax): Node {
    const term = this.#readTerm(syntax)
    if (term.kind === 'blank') return term.node
    if (term.kind !== 'iri') return this.#addNode(syntax)
    return getOrCreate(this.#document.named, term.iri, () => this.#addNode(syntax, term.iri))
  }

  #addNode({ start, end }: Span, iri?: string): Node {
    const document = this.#document
    const node: Node = { document, start, end, iri, statements: [], parent: undefined }
    document.nodes.push(node)
    return node
  }

  #addPairs(node: Node, pairs: readonly Pair[]): void {
    const document = this.#document
    for (const pair of pairs) {
      const { start, end } = pair.predicate
      const predicate = this.#readIri(pair.predicate)
      if (predicate === NAME_ATTRIBUTE) continue
      for (const syntax of pair.objects) {
        const object = this.#readTerm(syntax, { node, predicate })
        node.statements.push({ document, start, end, predicate, object })
      }
    }
  }

  #readTerm(syntax: TermSyntax, parent?: Node['parent']): Term {
    const document = this.#document
    const { start, end } = syntax
    switch (syntax.kind) {
      case 'iri':
        if (syntax.iri === rdf.nil) return { kind: 'list', document, start, end, items: [] }
        return { kind: 'iri', document, start, end, iri: this.#readIri(syntax) }
      case 'literal':
        return this.#readLiteral(syntax)
      case 'list': {
        const items = syntax.items.map((item) => this.#readTerm(item, parent))
        return { kind: 'list', document, start, end, items }
      }
      case 'label': {
        const node = getOrCreate(this.#labelled, syntax.label, () => this.#addNode(syntax))
        node.parent ??= parent
        return { kind: 'blank', document, start, end, node }
      }
      case 'anonymous': {
        const node = this.#addNode({ start, end: start + 1 })
        node.parent = parent
        this.#addPairs(node, syntax.pairs)
        return { kind: 'blank', document, start, end, node }
      }
    }
  }

  #readLiteral(syntax: LiteralSyntax): LiteralTerm {
    const { start, end, datatypeSyntax } = syntax
    // A text means the same whichever line ends its file has. An escaped \r is meant, and stays.
    const hasRawReturn =
      syntax.value.includes('\r') && this.#tree.text.slice(start, end).includes('\r')
    const value = hasRawReturn ? syntax.value.replace(/\r\n?/g, '\n') : syntax.value
    const datatype = datatypeSyntax ? this.#readIri(datatypeSyntax) : syntax.datatype
    const language = syntax.language && canonicalTag(syntax.language)
    return { kind: 'literal', document: this.#document, start, end, value, datatype, language }
  }

  #readIri(syntax: IriSyntax): string {
    const known = this.#migrated.get(syntax.iri)
    if (known !== undefined) return known
    const namespace = this.#prefixes.get(syntax.prefix)
    if (namespace) this.#usedNamespaces.add(namespace)
    const version = metaVersionOf(syntax.iri)
    if (version !== undefined && !this.#versions.has(version)) {
      // The fault of an unknown version lies in the prefix line.
      this.#versions.set(version, namespace ?? syntax)
    }
    const iri = interned(migrateIri(syntax.iri))
    this.#migrated.set(syntax.iri, iri)
    return iri
  }
}

/** A script or a region. After a subtag of one character, all is an extension or private. */
const SCRIPT_OR_REGION = /(?<!-[a-z0-9]-.*|^x.*)-([a-z]{2}|[a-z]{4})(?=-|$)/g

/** Tags ignore case. BCP 47 writes `zh-Hant-TW`. */
function canonicalTag(tag: string): string {
  const lowerCase = tag.toLowerCase()
  if (!tag.includes('-')) return lowerCase
  return lowerCase.replace(SCRIPT_OR_REGION, (_, subtag: string) => {
    const capitals = subtag.length === 2 ? 2 : 1
    return `-${subtag.slice(0, capitals).toUpperCase()}${subtag.slice(capitals)}`
  })
}
