import { getOrCreate } from '@samm/core/common/maps.ts'
import { literalOf, type Document, type Node } from '@samm/core/migrate/graph.ts'
import {
  builtInElementIris,
  builtInNode,
  catalogueIris,
} from '@samm/core/resolve/built-in-nodes.ts'
import type { Kind } from '@samm/core/resolve/linker.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { interned, localNameOf } from '@samm/core/vocabulary/namespaces.ts'
import { samm } from '@samm/core/vocabulary/terms.ts'
import type { View } from '../view.ts'
import { kindOf } from './resolve.ts'

export interface NamedElement {
  readonly iri: string
  readonly name: string
  readonly namespace: string
  readonly kind?: Kind
  /** A unit may have one. */
  readonly symbol?: string
  readonly node: Node
}

export const namespaceOf = (iri: string): string => iri.slice(0, iri.lastIndexOf('#') + 1)

export const toElement = (iri: string, node: Node): NamedElement => ({
  iri,
  name: localNameOf(iri),
  namespace: interned(namespaceOf(iri)),
  kind: kindOf(node),
  symbol: literalOf(node, samm.symbol)?.value,
  node,
})

const elementsByDocument = new WeakMap<Document, readonly NamedElement[]>()

export const elementsOf = (document: Document): readonly NamedElement[] =>
  getOrCreate(elementsByDocument, document, () =>
    [...document.named].map(([iri, node]) => toElement(iri, node)),
  )

let builtIn: readonly NamedElement[] | undefined

/** SAMM's own elements, with the units and the quantity kinds. */
export function listBuiltIn(): readonly NamedElement[] {
  const catalogue = (): string[] => [...catalogueIris('Unit'), ...catalogueIris('QuantityKind')]
  builtIn ??= [...builtInElementIris(), ...catalogue()].flatMap((iri) => {
    const node = builtInNode(iri)
    return node ? toElement(iri, node) : []
  })
  return builtIn
}

/** The files whose elements a file can refer to, with their unsaved text. */
export function listReachable({ state, workspace }: View): readonly SourceFile[] {
  const listed = state.project.library.files as readonly SourceFile[]
  if (!state.neighbours) return listed
  const configured = [...workspace.members.values()]
    .filter((member) => member.state.root === state.root)
    .map(({ file }) => file)
  const around = state.neighbours
    .list()
    .map((file) => workspace.members.get(file.path)?.file ?? file)
  return [...new Set([...configured, ...around])]
}
