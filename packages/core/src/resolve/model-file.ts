import { host } from '@samm/host/host.ts'
import { isSameBytes, toBytes } from '../common/bytes.ts'
import { getOrThrow } from '../common/maps.ts'
import { diagnostic } from '../diagnostics/diagnostic.ts'
import { emptyDocument, readDocument } from '../migrate/document.ts'
import { leavesOf, objectsOf, type Document } from '../migrate/graph.ts'
import { decode, type DecodedText } from '../parse/decode.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { isBuiltIn, SAMM } from '../vocabulary/namespaces.ts'
import { rdf, samm } from '../vocabulary/terms.ts'
import { findLostAspects } from './lost-aspects.ts'
import type { ModelSource } from './strategy.ts'

/** What resolution needs to know of a file. It follows from the content, so it can be cached. */
export interface FileSummary {
  readonly defines: readonly string[]
  readonly uses: readonly string[]
  readonly aspects: readonly string[]
  readonly unreadable?: true
  /** Something in it seems meant as an Aspect, and is none. */
  readonly hasLostAspect?: true
}

/** By content hash. A `Map` will do. */
export interface SummaryStore {
  get(hash: string): FileSummary | undefined
  set(hash: string, summary: FileSummary): unknown
}

export interface ModelFile extends Omit<ModelSource, 'content'> {
  /** Of the content. */
  readonly hash: string
  readonly text: string
}

/**
 * A parsed file takes about seven times its size. Past this many bytes of Turtle, a build parses
 * again rather than hold more.
 */
export const MOST_PARSED = 16 * 2 ** 20

/** A file that is hashed, decoded and parsed only when something asks for that, and then once. */
export class SourceFile implements ModelFile {
  readonly path: string
  readonly dependency?: boolean
  readonly packageName?: string
  readonly #bytes: Uint8Array
  readonly #summaries?: SummaryStore
  #hash?: string
  #decoded?: DecodedText
  #document?: Document
  #summary?: FileSummary
  #defined?: ReadonlySet<string>

  constructor({ path, content, dependency, packageName }: ModelSource, summaries?: SummaryStore) {
    this.path = path
    this.dependency = dependency
    this.packageName = packageName
    this.#bytes = toBytes(content)
    this.#summaries = summaries
  }

  get bytes(): Uint8Array {
    return this.#bytes
  }

  get hash(): string {
    this.#hash ??= host().hash([this.#bytes])
    return this.#hash
  }

  get text(): string {
    return this.#decode().text
  }

  get document(): Document {
    this.#document ??= this.#parse()
    return this.#document
  }

  get summary(): FileSummary {
    this.#summary ??= this.#summaries?.get(this.hash)
    if (!this.#summary) {
      this.#summary = summaryOf(this.document)
      this.#summaries?.set(this.hash, this.#summary)
    }
    return this.#summary
  }

  /** The bytes of Turtle that are held as a parsed document. */
  get parsedSize(): number {
    return this.#document ? this.#bytes.length : 0
  }

  /** Frees the text and the document, and keeps the summary. Nothing may hold on to its nodes. */
  forget(): void {
    this.#decoded = undefined
    this.#document = undefined
  }

  defines(iri: string): boolean {
    this.#defined ??= new Set(this.summary.defines)
    return this.#defined.has(iri)
  }

  /** A cheap test that spares most files the parser. */
  mentions(word: string): boolean {
    const first = this.#bytes[0] ?? 0
    const isWide = first === 0 || this.#bytes[1] === 0 || first >= 0xfe
    const isSearchable = !isWide && /^\p{ASCII}*$/u.test(word)
    return isSearchable ? host().includes(this.#bytes, word) : this.text.includes(word)
  }

  /** Whether the local name stands in the text as a whole word of an IRI. */
  mayDefine(name: string): boolean {
    if (!this.mentions(name)) return false
    return new RegExp(`[:#]${name.replace(/[^\p{L}\p{N}]/gu, '.')}(?![\\w-])`).test(this.text)
  }

  /** Whether the text binds the empty prefix to a namespace. It need not parse. */
  declaresAsOwn({ namespace, version }: ModelUrn): boolean {
    const declarations = this.text.matchAll(/prefix\s+:\s*<urn:[sb]amm:([^#>]*)/gi)
    return [...declarations].some(([, declared]) => declared === `${namespace}:${version}`)
  }

  isSameAs(other: SourceFile): boolean {
    return (
      this.dependency === other.dependency &&
      this.packageName === other.packageName &&
      isSameBytes(this.#bytes, other.#bytes)
    )
  }

  #decode(): DecodedText {
    this.#decoded ??= decode(this.#bytes)
    return this.#decoded
  }

  #parse(): Document {
    const { path } = this
    if (this.#bytes.length <= LIMITS.fileSize) return readDocument(path, this.#decode())
    const data = { what: 'The size of this file, in bytes,', limit: LIMITS.fileSize }
    return emptyDocument(path, [diagnostic('limit', data, { path, line: 1, column: 1 })])
  }
}

function summaryOf(document: Document): FileSummary {
  const { named, nodes, diagnostics } = document
  const uses = new Set<string>()
  const use = (iri: string): void => {
    if (iri.startsWith('urn:samm:') && !isBuiltIn(iri) && !named.has(iri)) uses.add(iri)
  }
  for (const { statements } of nodes) {
    for (const { predicate, object } of statements) {
      // An Entity instance has Properties as its attributes.
      use(predicate)
      if (object.kind === 'literal' || predicate === samm.see) continue
      for (const term of leavesOf(object)) if (term.kind === 'iri') use(term.iri)
    }
  }
  const isAspect = (iri: string): boolean =>
    objectsOf(getOrThrow(named, iri), rdf.type).some(
      (type) => type.kind === 'iri' && type.iri === ASPECT,
    )
  const defines = [...named.keys()]
  return {
    defines,
    uses: [...uses],
    aspects: defines.filter(isAspect),
    ...(diagnostics.some(({ severity }) => severity === 'error') && { unreadable: true }),
    ...(findLostAspects(document).length > 0 && { hasLostAspect: true }),
  }
}

const ASPECT = `${SAMM}Aspect`
