import { createHash } from 'node:crypto'
import type { Quad } from '@rdfjs/types'
import { blocksBuild, inOrder, isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { objectOf, type Node } from '../migrate/graph.ts'
import { ModelBuilder } from '../model/builder.ts'
import type { Aspect, AspectModel, ComplexType, ModelElement } from '../model/elements.ts'
import { isAspect } from '../model/guards.ts'
import { decode } from '../parse/decode.ts'
import { Finder, type Shelf } from '../resolve/finder.ts'
import { Linker } from '../resolve/linker.ts'
import { MOST_PARSED, SourceFile, type ModelFile } from '../resolve/model-file.ts'
import { References } from '../resolve/references.ts'
import { listingOf, strategiesOf } from '../resolve/strategies.ts'
import type { Resolver } from '../resolve/strategy.ts'
import { tryUrn, type ModelUrn } from '../urn/urn.ts'
import { Checker } from '../validate/checker.ts'
import { checkPayload, isTooLarge } from '../validate/payload.ts'
import { chosenFor, forBuild, forValidation } from '../validate/severity.ts'
import { samm } from '../vocabulary/terms.ts'
import { AspectIndex, misnamedAspectsIn } from './aspect-index.ts'
import type { AspectEntry, Library, LibraryOptions, ValidationReport } from './library.ts'
import { quadsOf } from './quads.ts'
import { UserShapes } from './user-shapes.ts'

/** Lists the models. Nothing is parsed yet. */
export const openLibrary = (options: LibraryOptions): Promise<Library> => takeSnapshot(options, [])

async function takeSnapshot(options: LibraryOptions, earlier: readonly SourceFile[]): Promise<Snapshot> {
  const reusable = new Map(earlier.map((file) => [file.path, file]))
  const listed = new Set<string>()
  const diagnostics: Diagnostic[] = []
  const shelve = async (resolvers: readonly Resolver[], traits: { dependency?: true }): Promise<Shelf[]> => {
    const shelves: Shelf[] = []
    for (const strategy of strategiesOf(resolvers)) {
      const listing = await listingOf(strategy)
      diagnostics.push(...listing.diagnostics ?? [])
      // Two entries may overlap, as a folder and a file in it do.
      const files = listing.sources.filter(({ path }) => !listed.has(path) && listed.add(path)).map((source) => {
        const [file, known] = [new SourceFile({ ...traits, ...source }, options.summaries), reusable.get(source.path)]
        return known?.isSameAs(file) ? known : file
      })
      shelves.push({ strategy, files })
    }
    return shelves
  }
  const own = await shelve(options.models, {})
  const shelves = [...own, ...await shelve(options.resolvers ?? [], { dependency: true })]
  return new Snapshot(options, shelves, own.flatMap(({ files }) => files), diagnostics)
}

class Snapshot implements Library {
  readonly files: readonly SourceFile[]
  readonly diagnostics: readonly Diagnostic[]
  readonly #options: LibraryOptions
  readonly #listed: readonly SourceFile[]
  readonly #finder: Finder
  readonly #index: AspectIndex
  // These hold nodes, and so go with the parsed files.
  #linker!: Linker
  #references!: References
  #checker!: Checker
  #shapes!: UserShapes
  #firstSize = 0

  constructor(options: LibraryOptions, shelves: readonly Shelf[], files: readonly SourceFile[], diagnostics: readonly Diagnostic[]) {
    this.files = files
    this.diagnostics = diagnostics
    this.#options = options
    this.#listed = shelves.flatMap((shelf) => shelf.files)
    this.#finder = new Finder(shelves, options.summaries)
    this.#index = new AspectIndex(files)
    this.#startOver()
  }

  aspects(name?: string): readonly AspectEntry[] {
    return this.#index.aspects(name)
  }

  unreadable(name?: string): readonly Diagnostic[] {
    const suspects = this.files.filter((file) => name === undefined || file.mayDefine(name) || file.path.slice(0, -'.ttl'.length).endsWith(name))
    return suspects.flatMap((file) => (file.summary.unreadable ? file.document.diagnostics : misnamedAspectsIn(file))).filter(({ rule }) => rule !== 'not-samm')
  }

  async find(urn: ModelUrn): Promise<ModelFile | undefined> {
    const found = await this.#finder.find(String(urn))
    return found instanceof SourceFile ? found : found.unreadable
  }

  async inputsOf({ urn, file }: AspectEntry): Promise<{ files: readonly ModelFile[]; fingerprint: string }> {
    const closure = await this.#linker.closureOf(file as SourceFile)
    const files = [...new Set([...closure, ...this.#index.rivalsOf(urn, file as SourceFile)])]
    const hash = createHash('sha256').update(String(urn))
    for (const each of files) hash.update(`\n${each.path} ${each.hash} ${each.dependency} ${each.packageName}`)
    // Several files may define a URN, so which one answered counts too.
    for (const each of closure) {
      for (const link of this.#linker.linksOf(each).values()) {
        hash.update(link instanceof SourceFile ? link.hash : `${link.tried} ${link.neighbours.map((near) => near.hash)}`)
      }
    }
    for (const { content } of this.#options.shapes ?? []) hash.update(content)
    return { files, fingerprint: hash.digest('base64url') }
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
    const files = await this.#linker.link(file as SourceFile)
    const nodes = this.#references.reach(document.nodes, files)
    // A graph may break any rule. It only has to be complete.
    const gaps = [...nodes].flatMap((node) => this.#checker.faultsOf(node)).filter(({ code }) => code === 'ERR_UNRESOLVED' || code === 'ERR_SYNTAX')
    const diagnostics = inOrder(forBuild([...document.diagnostics, ...gaps], this.#options))
    return diagnostics.some(isError) ? failure(diagnostics) : success((await quadsOf(nodes)).map(({ quad }) => quad), diagnostics)
  }

  async validate(files: readonly ModelFile[] = this.files): Promise<ValidationReport> {
    const diagnostics = forValidation([...this.diagnostics, ...this.#shapes.faults()], this.#options)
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
    return shapes ? decode(shapes.content).text : [...this.#listed, ...this.#finder.fetched].find((file) => file.path === path)?.text
  }

  release(): void {
    const linked = this.#linker.files
    const size = linked.reduce((sum, { parsedSize }) => sum + parsedSize, 0)
    // What the first Aspect needs does not count. Else a large file that all of them use would be parsed for each.
    this.#firstSize ||= size
    if (size - this.#firstSize <= MOST_PARSED) return
    this.#firstSize = 0
    for (const file of linked) file.forget()
    this.#startOver()
  }

  refresh(): Promise<Library> {
    return takeSnapshot(this.#options, this.#listed)
  }

  #startOver(): void {
    this.#linker = new Linker(this.#finder)
    this.#references = new References(this.#linker)
    this.#checker = new Checker(this.#linker, this.#references)
    this.#shapes = new UserShapes(this.#options.shapes ?? [])
  }

  /** Of the file's own nodes, and of all that they use. */
  async #faultsOfFile(file: SourceFile): Promise<Diagnostic[]> {
    const files = await this.#linker.link(file)
    const { nodes, named } = file.document
    const faults = await this.#faultsOf(file, this.#references.reach(nodes, files), files)
    const advice = nodes.flatMap((node) => this.#checker.adviceOn(node)).filter((each) => !file.dependency || chosenFor(each, this.#options))
    const ofAspects = file.summary.aspects.flatMap((iri) => {
      const [urn, node] = [tryUrn(iri), named.get(iri)!]
      const used = this.#references.reach([node], files)
      const aspects = this.#isBlocked(used) ? [] : this.#buildToCheck(node, used, files).filter(isAspect)
      return [...(urn ? this.#index.conflictsOf(urn, file) : []), ...aspects.flatMap(checkPayload)]
    })
    return [...faults, ...advice, ...ofAspects]
  }

  async #faultsOf(file: SourceFile, nodes: ReadonlySet<Node>, files: readonly SourceFile[]): Promise<Diagnostic[]> {
    const documents = new Set([file.document])
    const faults = [...this.#checker.faultsAmong(nodes, files), ...await this.#shapes.check(nodes)]
    for (const node of nodes) {
      documents.add(node.document)
      for (const fault of this.#checker.faultsOf(node)) faults.push(fault)
    }
    return [...[...documents].flatMap(({ diagnostics }) => diagnostics), ...faults]
  }

  async #load(file: SourceFile, roots: readonly Node[], known: readonly Diagnostic[]): Promise<Result<ModelElement[]>> {
    const files = await this.#linker.link(file)
    const used = this.#references.reach(roots, files)
    // Advice is quiet in a build, unless `rules` asks for it.
    const advice = this.#options.rules ? [...used].flatMap((node) => this.#checker.adviceOn(node)) : []
    const faults = [...known, ...this.#shapes.faults(), ...await this.#faultsOf(file, used, files), ...advice]
    const elements = faults.some(blocksBuild) ? [] : this.#build(roots, used, files)
    const diagnostics = inOrder(forBuild([...faults, ...elements.filter(isAspect).flatMap(checkPayload)], this.#options))
    return diagnostics.some(isError) ? failure(diagnostics) : success(elements, diagnostics)
  }

  /** Each model gets its own elements, since what extends an Entity depends on the files that the model uses. */
  #build(roots: readonly Node[], used: ReadonlySet<Node>, files: readonly SourceFile[]): ModelElement[] {
    const builder = new ModelBuilder(this.#linker)
    for (const node of this.#withSiblings(used, files)) if (this.#linker.is(node, 'Entity', 'AbstractEntity') && objectOf(node, samm.extends)) builder.build(node)
    return roots.filter((node) => this.#linker.kindOf(node)).map((node) => builder.build(node))
  }

  /** Only an abstract Entity makes a payload depend on the model's files. Without one, the checker's own elements will do. */
  #buildToCheck(aspect: Node, used: ReadonlySet<Node>, files: readonly SourceFile[]): ModelElement[] {
    const hasAbstract = [...used].some((node) => this.#linker.kindOf(node) === 'AbstractEntity')
    return hasAbstract ? this.#build([aspect], used, files) : [this.#checker.builder.build(aspect)]
  }

  /** An abstract parent brings the other Entities that extend it. No payload holds them, so one that is faulty is just left out. */
  #withSiblings(used: ReadonlySet<Node>, files: readonly SourceFile[]): Set<Node> {
    const nodes = new Set(used)
    for (const node of nodes) {
      if (this.#linker.kindOf(node) !== 'AbstractEntity') continue
      for (const sibling of this.#references.descendantsOf(node, files)) {
        if (nodes.has(sibling)) continue
        const needed = this.#references.reach([sibling], files)
        if (this.#isBlocked(needed) || isTooLarge(new ModelBuilder(this.#linker).build(sibling) as ComplexType)) continue
        for (const each of needed) nodes.add(each)
      }
    }
    return nodes
  }

  #isBlocked(nodes: ReadonlySet<Node>): boolean {
    return [...nodes].some((node) => this.#checker.faultsOf(node).some(blocksBuild))
  }
}
