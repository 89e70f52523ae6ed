import { compareText } from '../diagnostics/compare-text.ts'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts'
import { keyOf, locationOf, type Node, type Term } from '../migrate/graph.ts'
import { MOST_PARSED, type SourceFile } from '../resolve/model-file.ts'
import { compareVersions, readUrn, tryUrn, type ModelUrn } from '../urn/urn.ts'

export interface IndexedAspect {
  readonly urn: ModelUrn
  readonly file: SourceFile
}

/** An Aspect with a faulty URN is in no index, so its fault has to be asked for. */
export const misnamedAspectsIn = (file: SourceFile): Diagnostic[] =>
  file.summary.aspects.flatMap((urn) => {
    const parsed = readUrn(urn)
    const reason =
      typeof parsed === 'string' ? parsed : parsed.name ? undefined : 'it has no name after the "#"'
    return reason
      ? [
          diagnostic(
            'invalid-urn',
            { urn, reason },
            { ...locationOf(file.document.named.get(urn)!), element: urn },
          ),
        ]
      : []
  })

/** Knows which files define which Aspects. */
export class AspectIndex {
  readonly #files: readonly SourceFile[]
  #all?: Map<string, SourceFile[]>
  readonly #named = new Map<string, Map<string, SourceFile[]>>()

  constructor(files: readonly SourceFile[]) {
    this.#files = files
  }

  aspects(name?: string): IndexedAspect[] {
    const entries = [...this.#definers(name)].flatMap(([iri, [file]]) => {
      const urn = tryUrn(iri)
      return urn?.name && (name === undefined || urn.name === name) ? [{ urn, file: file! }] : []
    })
    return entries.sort(
      ({ urn: a }, { urn: b }) =>
        compareText(a.namespace, b.namespace) ||
        compareVersions(a.version, b.version) ||
        compareText(a.name, b.name),
    )
  }

  /** The other files that define an Aspect, without plain copies. */
  rivalsOf(urn: ModelUrn, file: SourceFile): SourceFile[] {
    const definers = this.#definers(urn.name).get(String(urn)) ?? []
    // A file from outside the library, which the user named, speaks for itself.
    return definers.length > 1 && definers.includes(file)
      ? definers.filter(({ hash }) => hash !== file.hash)
      : []
  }

  conflictsOf(urn: ModelUrn, file: SourceFile): Diagnostic[] {
    const iri = String(urn)
    const own = file.document.named.get(iri)!
    return this.rivalsOf(urn, file)
      .filter(({ document }) => definitionOf(document.named.get(iri)!) !== definitionOf(own))
      .map(({ path }) =>
        diagnostic(
          'conflicting-aspects',
          { urn: iri, other: path },
          { ...locationOf(own), element: iri },
        ),
      )
  }

  #definers(name?: string): Map<string, SourceFile[]> {
    const known = this.#all ?? (name === undefined ? undefined : this.#named.get(name))
    if (known) return known
    const definers = new Map<string, SourceFile[]>()
    let held = 0
    for (const file of this.#files) {
      if (name !== undefined && !file.mayDefine(name)) continue
      const isInUse = file.parsedSize > 0
      for (const iri of file.summary.aspects)
        definers.set(iri, [...(definers.get(iri) ?? []), file])
      held += file.parsedSize
      if (held > MOST_PARSED && !isInUse) file.forget()
    }
    if (name === undefined) this.#all = definers
    else this.#named.set(name, definers)
    return definers
  }
}

/** What a file says of a node and of all that it uses there, in a form that layout, order and prefixes do not change. */
function definitionOf(root: Node): string {
  const named = new Set([root])
  const open = new Set<Node>()
  const about = (node: Node): string => {
    if (open.has(node) || open.size > 200) return '[]'
    open.add(node)
    const text = node.statements
      .map(({ predicate, object }) => `${predicate} ${show(object)}`)
      .sort()
      .join(';')
    open.delete(node)
    return `[${text}]`
  }
  const show = (term: Term): string => {
    if (term.kind === 'iri' && root.document.named.has(term.iri))
      named.add(root.document.named.get(term.iri)!)
    return term.kind === 'blank'
      ? about(term.node)
      : term.kind === 'list'
        ? `(${term.items.map(show).join(' ')})`
        : keyOf(term)
  }
  const definitions: string[] = []
  for (const node of named) definitions.push(node.iri + about(node))
  return definitions.sort().join('\n')
}
