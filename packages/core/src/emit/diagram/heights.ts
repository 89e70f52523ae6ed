import type { Viz } from '@viz-js/viz'
import type { Slot } from './columns.ts'

/** The middle of each slot, from the top. */
export type Middles = ReadonlyMap<Slot, number>

export const ENTRY_HEIGHT = 18
const GAP = 14
const POINTS = 72

/** Graphviz takes far more than twice the time for twice the nodes. So it gets a large tree in pieces of at most this size. */
const PIECE_SIZE = 60

export const heightOf = ({ card, entries }: Slot): number =>
  Math.max(card?.height ?? 1, entries.size * ENTRY_HEIGHT)

const childrenOf = (slot: Slot): Slot[] => slot.exits.map(({ to }) => to)

/** Graphviz ranks from top to bottom, so a slot's height is its node's width. It sees no text of the model. */
function sketchOf(slots: readonly Slot[], isTree: boolean): string {
  const names = new Map(slots.map((slot, index) => [slot, index]))
  const nodes = slots.map((slot, index) => {
    // Where branches join, Graphviz may reorder them. Ports tell it that edges which leave rows would then cross.
    const hasPorts =
      !isTree && slot.exits.length > 1 && slot.exits.some(({ edge }) => edge.row !== undefined)
    const fields = hasPorts
      ? ` shape=record label="${slot.exits.map((_, port) => `<${port}>`).join('|')}"`
      : ''
    const edges = slot.exits.map(
      ({ to }, port) => `${index}${hasPorts ? `:${port}` : ''}->${names.get(to)};`,
    )
    return {
      node: `${index}[width=${(heightOf(slot) / POINTS).toFixed(3)}${fields}];`,
      edges: edges.join(''),
    }
  })
  const settings =
    `splines=none;nodesep=${(GAP / POINTS).toFixed(3)};${isTree ? 'ordering=out;mclimit=0.1;' : ''}` +
    'node[shape=box fixedsize=true height=0.1 margin=0 fontsize=1 label=""];'
  return `digraph{${settings}${nodes.map(({ node }) => node).join('')}${nodes.map(({ edges }) => edges).join('')}}`
}

let graphviz: Promise<Viz> | undefined

/** The latest layouts. Page and diagram often need the same, and an edit changes few of a graph's pieces. */
const remembered = new Map<string, number[]>()
const MOST_REMEMBERED = 500

function middlesIn(sketch: string, viz: Viz): number[] {
  const middles = remembered.get(sketch) ?? []
  if (!remembered.delete(sketch)) {
    for (const [, name, x] of viz
      .renderString(sketch, { format: 'plain' })
      .matchAll(/^node (\d+) (\S+)/gm))
      middles[Number(name)] = Number(x) * POINTS
  }
  remembered.set(sketch, middles)
  if (remembered.size > MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!)
  return middles
}

/** Gives every slot its height in its column. The first slot leads to all others. */
export async function middlesOf(slots: readonly Slot[]): Promise<Middles> {
  const viz = await (graphviz ??= import('@viz-js/viz').then(({ instance }) => instance()))
  const isTree = slots.flatMap(childrenOf).length < slots.length
  const middles = new Map<Slot, number>()
  /** Where the free room of each column starts. */
  const floors: number[] = []

  const settle = (slot: Slot, middle: number): void => {
    middles.set(slot, Math.round(middle))
    floors[slot.column] = Math.max(floors[slot.column] ?? 0, middle + heightOf(slot) / 2 + GAP)
  }
  const highest = (slot: Slot): number => (floors[slot.column] ?? 0) + heightOf(slot) / 2

  /** Lays out `roots` with all below them, and moves the whole as far up as it goes. */
  const placePiece = (roots: readonly Slot[]): void => {
    if (!roots.length) return
    const reached = new Set(roots)
    for (const slot of reached) childrenOf(slot).forEach((child) => reached.add(child))
    const piece = [...reached]
    const offsets = middlesIn(sketchOf(piece, isTree), viz)
    const shift = Math.max(...piece.map((slot, index) => highest(slot) - offsets[index]!))
    piece.forEach((slot, index) => settle(slot, offsets[index]! + shift))
  }

  const sizes = new Map<Slot, number>()
  const sizeOf = (slot: Slot): number => {
    if (!sizes.has(slot))
      sizes.set(
        slot,
        childrenOf(slot).reduce((sum, child) => sum + sizeOf(child), 1),
      )
    return sizes.get(slot)!
  }
  const placeTree = (root: Slot): void => {
    const children = childrenOf(root)
    let piece: Slot[] = []
    for (const child of children) {
      if (piece.reduce((sum, slot) => sum + sizeOf(slot), sizeOf(child)) > PIECE_SIZE) {
        placePiece(piece)
        piece = []
      }
      if (sizeOf(child) > PIECE_SIZE) placeTree(child)
      else piece.push(child)
    }
    placePiece(piece)
    settle(
      root,
      Math.max(highest(root), (middles.get(children[0]!)! + middles.get(children.at(-1)!)!) / 2),
    )
  }

  if (isTree && slots.length > PIECE_SIZE) placeTree(slots[0]!)
  else placePiece(slots.slice(0, 1))
  return middles
}
