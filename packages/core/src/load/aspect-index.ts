import { append, getOrCreate, getOrThrow } from '../common/maps.ts'
import { compareText } from '../diagnostics/compare-text.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { keyOf, locationOf, type Node, type Term } from '../migrate/graph.ts'
import { diagnoseLostAspect, findLostAspects } from '../resolve/lost-aspects.ts'
import { MOST_PARSED, type SourceFile } from '../resolve/model-file.ts'
import { compareVersions, readUrn, tryUrn, type ModelUrn } from '../urn/urn.ts'

export interface IndexedAspect {
  readonly urn: ModelUrn
  readonly file: SourceFile
}

/** The files that define each Aspect, by its URN. */
type Definers = Map<string, SourceFile[]>

/** An Aspect with a faulty URN is in no index, so its fault has to be asked for. */
export function misnamedAspectsIn(file: SourceFile): Diagnostic[] {
  return file.summary.aspects.flatMap((urn) => {
    const parsed = readUrn(urn)
    if (typeof parsed !== 'string' && parsed.name) return []
    const reason = typeof parsed === 'string' ? parsed : 'it has no name after the "#"'
    const location = locationOf(getOrThrow(file.document.named, urn))
    return diagnostic('invalid-urn', { urn, reason }, { ...location, element: urn })
  })
}

const compareUrns = (a: ModelUrn, b: ModelUrn): number =>
  compareText(a.namespace, b.namespace) ||
  compareVersions(a.version, b.version) ||
  compareText(a.name, b.name)

export const lostAspectsIn = (file: SourceFile): Diagnostic[] =>
  file.summary.hasLostAspect ? findLostAspects(file.document).map(diagnoseLostAspect) : []

/** Knows which files define which Aspects. */
export class AspectIndex {
  readonly #files: readonly SourceFile[]
  #all?: Definers
  readonly #byName = new Map<string, Definers>()

  constructor(files: readonly SourceFile[]) {
    this.#files = files
  }

  aspects(name?: string): IndexedAspect[] {
    const entries: IndexedAspect[] = []
    for (const [iri, [file]] of this.#definers(name)) {
      const urn = tryUrn(iri)
      if (!file || !urn?.name) continue
      if (name === undefined || urn.name === name) entries.push({ urn, file })
    }
    return entries.sort((a, b) => compareUrns(a.urn, b.urn))
  }

  /** The other files that define an Aspect, without plain copies. */
  otherDefinersOf(urn: ModelUrn, file: SourceFile): SourceFile[] {
    const definers = this.#definers(urn.name).get(String(urn)) ?? []
    // A file from outside the library, which the user named, speaks for itself.
    if (definers.length < 2 || !definers.includes(file)) return []
    return definers.filter(({ hash }) => hash !== file.hash)
  }

  conflictsOf(urn: ModelUrn, file: SourceFile): Diagnostic[] {
    const iri = String(urn)
    const own = getOrThrow(file.document.named, iri)
    const location = { ...locationOf(own), element: iri }
    return this.otherDefinersOf(urn, file)
      .filter(({ document }) => definitionOf(getOrThrow(document.named, iri)) !== definitionOf(own))
      .map(({ path }) => diagnostic('conflicting-aspects', { urn: iri, other: path }, location))
  }

  #definers(name?: string): Definers {
    if (this.#all) return this.#all
    if (name === undefined) {
      this.#all = findDefiners(this.#files)
      return this.#all
    }
    return getOrCreate(this.#byName, name, () =>
      findDefiners(this.#files.filter((file) => file.mayDefine(name))),
    )
  }
}

function findDefiners(files: readonly SourceFile[]): Definers {
  const definers: Definers = new Map()
  let parsedSize = 0
  for (const file of files) {
    const isInUse = file.parsedSize > 0
    for (const iri of file.summary.aspects) append(definers, iri, file)
    parsedSize += file.parsedSize
    if (parsedSize > MOST_PARSED && !isInUse) file.forget()
  }
  return definers
}

/** Labelled blank nodes can form a chain of any length. */
const DEEPEST = 200

/**
 * What a file says of a node and of all that it uses there, in a form that layout, order and
 * prefixes do not change.
 */
function definitionOf(root: Node): string {
  const named = new Set([root])
  const open = new Set<Node>()

  function showNode(node: Node): string {
    if (open.has(node) || open.size > DEEPEST) return '[]'
    open.add(node)
    const facts = node.statements.map(({ predicate, object }) => `${predicate} ${showTerm(object)}`)
    open.delete(node)
    return `[${facts.sort().join(';')}]`
  }

  function showTerm(term: Term): string {
    if (term.kind === 'blank') return showNode(term.node)
    if (term.kind === 'list') return `(${term.items.map(showTerm).join(' ')})`
    const target = term.kind === 'iri' && root.document.named.get(term.iri)
    if (target) named.add(target)
    return keyOf(term)
  }

  const definitions: string[] = []
  for (const node of named) definitions.push(node.iri + showNode(node))
  return definitions.sort().join('\n')
}
