import { getOrThrow } from '../common/maps.ts'
import { objectOf, objectsOf, type Document, type Node, type Term } from '../migrate/graph.ts'
import { classNamed, isSubclass, type ClassName } from '../vocabulary/classes.ts'
import { isBuiltIn, SAMM } from '../vocabulary/namespaces.ts'
import { rdf, rdfs } from '../vocabulary/terms.ts'
import { builtInNode } from './built-in-nodes.ts'
import type { Finder, Miss } from './finder.ts'
import { SourceFile } from './model-file.ts'

/** A node's class. An `EntityInstance` has an Entity as its type. */
export type Kind = ClassName | 'EntityInstance'

const ENTITY_CLASSES = [`${SAMM}Entity`, `${SAMM}AbstractEntity`]

const isEntityClass = (type: Term): boolean =>
  type.kind === 'iri' && ENTITY_CLASSES.includes(type.iri)

const isSubkind = (kind: Kind | undefined, of: Kind): boolean =>
  kind !== 'EntityInstance' && of !== 'EntityInstance' && isSubclass(kind, of)

/**
 * Joins files through their references. After `link`, all questions about a file and what it uses
 * are answered without waiting.
 */
export class Linker {
  readonly #finder: Finder
  readonly #links = new Map<SourceFile, Map<string, SourceFile | Miss>>()
  readonly #files = new Map<Document, SourceFile>()
  readonly #kinds = new Map<Node, Kind | null>()

  constructor(finder: Finder) {
    this.#finder = finder
  }

  /** Those that have been linked. */
  get files(): SourceFile[] {
    return [...this.#files.values()]
  }

  /** The files, and all that they refer to, directly or not. Needs only their summaries. */
  async closureOf(roots: readonly SourceFile[]): Promise<SourceFile[]> {
    const closure = new Set(roots)
    for (const file of closure) {
      if (!this.#links.has(file)) {
        const links = new Map<string, SourceFile | Miss>()
        for (const iri of file.summary.uses) links.set(iri, await this.#finder.find(iri))
        this.#links.set(file, links)
      }
      for (const link of this.linksOf(file).values()) {
        const next = link instanceof SourceFile ? link : link.unreadable
        if (next) closure.add(next)
      }
    }
    return [...closure]
  }

  /** Like `closureOf`, and parses them. */
  async link(roots: readonly SourceFile[]): Promise<SourceFile[]> {
    const closure = await this.closureOf(roots)
    for (const file of closure) this.#files.set(file.document, file)
    return closure
  }

  linksOf(file: SourceFile): ReadonlyMap<string, SourceFile | Miss> {
    return getOrThrow(this.#links, file)
  }

  /** Nothing, for SAMM's own elements. */
  fileOf(document: Document): SourceFile | undefined {
    return this.#files.get(document)
  }

  /** What `iri` means in a document. Its own definition wins. */
  nodeNamed(iri: string, document: Document): Node | undefined {
    const own = document.named.get(iri)
    if (own) return own
    if (isBuiltIn(iri)) return builtInNode(iri)
    const link = this.#linkOf(iri, document)
    return link instanceof SourceFile ? link.document.named.get(iri) : undefined
  }

  missOf(iri: string, document: Document): Miss | undefined {
    const link = this.#linkOf(iri, document)
    return link instanceof SourceFile ? undefined : link
  }

  nodeOf(term: Term | undefined): Node | undefined {
    if (term?.kind === 'iri') return this.nodeNamed(term.iri, term.document)
    return term?.kind === 'blank' ? term.node : undefined
  }

  /** The node that an attribute leads to. */
  follow(node: Node, predicate: string): Node | undefined {
    return this.nodeOf(objectOf(node, predicate))
  }

  /** The most specific of a node's types. Nothing, where it has none that we know. */
  kindOf(node: Node): Kind | undefined {
    const known = this.#kinds.get(node)
    if (known !== undefined) return known ?? undefined
    let kind: Kind | undefined
    for (const type of objectsOf(node, rdf.type)) {
      const given = this.kindGivenBy(type)
      if (!kind || isSubkind(given, kind)) kind = given
    }
    this.#kinds.set(node, kind ?? null)
    return kind
  }

  /** The kind of whatever has `type` as its `rdf:type`. */
  kindGivenBy(type: Term): Kind | undefined {
    const seen = new Set<Node>()
    let at: Term | undefined = type
    while (at?.kind === 'iri') {
      const known = classNamed(at.iri)
      if (known) return known.name
      const node = this.nodeOf(at)
      if (!node || seen.has(node)) return undefined
      if (objectsOf(node, rdf.type).some(isEntityClass)) return 'EntityInstance'
      seen.add(node)
      // A model may have its own subclasses of SAMM's classes.
      at = objectOf(node, rdfs.subClassOf)
    }
    return undefined
  }

  is(node: Node | undefined, ...classes: readonly Kind[]): boolean {
    const kind = node && this.kindOf(node)
    if (kind === 'EntityInstance') return classes.includes(kind)
    return classes.some((each) => isSubkind(kind, each))
  }

  #linkOf(iri: string, document: Document): SourceFile | Miss | undefined {
    const file = this.#files.get(document)
    return file && this.linksOf(file).get(iri)
  }
}
