import { append, getOrCreate, getOrThrow } from '../../common/maps.ts'
import type { ModelElement } from '../../model/elements.ts'
import { isPredefined } from '../outline/outline.ts'
import type { Edge, Graph } from './graph.ts'
import { typesetBox, typesetMention, type Card } from './typeset.ts'

/**
 * A place in a column: for a card, or for the edges that pass through the column on their way to
 * one.
 */
export interface Slot {
  readonly card?: Card
  readonly column: number
  /** The edges that end here, with one for each label. */
  readonly entries: Map<string, Edge>
  /** To slots of the next column, from top to bottom. */
  readonly exits: Hop[]
}

/** The part of an edge between two neighbouring columns. */
export interface Hop {
  readonly edge: Edge
  readonly to: Slot
}

/** The room that one arrow with its label needs. */
export const ENTRY_HEIGHT = 18
export const SLOT_GAP = 14

export const heightOf = ({ card, entries }: Slot): number =>
  Math.max(card?.height ?? 1, entries.size * ENTRY_HEIGHT)

export const childrenOf = (slot: Slot): Slot[] => slot.exits.map(({ to }) => to)

/**
 * Beyond this many edges, those that join far branches make a tangle, and the graph is drawn as a
 * tree.
 */
const MOST_JOINED = 80

interface Ordering {
  /** Each element comes after all that lead to it, recursion aside. */
  readonly order: readonly ModelElement[]
  readonly recursive: ReadonlySet<Edge>
}

function sortTopologically({ root, edges }: Graph): Ordering {
  const leaving = new Map<ModelElement, Edge[]>()
  for (const edge of edges) append(leaving, edge.from, edge)

  const done = new Set<ModelElement>()
  const open = new Set<ModelElement>()
  const recursive = new Set<Edge>()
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

/** For each element, the edges that are drawn all the way to its card. */
function chooseDrawnEdges({ edges }: Graph, { recursive }: Ordering): Map<ModelElement, Edge[]> {
  const arriving = new Map<ModelElement, Edge[]>()
  for (const edge of edges) {
    if (recursive.has(edge)) continue
    const mayJoin = edges.length <= MOST_JOINED && !isPredefined(edge.to)
    if (mayJoin || !arriving.has(edge.to)) append(arriving, edge.to, edge)
  }
  return arriving
}

/**
 * Sorts the boxes into columns, so that every edge runs from left to right. An edge that cannot, or
 * that would run far, ends at a mention of its target: one back to an element around it, one more
 * to a predefined element, and in a large graph every further one.
 */
export function assignColumns(graph: Graph): Slot[] {
  const ordering = sortTopologically(graph)
  const arriving = chooseDrawnEdges(graph, ordering)

  const slots: Slot[] = []
  const addSlot = (column: number, card?: Card): Slot => {
    const slot: Slot = { card, column, entries: new Map(), exits: [] }
    slots.push(slot)
    return slot
  }

  const cards = new Map(graph.boxes.map((box) => [box.element, typesetBox(box)]))
  const cardSlots = new Map<ModelElement, Slot>()
  for (const element of ordering.order) {
    const edges = arriving.get(element) ?? []
    const columns = edges.map(({ from }) => getOrThrow(cardSlots, from).column + 1)
    cardSlots.set(element, addSlot(Math.max(0, ...columns), cards.get(element)))
  }

  const findEnd = (edge: Edge, nextColumn: number): Slot => {
    if (arriving.get(edge.to)?.includes(edge)) return getOrThrow(cardSlots, edge.to)
    const remark = ordering.recursive.has(edge) ? 'recursive' : 'shared'
    return addSlot(nextColumn, typesetMention(edge.to, remark))
  }

  // Edges with one target and one label share the lanes of the first among them.
  const lanesByEdge = new Map<Edge, Map<number, Slot>>()
  const findFirstStop = (edge: Edge, nextColumn: number): Slot => {
    const end = findEnd(edge, nextColumn)
    const leader = getOrCreate(end.entries, edge.label, () => edge)
    const lanes = getOrCreate(lanesByEdge, leader, () => new Map())
    let stop = end
    while (stop.column > nextColumn) {
      const to = stop
      stop = getOrCreate(lanes, to.column - 1, () => {
        const lane = addSlot(to.column - 1)
        lane.exits.push({ edge: leader, to })
        return lane
      })
    }
    return stop
  }

  for (const edge of graph.edges) {
    const start = getOrThrow(cardSlots, edge.from)
    start.exits.push({ edge, to: findFirstStop(edge, start.column + 1) })
  }
  return slots
}
