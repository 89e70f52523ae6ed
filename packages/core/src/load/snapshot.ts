import type { Quad } from '@rdfjs/types'
import { host } from '@samm/host/host.ts'
import { blocksBuild, inOrder, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { Node } from '../migrate/graph.ts'
import type { Aspect, AspectModel, ModelElement } from '../model/elements.ts'
import { isAspect } from '../model/guards.ts'
import { decode } from '../parse/decode.ts'
import { Finder, type Shelf } from '../resolve/finder.ts'
import { SourceFile, type ModelFile } from '../resolve/model-file.ts'
import { listingOf, strategiesOf } from '../resolve/strategies.ts'
import type { Resolver } from '../resolve/strategy.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { checkPayload } from '../validate/payload.ts'
import { chosenFor, forBuild, forValidation } from '../validate/severity.ts'
import { Analysis } from './analysis.ts'
import { AspectIndex, misnamedAspectsIn } from './aspect-index.ts'
import type { AspectEntry, Library, LibraryOptions, ValidationReport } from './library.ts'
import { quadsOf } from './quads.ts'

/** Lists the models. Nothing is parsed yet. */
export const openLibrary = (options: LibraryOptions): Promise<Library> => takeSnapshot(options, [])

async function takeSnapshot(
  options: LibraryOptions,
  earlier: readonly SourceFile[],
): Promise<Snapshot> {
  const reusable = new Map(earlier.map((file) => [file.path, file]))
  const listed = new Set<string>()
  const diagnostics: Diagnostic[] = []
  const shelve = async (
    resolvers: readonly Resolver[],
    traits: { dependency?: true },
  ): Promise<Shelf[]> => {
    const shelves: Shelf[] = []
    for (const strategy of strategiesOf(resolvers)) {
      const listing = await listingOf(strategy)
      diagnostics.push(...(listing.diagnostics ?? []))
      // Two entries may overlap, as a folder and a file in it do.
      const files = listing.sources
        .filter(({ path }) => !listed.has(path) && listed.add(path))
        .map((source) => {
          const [file, known] = [
            new SourceFile({ ...traits, ...source }, options.summaries),
            reusable.get(source.path),
          ]
          return known?.isSameAs(file) ? known : file
        })
      shelves.push({ strategy, files })
    }
    return shelves
  }
  const own = await shelve(options.models, {})
  const shelves = [...own, ...(await shelve(options.resolvers ?? [], { dependency: true }))]
  return new Snapshot(
    options,
    shelves,
    own.flatMap(({ files }) => files),
    diagnostics,
  )
}

class Snapshot implements Library {
  readonly files: readonly SourceFile[]
  readonly diagnostics: readonly Diagnostic[]
  readonly #options: LibraryOptions
  readonly #listed: readonly SourceFile[]
  readonly #finder: Finder
  readonly #index: AspectIndex
  #analysis: Analysis

  constructor(
    options: LibraryOptions,
    shelves: readonly Shelf[],
    files: readonly SourceFile[],
    diagnostics: readonly Diagnostic[],
  ) {
    this.files = files
    this.diagnostics = diagnostics
    this.#options = options
    this.#listed = shelves.flatMap((shelf) => shelf.files)
    this.#finder = new Finder(shelves, options.summaries)
    this.#index = new AspectIndex(files)
    this.#analysis = new Analysis(this.#finder, options.shapes)
  }

  aspects(name?: string): readonly AspectEntry[] {
    return this.#index.aspects(name)
  }

  unreadable(name?: string): readonly Diagnostic[] {
    const suspects = this.files.filter(
      (file) =>
        name === undefined ||
        file.mayDefine(name) ||
        file.path.slice(0, -'.ttl'.length).endsWith(name),
    )
    return suspects
      .flatMap((file) =>
        file.summary.unreadable ? file.document.diagnostics : misnamedAspectsIn(file),
      )
      .filter(({ rule }) => rule !== 'not-samm')
  }

  async find(urn: ModelUrn): Promise<ModelFile | undefined> {
    const found = await this.#finder.find(String(urn))
    return found instanceof SourceFile ? found : found.unreadable
  }

  async inputsOf({
    urn,
    file,
  }: AspectEntry): Promise<{ files: readonly ModelFile[]; fingerprint: string }> {
    const closure = await this.#analysis.linker.closureOf(file as SourceFile)
    const files = [...new Set([...closure, ...this.#index.rivalsOf(urn, file as SourceFile)])]
    const parts: (string | Uint8Array)[] = [String(urn)]
    for (const each of files)
      parts.push(`\n${each.path} ${each.hash} ${each.dependency} ${each.packageName}`)
    // Several files may define a URN, so which one answered counts too.
    for (const each of closure) {
      for (const link of this.#analysis.linker.linksOf(each).values()) {
        parts.push(
          link instanceof SourceFile
            ? link.hash
            : `${link.tried} ${link.neighbours.map((near) => near.hash)}`,
        )
      }
    }
    for (const { content } of this.#options.shapes ?? []) parts.push(content)
    return { files, fingerprint: host().hash(parts) }
  }

  async loadAspect({ urn, file }: AspectEntry): Promise<Result<Aspect>> {
    const source = file as SourceFile
    const node = source.document.named.get(String(urn))!
    const loaded = await this.#load(source, [node], this.#index.conflictsOf(urn, source))
    return loaded.map(([aspect]) => aspect as Aspect)
  }

  async loadModel(file: ModelFile): Promise<Result<AspectModel>> {
    const source = file as SourceFile
    const loaded = await this.#load(source, [...source.document.named.values()], [])
    return loaded.map((elements) => ({ elements, aspects: elements.filter(isAspect) }))
  }

  async loadGraph(file: ModelFile): Promise<Result<Quad[]>> {
    const { document } = file as SourceFile
    const files = await this.#analysis.linker.link(file as SourceFile)
    const nodes = this.#analysis.references.reach(document.nodes, files)
    // A graph may break any rule. It only has to be complete.
    const gaps = [...nodes]
      .flatMap((node) => this.#analysis.checker.faultsOf(node))
      .filter(({ code }) => code === 'ERR_UNRESOLVED' || code === 'ERR_SYNTAX')
    const diagnostics = inOrder(forBuild([...document.diagnostics, ...gaps], this.#options))
    return diagnostics.some(isError)
      ? failure(diagnostics)
      : success(
          (await quadsOf(nodes)).map(({ quad }) => quad),
          diagnostics,
        )
  }

  async validate(files: readonly ModelFile[] = this.files): Promise<ValidationReport> {
    const diagnostics = forValidation(
      [...this.diagnostics, ...this.#analysis.shapes.faults()],
      this.#options,
    )
    const verdicts = []
    this.#index.aspects()
    for (const file of files as readonly SourceFile[]) {
      const found = forValidation(await this.#faultsOfFile(file), this.#options)
      for (const each of found) diagnostics.push(each)
      verdicts.push({ path: file.path, valid: !found.some(isError) })
    }
    return { files: verdicts, diagnostics: inOrder(diagnostics) }
  }

  textOf(path: string): string | undefined {
    const shapes = this.#options.shapes?.find((source) => source.path === path)
    return shapes
      ? decode(shapes.content).text
      : [...this.#listed, ...this.#finder.fetched].find((file) => file.path === path)?.text
  }

  release(): void {
    if (!this.#analysis.hasGrownLarge()) return
    for (const file of this.#analysis.linker.files) file.forget()
    this.#analysis = new Analysis(this.#finder, this.#options.shapes)
  }

  refresh(): Promise<Library> {
    return takeSnapshot(this.#options, this.#listed)
  }

  /** Of the file's own nodes, and of all that they use. */
  async #faultsOfFile(file: SourceFile): Promise<Diagnostic[]> {
    const files = await this.#analysis.linker.link(file)
    const { nodes, named } = file.document
    const faults = await this.#analysis.faultsOf(
      file,
      this.#analysis.references.reach(nodes, files),
      files,
    )
    const advice = nodes
      .flatMap((node) => this.#analysis.checker.adviceOn(node))
      .filter((each) => !file.dependency || chosenFor(each, this.#options))
    const ofAspects = file.summary.aspects.flatMap((iri) => {
      const urn = tryUrn(iri)
      return [
        ...(urn ? this.#index.conflictsOf(urn, file) : []),
        ...this.#analysis.payloadFaultsOf(named.get(iri)!, files),
      ]
    })
    return [...faults, ...advice, ...ofAspects]
  }

  async #load(
    file: SourceFile,
    roots: readonly Node[],
    known: readonly Diagnostic[],
  ): Promise<Result<ModelElement[]>> {
    const files = await this.#analysis.linker.link(file)
    const used = this.#analysis.references.reach(roots, files)
    // Advice is quiet in a build, unless `rules` asks for it.
    const advice = this.#options.rules
      ? [...used].flatMap((node) => this.#analysis.checker.adviceOn(node))
      : []
    const faults = [
      ...known,
      ...this.#analysis.shapes.faults(),
      ...(await this.#analysis.faultsOf(file, used, files)),
      ...advice,
    ]
    const elements = faults.some(blocksBuild) ? [] : this.#analysis.build(roots, used, files)
    const diagnostics = inOrder(
      forBuild([...faults, ...elements.filter(isAspect).flatMap(checkPayload)], this.#options),
    )
    return diagnostics.some(isError) ? failure(diagnostics) : success(elements, diagnostics)
  }
}
