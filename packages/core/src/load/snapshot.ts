import type { Quad } from '@rdfjs/types'
import { host } from '@samm/host/host.ts'
import { getOrThrow } from '../common/maps.ts'
import { blocksBuild, inOrder, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { Document, Node } from '../migrate/graph.ts'
import type { Aspect, AspectModel, ModelElement } from '../model/elements.ts'
import { isAspect } from '../model/guards.ts'
import { decode } from '../parse/decode.ts'
import type { Companion } from '../resolve/companions.ts'
import { Finder, type Miss } from '../resolve/finder.ts'
import { ListedFiles } from '../resolve/listed-files.ts'
import { SourceFile, type ModelFile } from '../resolve/model-file.ts'
import { quadsOf } from '../resolve/quads.ts'
import { listingOf, strategiesOf } from '../resolve/strategies.ts'
import type { Resolver } from '../resolve/strategy.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { checkPayload } from '../validate/payload.ts'
import { chosenFor } from '../validate/rule-settings.ts'
import { forBuild, forValidation } from '../validate/severity.ts'
import { checkIgnoreComments, Silencer } from '../validate/silencer.ts'
import { Analysis } from './analysis.ts'
import { AspectIndex, lostAspectsIn, misnamedAspectsIn } from './aspect-index.ts'
import type { AspectEntry, Library, LibraryOptions, ValidationReport } from './library.ts'
import { CatenaXReview, mergeAdvice } from './preset.ts'

/** Lists the models. Nothing is parsed yet. */
export const openLibrary = (options: LibraryOptions): Promise<Library> =>
  takeSnapshot(options, new Map())

async function takeSnapshot(
  options: LibraryOptions,
  earlier: ReadonlyMap<string, SourceFile>,
): Promise<Snapshot> {
  const paths = new Set<string>()
  const diagnostics: Diagnostic[] = []

  async function listFiles(
    resolvers: readonly Resolver[],
    defaults: { dependency?: true },
  ): Promise<ListedFiles[]> {
    const listings: ListedFiles[] = []
    for (const strategy of strategiesOf(resolvers)) {
      const listing = await listingOf(strategy)
      diagnostics.push(...(listing.diagnostics ?? []))
      const files: SourceFile[] = []
      for (const source of listing.sources) {
        // Two entries may overlap, as a folder and a file in it do.
        if (paths.has(source.path)) continue
        paths.add(source.path)
        const file = new SourceFile({ ...defaults, ...source }, options.summaries)
        const known = earlier.get(source.path)
        files.push(known?.isSameAs(file) ? known : file)
      }
      listings.push(new ListedFiles(strategy, files))
    }
    return listings
  }

  const own = await listFiles(options.models, {})
  const others = await listFiles(options.resolvers ?? [], { dependency: true })
  const files = own.flatMap((listing) => listing.files)
  return new Snapshot(options, [...own, ...others], files, diagnostics)
}

class Snapshot implements Library {
  readonly files: readonly SourceFile[]
  readonly diagnostics: readonly Diagnostic[]
  readonly #options: LibraryOptions
  /** By path, with the files of the resolvers. */
  readonly #listed: ReadonlyMap<string, SourceFile>
  readonly #finder: Finder
  readonly #index: AspectIndex
  readonly #review?: CatenaXReview
  #analysis: Analysis

  constructor(
    options: LibraryOptions,
    listings: readonly ListedFiles[],
    files: readonly SourceFile[],
    diagnostics: readonly Diagnostic[],
  ) {
    this.files = files
    this.diagnostics = diagnostics
    this.#options = options
    const listed = listings.flatMap((listing) => listing.files)
    this.#listed = new Map(listed.map((file) => [file.path, file]))
    this.#finder = new Finder(listings, options.summaries)
    this.#index = new AspectIndex(files)
    this.#review = options.preset && new CatenaXReview(options.readCompanions)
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
        file.summary.unreadable
          ? file.document.diagnostics
          : [...misnamedAspectsIn(file), ...lostAspectsIn(file)],
      )
      .filter(({ rule }) => rule !== 'not-samm')
  }

  async find(urn: ModelUrn): Promise<ModelFile | undefined> {
    const found = await this.#finder.find(String(urn))
    return found instanceof SourceFile ? found : found.unreadable
  }

  findNamespace(namespace: ModelUrn): Promise<readonly ModelFile[]> {
    return this.#finder.findNamespace(namespace)
  }

  async inputsOf(
    entry: Pick<AspectEntry, 'file'> & Partial<AspectEntry>,
  ): Promise<{ files: readonly ModelFile[]; fingerprint: string }> {
    const { linker } = this.#analysis
    const source = entry.file as SourceFile
    const closure = await linker.closureOf([source])
    const rivals = entry.urn ? this.#index.otherDefinersOf(entry.urn, source) : []
    const files = [...new Set([...closure, ...rivals])]
    // Several files may define a URN, so which one answered counts too.
    const links = closure.flatMap((file) => [...linker.linksOf(file).values()])
    const fingerprint = host().hash([
      String(entry.urn),
      ...files.map((file) => `\n${file.path} ${file.hash} ${file.dependency} ${file.packageName}`),
      ...links.map(keyOfLink),
      ...(this.#options.shapes ?? []).map(({ content }) => content),
      ...this.companionsOf(closure).flatMap(({ path, content }) =>
        content ? [path, content] : [],
      ),
      this.#options.root ?? '',
    ])
    return { files, fingerprint }
  }

  async loadAspect({ urn, file }: AspectEntry): Promise<Result<Aspect>> {
    const source = file as SourceFile
    const node = getOrThrow(source.document.named, String(urn))
    const loaded = await this.#load([source], [node], this.#index.conflictsOf(urn, source))
    return loaded.map(([aspect]) => aspect as Aspect)
  }

  async loadModel(files: readonly ModelFile[]): Promise<Result<AspectModel>> {
    const sources = files as readonly SourceFile[]
    const nodes = sources.flatMap(({ document }) => [...document.named.values()])
    const loaded = await this.#load(sources, nodes, [])
    return loaded.map((elements) => ({ elements, aspects: elements.filter(isAspect) }))
  }

  async loadGraph(files: readonly ModelFile[]): Promise<Result<Quad[]>> {
    const { linker, references, checker } = this.#analysis
    const sources = files as readonly SourceFile[]
    const linked = await linker.link(sources)
    const own = sources.flatMap(({ document }) => document.nodes)
    const nodes = references.reach(own, linked)
    // A graph may break any rule. It only has to be complete.
    const gaps = [...nodes]
      .flatMap((node) => checker.faultsOf(node))
      .filter(({ code }) => code === 'ERR_UNRESOLVED' || code === 'ERR_SYNTAX')
    const faults = [...sources.flatMap(({ document }) => document.diagnostics), ...gaps]
    const diagnostics = inOrder(forBuild(this.withoutIgnored(faults), this.#options))
    return diagnostics.some(isError) ? failure(diagnostics) : success(quadsOf(nodes), diagnostics)
  }

  async validate(files: readonly ModelFile[] = this.files): Promise<ValidationReport> {
    const diagnostics = forValidation(
      [...this.diagnostics, ...this.#analysis.shapes.faults()],
      this.#options,
    )
    const verdicts = []
    const silencer = new Silencer(this.#documentOf)
    // One pass over all files, where each Aspect would otherwise search them for its name.
    this.#index.aspects()
    for (const file of files as readonly SourceFile[]) {
      const faults = silencer.filter(await this.#faultsOfFile(file))
      const unused = silencer.filter(this.#findUnusedComments(file, faults, silencer))
      const found = forValidation([...faults, ...unused], this.#options)
      for (const each of found) diagnostics.push(each)
      verdicts.push({ path: file.path, valid: !found.some(isError) })
    }
    return { files: verdicts, diagnostics: inOrder(diagnostics) }
  }

  withoutIgnored(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return new Silencer(this.#documentOf).filter(diagnostics)
  }

  companionsOf(files: readonly ModelFile[]): Companion[] {
    const companions = files.flatMap((file) => this.#review?.companionsOf(file) ?? [])
    return [...new Map(companions.map((each) => [each.path, each])).values()]
  }

  textOf(path: string): string | undefined {
    const shapes = this.#options.shapes?.find((source) => source.path === path)
    if (shapes) return decode(shapes.content).text
    return this.#fileAt(path)?.text
  }

  release(): void {
    if (!this.#analysis.hasGrownLarge()) return
    for (const file of this.#analysis.linker.files) file.forget()
    this.#analysis = new Analysis(this.#finder, this.#options.shapes)
  }

  refresh(): Promise<Library> {
    return takeSnapshot(this.#options, this.#listed)
  }

  #fileAt(path: string): SourceFile | undefined {
    return this.#listed.get(path) ?? [...this.#finder.fetched].find((each) => each.path === path)
  }

  /** An emitter's diagnostic has no line, and the path of its Aspect wherever its element is. */
  readonly #documentOf = ({ path = '', line, element }: Diagnostic): Document | undefined => {
    const file = this.#fileAt(path)
    if (line !== undefined || !element || file?.defines(element)) return file?.document
    return (this.#analysis.linker.files.find((each) => each.defines(element)) ?? file)?.document
  }

  #findUnusedComments(
    file: SourceFile,
    faults: readonly Diagnostic[],
    silencer: Silencer,
  ): Diagnostic[] {
    if (file.dependency) return []
    const { preset, shapes = [] } = this.#options
    const unused = silencer.findUnused(file.document, {
      preset: preset !== undefined,
      shapes: shapes.length > 0,
    })
    // Some checks do not run until a blocking fault is fixed.
    const isIncomplete = faults.some(blocksBuild)
    return unused.filter(({ data }) => data.isBlocking || !isIncomplete)
  }

  /** What only the author needs to hear: the preset's findings, and faulty comments. */
  #reviewOf(roots: readonly SourceFile[], nodes: readonly Node[]): Diagnostic[] {
    const { linker } = this.#analysis
    const documents = [...new Set([...roots, ...nodes].map(({ document }) => document))]
    const own = documents.filter((document) => !linker.fileOf(document)?.dependency)
    return [...own.flatMap(checkIgnoreComments), ...(this.#review?.check(nodes, linker) ?? [])]
  }

  /** Of the file's own nodes, and of all that they use. */
  async #faultsOfFile(file: SourceFile): Promise<Diagnostic[]> {
    const analysis = this.#analysis
    const files = await analysis.linker.link([file])
    const { nodes, named } = file.document
    const used = analysis.references.reach(nodes, files)
    const faults = await analysis.faultsOf([file], used, files)
    const advice = nodes
      .flatMap((node) => analysis.checker.adviceOn(node))
      .filter((each) => !file.dependency || chosenFor(each, this.#options))
    const ofAspects = file.summary.aspects.flatMap((iri) => {
      const urn = tryUrn(iri)
      const conflicts = urn ? this.#index.conflictsOf(urn, file) : []
      return [...conflicts, ...analysis.payloadFaultsOf(getOrThrow(named, iri), files)]
    })
    return [...faults, ...mergeAdvice(advice, this.#reviewOf([file], nodes)), ...ofAspects]
  }

  async #load(
    sources: readonly SourceFile[],
    roots: readonly Node[],
    conflicts: readonly Diagnostic[],
  ): Promise<Result<ModelElement[]>> {
    const analysis = this.#analysis
    const files = await analysis.linker.link(sources)
    const used = analysis.references.reach(roots, files)
    // Advice is quiet in a build, unless `rules` asks for it.
    const advised = this.#options.rules ? [...used] : []
    const advice = advised.flatMap((node) => analysis.checker.adviceOn(node))
    const faults = [
      ...conflicts,
      ...analysis.shapes.faults(),
      ...(await analysis.faultsOf(sources, used, files)),
      ...mergeAdvice(advice, this.#reviewOf(sources, [...used])),
    ]
    const elements = faults.some(blocksBuild) ? [] : analysis.build(roots, used, files)
    const payloadFaults = elements.filter(isAspect).flatMap(checkPayload)
    const reported = this.withoutIgnored([...faults, ...payloadFaults])
    const diagnostics = inOrder(forBuild(reported, this.#options))
    return diagnostics.some(isError) ? failure(diagnostics) : success(elements, diagnostics)
  }
}

function keyOfLink(link: SourceFile | Miss): string {
  if (link instanceof SourceFile) return link.hash
  return `${link.tried} ${link.neighbours.map(({ hash }) => hash)}`
}
