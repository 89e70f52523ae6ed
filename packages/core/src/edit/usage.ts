import { compareText } from '../diagnostics/compare-text.ts'
import type { Diagnostic, Location } from '../diagnostics/diagnostic.ts'
import { leavesOf, locationOf, namedAround, type Located, type Node } from '../migrate/graph.ts'
import type { SourceFile } from '../resolve/model-file.ts'
import type { ModelUrn } from '../urn/urn.ts'
import { readingFaultsOf } from './rewrites.ts'
import type { Workspace } from './workspace.ts'

export interface Reference {
  /** The named element in whose definition it stands. */
  readonly element?: string
  readonly location: Location
  readonly target: string
  /** Missing if nothing defines the target. */
  readonly definer?: SourceFile
}

export interface Usage {
  readonly references: readonly Reference[]
  /** The faults of the files that may hold more references. */
  readonly unreadable: readonly Diagnostic[]
}

/** An Entity instance has Properties as its attributes, so those count too. */
const mentionsIn = ({ statements }: Node): (Located & { readonly iri: string })[] =>
  statements.flatMap((statement) => [
    { ...statement, iri: statement.predicate },
    ...leavesOf(statement.object).filter((term) => term.kind === 'iri'),
  ])

/** The direct references to some elements or whole namespaces, sorted by the referring element. */
export async function findUsage(workspace: Workspace, urns: readonly ModelUrn[]): Promise<Usage> {
  const elements = new Set(urns.map(String))
  const namespaces = urns.filter(({ name }) => !name)
  const isWanted = (iri: string): boolean =>
    elements.has(iri) || namespaces.some(({ prefix }) => iri.startsWith(prefix))
  const files = [...new Set(urns.flatMap((urn) => workspace.mentioning(urn)))]

  const references: Reference[] = []
  for (const file of files) {
    for (const node of file.document.nodes) {
      const element = namedAround(node)?.iri
      for (const mention of mentionsIn(node).filter(({ iri }) => isWanted(iri))) {
        const definer = await workspace.findDefiner(mention.iri, file)
        references.push({ element, location: locationOf(mention), target: mention.iri, definer })
      }
    }
  }
  references.sort((a, b) => compareText(a.element ?? '', b.element ?? ''))
  const suspects = files.filter((file) => urns.some(({ name }) => file.mentions(name)))
  return { references, unreadable: readingFaultsOf(suspects) }
}
