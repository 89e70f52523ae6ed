import { localNameOf } from '../vocabulary/namespaces.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { SourceFile, type SummaryStore } from './model-file.ts'
import type { ResolutionStrategy } from './strategy.ts'

/** Why an element was not found. */
export interface Miss {
  readonly tried: readonly string[]
  /** A file that should hold the element, but cannot be read. Its fault is the one to report. */
  readonly unreadable?: SourceFile
  /** The files of its namespace, which may define a similar name. */
  readonly neighbours: readonly SourceFile[]
}

/** The files of one strategy. Earlier shelves win. */
export interface Shelf {
  readonly strategy: ResolutionStrategy
  readonly files: readonly SourceFile[]
}

/** Finds the file that defines a URN. The answer never depends on who asks, so it is worked out once. */
export class Finder {
  readonly #shelves: readonly Shelf[]
  readonly #summaries?: SummaryStore
  readonly #answers = new Map<string, Promise<SourceFile | Miss>>()
  readonly #fetched = new Map<string, SourceFile>()
  readonly #places = new Map<Shelf, Map<string, SourceFile[]>>()
  readonly #mentioning = new Map<string, SourceFile[]>()

  constructor(shelves: readonly Shelf[], summaries?: SummaryStore) {
    this.#shelves = shelves
    this.#summaries = summaries
  }

  /** The files that resolvers have answered with so far. */
  get fetched(): Iterable<SourceFile> {
    return this.#fetched.values()
  }

  find(iri: string): Promise<SourceFile | Miss> {
    if (!this.#answers.has(iri)) this.#answers.set(iri, this.#search(iri))
    return this.#answers.get(iri)!
  }

  async #search(iri: string): Promise<SourceFile | Miss> {
    const urn = tryUrn(iri)
    const key = iri.slice(0, iri.length - localNameOf(iri).length)
    const seen = new Set<SourceFile>()
    const tried: string[] = []
    const defining = (files: readonly SourceFile[]): SourceFile | undefined =>
      files.find((file) => seen.add(file) && file.defines(iri))

    for (const shelf of this.#shelves) {
      if (shelf.strategy.list) tried.push(shelf.strategy.name)
      const found =
        (urn && defining(this.#inFolderOf(shelf, urn))) ??
        defining(this.#mentioningNamespace(shelf, key))
      if (found) return found
    }
    for (const { strategy } of this.#shelves) {
      if (!urn || !strategy.resolve) continue
      try {
        const file = await this.#ask(strategy, urn)
        if (file && defining([file])) return file
        if (!strategy.list) tried.push(strategy.name)
      } catch (error) {
        tried.push(
          `${strategy.name}, which failed: ${error instanceof Error ? error.message : String(error)}`,
        )
      }
    }
    const unreadable = [...seen].find(
      (file) => file.summary.unreadable && file.mayDefine(localNameOf(iri)),
    )
    return { tried, unreadable, neighbours: [...seen] }
  }

  /** The files in `<namespace>/<version>/`, the one named after the element first. */
  #inFolderOf(shelf: Shelf, { namespace, version, name }: ModelUrn): SourceFile[] {
    if (!this.#places.has(shelf)) {
      const places = new Map<string, SourceFile[]>()
      for (const file of shelf.files) {
        const [main, number, base = ''] = file.path.split(/[\\/]/).slice(-3)
        for (const place of [
          `${main}/${number}`,
          `${main}/${number}/${base.slice(0, -'.ttl'.length)}`,
        ]) {
          if (!places.get(place)?.push(file)) places.set(place, [file])
        }
      }
      this.#places.set(shelf, places)
    }
    const places = this.#places.get(shelf)!
    return [
      ...(places.get(`${namespace}/${version}/${name}`) ?? []),
      ...(places.get(`${namespace}/${version}`) ?? []),
    ]
  }

  #mentioningNamespace(shelf: Shelf, namespace: string): SourceFile[] {
    const key = `${this.#shelves.indexOf(shelf)} ${namespace}`
    // Without its start, the namespace is found in `urn:bamm:` too.
    if (!this.#mentioning.has(key))
      this.#mentioning.set(
        key,
        shelf.files.filter((file) => file.mentions(namespace.slice('urn:s'.length, -1))),
      )
    return this.#mentioning.get(key)!
  }

  async #ask(strategy: ResolutionStrategy, urn: ModelUrn): Promise<SourceFile | undefined> {
    const found = await strategy.resolve!(urn)
    if (found === undefined || found === null) return undefined
    const source =
      typeof found === 'string' || found instanceof Uint8Array
        ? { path: String(urn), content: found }
        : found
    const file = new SourceFile({ dependency: true, ...source }, this.#summaries)
    // One file answers for many URNs, and must stay one file, or its elements would exist twice.
    if (!this.#fetched.has(file.hash)) this.#fetched.set(file.hash, file)
    return this.#fetched.get(file.hash)
  }
}
