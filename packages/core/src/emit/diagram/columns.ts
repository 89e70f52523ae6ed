import type { ModelElement } from '../../model/elements.ts'
import { isPredefined } from '../outline/outline.ts'
import type { Edge, Graph } from './graph.ts'
import { cardOf, mentionOf, type Card } from './typeset.ts'

/** A place in a column: for a card, or for the edges that pass through the column on their way to one. */
export interface Slot {
  readonly card?: Card
  readonly column: number
  /** The edges that end here, with one for each label. */
  readonly entries: Map<string, Edge>
  /** To slots of the next column, from top to bottom. */
  readonly exits: Hop[]
}

export interface Hop {
  readonly edge: Edge
  readonly to: Slot
}

/** Beyond this many edges, those that join far branches make a tangle, and the graph is drawn as a tree. */
const MOST_JOINED = 80

const add = <Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void => {
  if (lists.has(key)) lists.get(key)!.push(value)
  else lists.set(key, [value])
}

interface Walk {
  /** Each element comes after all that lead to it, recursion aside. */
  readonly order: readonly ModelElement[]
  readonly recursive: ReadonlySet<Edge>
}

function walk(root: ModelElement, leaving: ReadonlyMap<ModelElement, readonly Edge[]>): Walk {
  const [done, open, recursive] = [
    new Set<ModelElement>(),
    new Set<ModelElement>(),
    new Set<Edge>(),
  ]
  const enter = (element: ModelElement): void => {
    open.add(element)
    for (const edge of leaving.get(element) ?? []) {
      if (open.has(edge.to)) recursive.add(edge)
      else if (!done.has(edge.to)) enter(edge.to)
    }
    open.delete(element)
    done.add(element)
  }
  enter(root)
  return { order: [...done].reverse(), recursive }
}

/**
 * Sorts the boxes into columns, so that every edge runs from left to right. An edge that cannot, or that would run far, ends at a
 * mention of its target: one back to an element around it, one more to a predefined element, and in a large graph every further one.
 */
export function columnsOf({ boxes, edges }: Graph): Slot[] {
  const leaving = new Map<ModelElement, Edge[]>()
  for (const edge of edges) add(leaving, edge.from, edge)
  const { order, recursive } = walk(boxes[0]!.element, leaving)

  const arriving = new Map<ModelElement, Edge[]>()
  for (const edge of edges) {
    const joins = edges.length <= MOST_JOINED && !isPredefined(edge.to)
    if (!recursive.has(edge) && (joins || !arriving.has(edge.to))) add(arriving, edge.to, edge)
  }

  const slots: Slot[] = []
  const newSlot = (column: number, card?: Card): Slot => {
    slots.push({ card, column, entries: new Map(), exits: [] })
    return slots.at(-1)!
  }
  const cards = new Map(boxes.map((box) => [box.element, cardOf(box)]))
  const homes = new Map<ModelElement, Slot>()
  for (const element of order) {
    const columns = (arriving.get(element) ?? []).map(({ from }) => homes.get(from)!.column + 1)
    homes.set(element, newSlot(Math.max(0, ...columns), cards.get(element)))
  }

  // Edges with one target and one label share their lanes.
  const lanes = new Map<Edge, Slot[]>()
  const firstStop = (edge: Edge, column: number): Slot => {
    const isDrawn = arriving.get(edge.to)?.includes(edge)
    const end = isDrawn
      ? homes.get(edge.to)!
      : newSlot(column, mentionOf(edge.to, recursive.has(edge) ? 'recursive' : 'shared'))
    const leader = end.entries.get(edge.label) ?? edge
    end.entries.set(edge.label, leader)
    const way = lanes.get(leader) ?? [end]
    lanes.set(leader, way)
    while (way.at(-1)!.column > column) {
      const lane = newSlot(way.at(-1)!.column - 1)
      lane.exits.push({ edge: leader, to: way.at(-1)! })
      way.push(lane)
    }
    return way[end.column - column]!
  }
  for (const edge of edges) {
    const start = homes.get(edge.from)!
    start.exits.push({ edge, to: firstStop(edge, start.column + 1) })
  }
  return slots
}
