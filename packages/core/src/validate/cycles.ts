import { leavesOf, type Node, type Term } from '../migrate/graph.ts'
import type { Linker } from '../resolve/linker.ts'
import { samm, sammC } from '../vocabulary/terms.ts'
import type { Scope } from './scope.ts'

const MOST_STEPS_SHOWN = 20

/** A reference that is part of a definition. */
interface Step {
  readonly from: Node
  readonly term: Term
  readonly to: Node
}

/** A payload may recurse through an Entity's Properties, but never through these. */
function definingAttributesOf(node: Node, linker: Linker): string[] {
  if (linker.is(node, 'Entity', 'AbstractEntity')) return [samm.extends]
  if (linker.is(node, 'Trait')) return [sammC.baseCharacteristic]
  if (linker.is(node, 'Collection')) return [sammC.elementCharacteristic]
  return linker.is(node, 'Either') ? [sammC.left, sammC.right] : []
}

/** An instance is defined by the instances among its values. */
function stepsFrom(from: Node, linker: Linker): Step[] {
  const isInstance = linker.is(from, 'EntityInstance')
  const attributes = definingAttributesOf(from, linker)
  const steps: Step[] = []
  for (const { predicate, object } of from.statements) {
    if (!isInstance && !attributes.includes(predicate)) continue
    for (const term of leavesOf(object)) {
      const to = linker.nodeOf(term)
      if (to && (!isInstance || linker.is(to, 'EntityInstance'))) steps.push({ from, term, to })
    }
  }
  return steps
}

const comesFirst = (a: Node, b: Node): boolean =>
  a.document === b.document ? a.start <= b.start : a.document.path < b.document.path

/**
 * The shortest way from a node back to itself, among the nodes that are written after it. Empty,
 * where there is none.
 */
function findCycle(start: Node, linker: Linker): Step[] {
  const stepTo = new Map<Node, Step>()
  const queue = [start]
  for (const node of queue) {
    for (const step of stepsFrom(node, linker)) {
      if (stepTo.has(step.to) || !comesFirst(start, step.to)) continue
      stepTo.set(step.to, step)
      if (step.to !== start) queue.push(step.to)
    }
  }
  const backwards: Step[] = []
  for (let step = stepTo.get(start); step; step = stepTo.get(step.from)) {
    backwards.push(step)
    if (step.from === start) break
  }
  return backwards.reverse()
}

/**
 * Reports a cycle once, at its first element. Every element on it reaches that one, and so is
 * blocked too.
 */
export function checkDefinitionEnds(scope: Scope): void {
  if (!scope.is('Trait', 'Collection', 'Either', 'Entity', 'AbstractEntity', 'EntityInstance'))
    return
  const steps = findCycle(scope.node, scope.linker)
  const [first] = steps
  if (!first) return
  const names = steps.map(({ term }) => scope.show(term))
  // The last step names this element, with which the cycle starts too.
  const cycle = [...names.slice(-1), ...names.slice(0, MOST_STEPS_SHOWN)]
  scope.report('circular-definition', { subject: scope.subject, cycle }, first.term)
}
