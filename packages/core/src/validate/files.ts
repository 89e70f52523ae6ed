import { getOrCreate } from '../common/maps.ts'
import type { Document, Node } from '../migrate/graph.ts'
import { findLostAspects } from '../resolve/lost-aspects.ts'
import type { Scope } from './scope.ts'

const firstAspects = new WeakMap<Document, Node | undefined>()

/** We build every Aspect of a file, but ESMF refuses a file with two. */
export function checkOnlyAspect(scope: Scope): void {
  const { node, linker } = scope
  const first = getOrCreate(firstAspects, node.document, () =>
    [...node.document.named.values()].find((each) => linker.is(each, 'Aspect')),
  )
  if (!first || first === node || node.iri === undefined) return
  scope.report('several-aspects', { subject: scope.subject, first: scope.label(first) })
}

const lostAspects = new WeakMap<Document, ReadonlySet<Node>>()

export function isLostAspect(node: Node): boolean {
  const { document } = node
  return getOrCreate(lostAspects, document, () => new Set(findLostAspects(document))).has(node)
}
