import { getOrCreate } from '../common/maps.ts'
import { leavesOf, type Node } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import type { Scope } from './scope.ts'

const sizes = new WeakMap<Linker, Map<Node, number>>()

/** The size of each value of an instance, with the instances among them written out. */
function measureValues(instance: Node, linker: Linker): number[] {
  const leaves = instance.statements.flatMap(({ object }) => leavesOf(object))
  return leaves.map((leaf) => {
    const inner = linker.nodeOf(leaf)
    return inner && linker.is(inner, 'EntityInstance') ? measureInstance(inner, linker) : 1
  })
}

function measureInstance(instance: Node, linker: Linker): number {
  const known = getOrCreate(sizes, linker, () => new Map())
  return getOrCreate(known, instance, () => {
    // This ends a cycle, which is reported as such.
    known.set(instance, 1)
    return measureValues(instance, linker).reduce((sum, size) => sum + size, 0)
  })
}

/**
 * Every artifact writes an instance out, and instances that share others can double at each level.
 * Only the innermost one that is too large is reported.
 */
export function checkInstanceSize(scope: Scope): void {
  const { node, linker } = scope
  const limit = LIMITS.payloadSize
  if (measureInstance(node, linker) <= limit) return
  if (measureValues(node, linker).some((size) => size > limit)) return
  scope.report('limit', { what: `The number of values in ${scope.subject}`, limit })
}
