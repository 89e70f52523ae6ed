import { append, getOrCreate } from '../common/maps.ts'
import type { ModelUrn } from '../urn/urn.ts'
import type { SourceFile } from './model-file.ts'
import type { ResolutionStrategy } from './strategy.ts'

/** Files in the order in which they are searched. Each is parsed only when a search gets to it. */
export class FileList {
  readonly files: readonly SourceFile[]
  readonly #definitions = new Map<string, SourceFile>()
  #indexed = 0

  constructor(files: readonly SourceFile[]) {
    this.files = files
  }

  /** The first file that defines an IRI. */
  findDefinition(iri: string): SourceFile | undefined {
    while (!this.#definitions.has(iri)) {
      const file = this.files[this.#indexed]
      if (!file) return undefined
      this.#indexed++
      for (const defined of file.summary.defines) {
        if (!this.#definitions.has(defined)) this.#definitions.set(defined, file)
      }
    }
    return this.#definitions.get(iri)
  }
}

/** An index costs about as much as this many searches through the bytes of all files. */
const MOST_SCANS = 16

/** The files that one strategy lists. */
export class ListedFiles {
  readonly strategy: ResolutionStrategy
  readonly files: readonly SourceFile[]
  #byPathEnd?: Map<string, SourceFile[]>
  #byNamespace?: Map<string, SourceFile[]>
  readonly #atPathEnd = new Map<string, FileList>()
  readonly #mentioning = new Map<string, FileList>()

  constructor(strategy: ResolutionStrategy, files: readonly SourceFile[]) {
    this.strategy = strategy
    this.files = files
  }

  /** The file named after the element, then the rest of its folder, then any that may do. */
  *candidatesFor(namespace: string, urn: ModelUrn | undefined): Generator<FileList> {
    if (urn) {
      const folder = `${urn.namespace}/${urn.version}`
      yield this.#at(`${folder}/${urn.name}`)
      yield this.#at(folder)
    }
    yield this.mentioning(namespace)
  }

  mentioning(namespace: string): FileList {
    return getOrCreate(this.#mentioning, namespace, () => new FileList(this.#search(namespace)))
  }

  #search(namespace: string): SourceFile[] {
    // Without its start, the namespace is found in `urn:bamm:` too.
    const word = namespace.slice('urn:s'.length, -1)
    const isIndexed = this.#mentioning.size >= MOST_SCANS && namespace.startsWith('urn:samm:')
    if (!isIndexed) return this.files.filter((file) => file.mentions(word))
    this.#byNamespace ??= groupByNamespace(this.files)
    return this.#byNamespace.get(word) ?? []
  }

  #at(pathEnd: string): FileList {
    const byPathEnd = (this.#byPathEnd ??= groupByPathEnd(this.files))
    return getOrCreate(this.#atPathEnd, pathEnd, () => new FileList(byPathEnd.get(pathEnd) ?? []))
  }
}

/** By `<namespace>/<version>`, and by `<namespace>/<version>/<name>`. */
function groupByPathEnd(files: readonly SourceFile[]): Map<string, SourceFile[]> {
  const groups = new Map<string, SourceFile[]>()
  for (const file of files) {
    const [namespace, version, fileName = ''] = file.path.split(/[\\/]/).slice(-3)
    const folder = `${namespace}/${version}`
    append(groups, folder, file)
    append(groups, `${folder}/${fileName.slice(0, -'.ttl'.length)}`, file)
  }
  return groups
}

/** By each namespace in their text, from the `amm:` of its scheme up to its `#`. */
function groupByNamespace(files: readonly SourceFile[]): Map<string, SourceFile[]> {
  const groups = new Map<string, SourceFile[]>()
  for (const file of files) {
    for (const word of new Set(file.text.match(/amm:[^\s#<>]+/g))) append(groups, word, file)
    if (!file.parsedSize) file.forget()
  }
  return groups
}
