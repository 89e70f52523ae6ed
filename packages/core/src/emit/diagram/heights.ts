import type { Viz } from '@viz-js/viz'
import { getOrCreate, getOrThrow } from '../../common/maps.ts'
import { childrenOf, heightOf, SLOT_GAP, type Slot } from './columns.ts'
import { loadGraphviz, spaceSlots } from './graphviz.ts'

/** The middle of each slot, from the top. */
export type Middles = ReadonlyMap<Slot, number>

/**
 * Graphviz takes far more than twice the time for twice the nodes. So it gets a large tree in
 * pieces of at most this size.
 */
const PIECE_SIZE = 60

/** Gives every slot its height in its column. The first slot leads to all others. */
export async function computeMiddles(slots: readonly Slot[]): Promise<Middles> {
  const [root] = slots
  if (!root) return new Map()
  const isTree = slots.flatMap(childrenOf).length < slots.length
  const stacker = new Stacker(await loadGraphviz(), isTree)
  if (isTree && slots.length > PIECE_SIZE) stacker.placeTree(root)
  else stacker.placePiece([root])
  return stacker.middles
}

/** Fills the columns from the top, one piece of the graph below the other. */
class Stacker {
  readonly middles = new Map<Slot, number>()
  readonly #viz: Viz
  readonly #isTree: boolean
  /** Where the free room of each column starts. */
  readonly #freeFrom: number[] = []
  readonly #treeSizes = new Map<Slot, number>()

  constructor(viz: Viz, isTree: boolean) {
    this.#viz = viz
    this.#isTree = isTree
  }

  /** Lays out `roots` with all below them, and moves the whole as far up as it goes. */
  placePiece(roots: readonly Slot[]): void {
    if (!roots.length) return
    const piece = new Set(roots)
    for (const slot of piece) {
      for (const child of childrenOf(slot)) piece.add(child)
    }
    const offsets = spaceSlots(this.#viz, [...piece], this.#isTree)
    let shift = -Infinity
    for (const [slot, offset] of offsets)
      shift = Math.max(shift, this.#highestMiddle(slot) - offset)
    for (const [slot, offset] of offsets) this.#place(slot, offset + shift)
  }

  /** Places the children in pieces, and then `root` halfway between the first and the last. */
  placeTree(root: Slot): void {
    const children = childrenOf(root)
    let piece: Slot[] = []
    let pieceSize = 0
    for (const child of children) {
      const size = this.#sizeOfTree(child)
      if (pieceSize + size > PIECE_SIZE) {
        this.placePiece(piece)
        piece = []
        pieceSize = 0
      }
      if (size > PIECE_SIZE) {
        this.placeTree(child)
      } else {
        piece.push(child)
        pieceSize += size
      }
    }
    this.placePiece(piece)

    const middles = children.map((child) => getOrThrow(this.middles, child))
    const halfway = ((middles[0] ?? 0) + (middles.at(-1) ?? 0)) / 2
    this.#place(root, Math.max(this.#highestMiddle(root), halfway))
  }

  #place(slot: Slot, middle: number): void {
    this.middles.set(slot, Math.round(middle))
    const below = middle + heightOf(slot) / 2 + SLOT_GAP
    this.#freeFrom[slot.column] = Math.max(this.#freeFrom[slot.column] ?? 0, below)
  }

  #highestMiddle(slot: Slot): number {
    return (this.#freeFrom[slot.column] ?? 0) + heightOf(slot) / 2
  }

  #sizeOfTree(root: Slot): number {
    return getOrCreate(this.#treeSizes, root, () =>
      childrenOf(root).reduce((sum, child) => sum + this.#sizeOfTree(child), 1),
    )
  }
}
