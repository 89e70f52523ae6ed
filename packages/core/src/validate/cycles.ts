import { leavesOf, type Node, type Term } from '../migrate/graph.ts'
import type { Kind, Linker } from '../resolve/linker.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

const DEFINING: readonly (readonly [attribute: string, ...of: Kind[]])[] = [
  [samm.extends, 'Entity', 'AbstractEntity'],
  [sammC.baseCharacteristic, 'Trait'],
  [sammC.elementCharacteristic, 'Collection'],
  [sammC.left, 'Either'],
  [sammC.right, 'Either'],
]

/** The references that make up a definition. A payload may recurse through an Entity's Properties, but never through these. */
function partsOf(node: Node, linker: Linker): { term: Term; target: Node }[] {
  const isInstance = linker.kindOf(node) === 'EntityInstance'
  const defines = (predicate: string): boolean =>
    DEFINING.some(([attribute, ...kinds]) => attribute === predicate && linker.is(node, ...kinds))
  return node.statements
    .filter(({ predicate }) => isInstance || defines(predicate))
    .flatMap(({ object }) => leavesOf(object))
    .flatMap((term) => {
      const target = linker.nodeOf(term)
      return target && (!isInstance || linker.kindOf(target) === 'EntityInstance')
        ? [{ term, target }]
        : []
    })
}

const comesFirst = (a: Node, b: Node): boolean =>
  a.document === b.document ? a.start <= b.start : a.document.path < b.document.path

/** Reports a cycle once, at its first element. Every element on it reaches that one, and so is blocked too. */
export function checkDefinitionEnds(scope: Scope): void {
  const { node, linker } = scope
  const cameFrom = new Map<Node, { from: Node; term: Term }>()
  const pending = [node]
  for (const from of pending) {
    for (const { term, target } of partsOf(from, linker)) {
      if (cameFrom.has(target) || !comesFirst(node, target)) continue
      cameFrom.set(target, { from, term })
      if (target !== node) pending.push(target)
    }
  }
  if (!cameFrom.has(node)) return
  const steps = [cameFrom.get(node)!]
  while (steps[0]!.from !== node) steps.unshift(cameFrom.get(steps[0]!.from)!)
  const cycle = steps.map(({ term }) => scope.show(term))
  scope.report(
    'circular-definition',
    { subject: scope.subject, cycle: [cycle.at(-1)!, ...cycle.slice(0, 20)] },
    steps[0]!.term,
  )
}
