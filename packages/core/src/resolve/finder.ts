import { isContent } from '../diagnostics/arguments.ts'
import { getOrCreate } from '../common/maps.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { localNameOf } from '../vocabulary/namespaces.ts'
import type { FileList, ListedFiles } from './listed-files.ts'
import { SourceFile, type SummaryStore } from './model-file.ts'
import { isModelSource } from './strategies.ts'
import type { ResolutionStrategy } from './strategy.ts'

/** Why an element was not found. */
export interface Miss {
  readonly tried: readonly string[]
  /** A file that should hold the element, but cannot be read. Its fault is the one to report. */
  readonly unreadable?: SourceFile
  /** The files of its namespace, which may define a similar name. */
  readonly neighbours: readonly SourceFile[]
}

/** Finds the file that defines a URN. The answer never depends on who asks, so it is kept. */
export class Finder {
  /** One for each strategy. Earlier ones win. */
  readonly #listings: readonly ListedFiles[]
  readonly #summaries?: SummaryStore
  readonly #answers = new Map<string, Promise<SourceFile | Miss>>()
  readonly #fetched = new Map<string, SourceFile>()

  constructor(listings: readonly ListedFiles[], summaries?: SummaryStore) {
    this.#listings = listings
    this.#summaries = summaries
  }

  /** The files that resolvers have answered with so far. */
  get fetched(): Iterable<SourceFile> {
    return this.#fetched.values()
  }

  find(iri: string): Promise<SourceFile | Miss> {
    return getOrCreate(this.#answers, iri, () => this.#search(iri))
  }

  /** The files that define the elements of a namespace, and those that should but are unreadable. */
  async findNamespace(namespace: ModelUrn): Promise<SourceFile[]> {
    const { prefix } = namespace
    const definedBy = (file: SourceFile): string[] =>
      file.summary.defines.filter((iri) => iri.startsWith(prefix))
    const isBrokenMember = (file: SourceFile): boolean =>
      file.summary.unreadable === true && file.declaresAsOwn(namespace)

    const files: SourceFile[] = []
    const defined = new Set<string>()
    for (const listing of this.#listings) {
      // A later strategy counts only for what the earlier ones lack.
      const members = listing
        .mentioning(prefix)
        .files.filter(
          (file) => isBrokenMember(file) || definedBy(file).some((iri) => !defined.has(iri)),
        )
      for (const iri of members.flatMap(definedBy)) defined.add(iri)
      files.push(...members)
    }
    if (files.length) return files

    for (const { strategy } of this.#listings) {
      const answer = await this.#ask(strategy, namespace).catch(() => undefined)
      if (answer && (isBrokenMember(answer) || definedBy(answer).length)) return [answer]
    }
    return []
  }

  async #search(iri: string): Promise<SourceFile | Miss> {
    const urn = tryUrn(iri)
    const name = localNameOf(iri)
    const namespace = iri.slice(0, iri.length - name.length)
    const searched: FileList[] = []
    const tried: string[] = []

    for (const listing of this.#listings) {
      if (listing.strategy.list) tried.push(listing.strategy.name)
      for (const candidates of listing.candidatesFor(namespace, urn)) {
        const found = candidates.findDefinition(iri)
        if (found) return found
        searched.push(candidates)
      }
    }

    const neighbours = new Set(searched.flatMap(({ files }) => files))
    for (const { strategy } of this.#listings) {
      if (!urn || !strategy.resolve) continue
      try {
        const answer = await this.#ask(strategy, urn)
        if (answer?.defines(iri)) return answer
        if (answer) neighbours.add(answer)
        if (!strategy.list) tried.push(strategy.name)
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error)
        tried.push(`${strategy.name}, which failed: ${reason}`)
      }
    }
    const files = [...neighbours]
    const unreadable = files.find((file) => file.summary.unreadable && file.mayDefine(name))
    return { tried, unreadable, neighbours: files }
  }

  async #ask(strategy: ResolutionStrategy, urn: ModelUrn): Promise<SourceFile | undefined> {
    const answer = await strategy.resolve?.(urn)
    if (answer === undefined || answer === null) return undefined
    const source = isContent(answer) ? { path: String(urn), content: answer } : answer
    if (!isModelSource(source)) {
      throw new TypeError('its answer is no string, bytes or { path, content }')
    }
    const file = new SourceFile({ dependency: true, ...source }, this.#summaries)
    // One file answers for many URNs, and must stay one file, or its elements would exist twice.
    return getOrCreate(this.#fetched, file.hash, () => file)
  }
}
