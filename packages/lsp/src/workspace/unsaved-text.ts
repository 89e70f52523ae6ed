import { existsSync } from 'node:fs'
import { relative, sep } from 'node:path'
import { isInside } from '@samm/compiler/disk.ts'
import { isSameBytes, toBytes } from '@samm/core/common/bytes.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { listingOf, strategiesOf } from '@samm/core/resolve/strategies.ts'
import type {
  Listing,
  ModelSource,
  ResolutionStrategy,
  Resolver,
} from '@samm/core/resolve/strategy.ts'
import { modelsRootOf } from '@samm/node/surroundings.ts'
import type { OpenFiles } from './open-files.ts'

/** Whether a strategy would list a file, once that is saved. */
function covers({ watched = [] }: ResolutionStrategy, file: string): boolean {
  return watched.some(({ path, kind }) => {
    if (path === file) return true
    if (kind === 'file' || !isTurtlePath(file) || !isInside(path, file)) return false
    return !relative(path, file).split(sep).some(isSkippedName)
  })
}

/** Where the very same bytes come again, a keystroke need not compare them. */
function keepSameContent(
  sources: readonly ModelSource[],
  earlier: readonly ModelSource[] = [],
): ModelSource[] {
  const contents = new Map(earlier.map(({ path, content }) => [path, content]))
  return sources.map((source) => {
    const content = contents.get(source.path)
    const isSame = content && isSameBytes(toBytes(content), toBytes(source.content))
    return isSame ? { ...source, content } : source
  })
}

/** Lays the editor's text over a project's files. The disk is read only when it has changed. */
export class UnsavedText {
  readonly #openFiles: OpenFiles
  readonly #loneFile?: string
  readonly #listings = new WeakMap<ResolutionStrategy, Listing>()
  #upToDate = new WeakSet<ResolutionStrategy>()

  /** `loneFile` is given for a project that is just that file. */
  constructor(openFiles: OpenFiles, loneFile?: string) {
    this.#openFiles = openFiles
    this.#loneFile = loneFile
  }

  forgetDisk(): void {
    this.#upToDate = new WeakSet()
  }

  layOver(resolvers: readonly Resolver[]): ResolutionStrategy[] {
    return strategiesOf(resolvers).map((strategy) => ({
      name: strategy.name,
      list: strategy.list && (() => this.#list(strategy)),
      resolve: strategy.resolve?.bind(strategy),
    }))
  }

  async #list(strategy: ResolutionStrategy): Promise<Listing> {
    const saved = await this.#listSaved(strategy)
    const listed = new Set(saved.sources.map(({ path }) => path))
    const added = this.#openFiles.paths.filter(
      (path) => !listed.has(path) && this.#belongsTo(strategy, path),
    )
    const sources = [...saved.sources, ...added.map((path) => ({ path, content: '' }))]
    return {
      sources: sources.map((source) => this.#asEdited(source)),
      diagnostics: saved.diagnostics?.filter(({ path = '' }) => !added.includes(path)),
    }
  }

  async #listSaved(strategy: ResolutionStrategy): Promise<Listing> {
    const earlier = this.#listings.get(strategy)
    if (earlier && this.#upToDate.has(strategy)) return earlier
    const { sources, diagnostics } = await listingOf(strategy)
    const listing = { sources: keepSameContent(sources, earlier?.sources), diagnostics }
    this.#listings.set(strategy, listing)
    this.#upToDate.add(strategy)
    return listing
  }

  #belongsTo(strategy: ResolutionStrategy, path: string): boolean {
    // A file that exists and is not listed is a link to one that is.
    if (strategy.watched) return covers(strategy, path) && !existsSync(path)
    // The surroundings of a lone file are searched on disk, unless a listed file answers first.
    return this.#loneFile !== undefined && modelsRootOf(path) === modelsRootOf(this.#loneFile)
  }

  #asEdited(source: ModelSource): ModelSource {
    const text = this.#openFiles.get(source.path)?.getText()
    // While the text is the saved one, the bytes stay, and with them a warning of their encoding.
    const isSaved = text === undefined || text === decode(source.content).text
    return isSaved ? source : { ...source, content: text }
  }
}
