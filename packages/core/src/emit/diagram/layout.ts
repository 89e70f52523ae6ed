import { append, getOrCreate, getOrThrow } from '../../common/maps.ts'
import { assignColumns, ENTRY_HEIGHT, heightOf, type Hop, type Slot } from './columns.ts'
import type { Edge, Graph } from './graph.ts'
import { computeMiddles, type Middles } from './heights.ts'
import { clip, widthOf } from './measure.ts'
import { FONTS, STRIPE_HEIGHT, type Card } from './typeset.ts'

export interface PlacedCard {
  readonly card: Card
  readonly x: number
  readonly y: number
  readonly width: number
}

/**
 * An edge's way to the next column: straight from `startX`, a curve through the gap, then straight
 * on to `endX`.
 */
export interface Curve {
  readonly edge: Edge
  readonly startX: number
  readonly fromX: number
  readonly fromY: number
  readonly toX: number
  readonly toY: number
  readonly endX: number
}

/** The tip of the edges that reach a card with one label. */
export interface Arrow {
  readonly label: string
  readonly x: number
  readonly y: number
}

export interface Layout {
  readonly width: number
  readonly height: number
  readonly cards: readonly PlacedCard[]
  readonly curves: readonly Curve[]
  readonly arrows: readonly Arrow[]
}

/** From left to right: the gap for curves, the room for labels, the cards. */
interface Column {
  readonly start: number
  readonly left: number
  readonly right: number
}

const MARGIN = 24
/** Cards are stretched to the width of their column, up to this. */
const EVEN_WIDTH = 280
export const ARROW_LENGTH = 8

const LABEL_WIDTH = 320
const NARROWEST_GAP = 36
const WIDEST_GAP = 220

const clipLabel = (label: string): string => clip(label, FONTS.origin, LABEL_WIDTH)

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0)

/** The gap after a column. Steep curves need a wider one to be told apart. */
function measureGap(slots: readonly Slot[], middles: Middles): number {
  const rises = slots.flatMap((from) =>
    from.exits.map(({ to }) => Math.abs(getOrThrow(middles, to) - getOrThrow(middles, from))),
  )
  return Math.round(Math.min(NARROWEST_GAP + largest(rises) / 12, WIDEST_GAP))
}

/** The room before a column's cards, for the arrows and their labels. */
function measureArrows(slots: readonly Slot[]): number {
  const labels = slots.flatMap(({ entries }) => [...entries.keys()])
  const widths = labels.map((label) => widthOf(clipLabel(label), FONTS.origin))
  return Math.ceil(largest(widths)) + ARROW_LENGTH + 4
}

function measureColumns(slots: readonly Slot[], middles: Middles): Map<number, Column> {
  const slotsByColumn = new Map<number, Slot[]>()
  for (const slot of slots) append(slotsByColumn, slot.column, slot)

  const columns = new Map<number, Column>()
  let start = MARGIN
  for (let index = 0; index < slotsByColumn.size; index++) {
    const members = getOrThrow(slotsByColumn, index)
    const left = index === 0 ? start : start + measureArrows(members)
    const right = left + largest(members.map(({ card }) => card?.width ?? 0))
    columns.set(index, { start, left, right })
    start = right + measureGap(members, middles)
  }
  return columns
}

/**
 * The labels that reach each slot, in the order in which their edges come in, so that these do not
 * cross at the last moment.
 */
function orderEntries(slots: readonly Slot[], middles: Middles): Map<Slot, string[]> {
  const labelsBySlot = new Map<Slot, string[]>()
  const fromTop = slots.toSorted((a, b) => getOrThrow(middles, a) - getOrThrow(middles, b))
  for (const { edge, to } of fromTop.flatMap(({ exits }) => exits)) {
    const labels = getOrCreate(labelsBySlot, to, () => [])
    if (!labels.includes(edge.label)) labels.push(edge.label)
  }
  return labelsBySlot
}

/** Turns columns and heights into coordinates. */
class Geometry {
  readonly #middles: Middles
  readonly #columns: ReadonlyMap<number, Column>
  readonly #entries: ReadonlyMap<Slot, readonly string[]>

  constructor(slots: readonly Slot[], middles: Middles) {
    this.#middles = middles
    this.#columns = measureColumns(slots, middles)
    this.#entries = orderEntries(slots, middles)
  }

  columnOf(slot: Slot): Column {
    return getOrThrow(this.#columns, slot.column)
  }

  bottomOf(slot: Slot): number {
    return this.#middleOf(slot) + heightOf(slot) / 2
  }

  cardsOf(slot: Slot): PlacedCard[] {
    const { card } = slot
    if (!card) return []
    return [{ card, x: this.columnOf(slot).left, y: this.#topOf(slot), width: this.#widthOf(slot) }]
  }

  arrowsOf(slot: Slot): Arrow[] {
    return [...slot.entries.keys()].map((label) => ({
      label: clipLabel(label),
      x: this.columnOf(slot).left,
      y: this.#entryY(slot, label),
    }))
  }

  curveOf(from: Slot, { edge, to }: Hop): Curve {
    const origin = this.columnOf(from)
    const target = this.columnOf(to)
    return {
      edge,
      startX: origin.left + this.#widthOf(from),
      fromX: origin.right,
      fromY: this.#exitY(from, edge),
      toX: target.start,
      toY: this.#entryY(to, edge.label),
      endX: to.card ? target.left - ARROW_LENGTH : target.right,
    }
  }

  #middleOf(slot: Slot): number {
    return MARGIN + getOrThrow(this.#middles, slot)
  }

  #topOf(slot: Slot): number {
    return this.#middleOf(slot) - Math.round((slot.card?.height ?? 0) / 2)
  }

  #widthOf(slot: Slot): number {
    const { left, right } = this.columnOf(slot)
    if (!slot.card) return right - left
    return Math.max(slot.card.width, Math.min(right - left, EVEN_WIDTH))
  }

  #exitY(slot: Slot, { row }: Edge): number {
    const { card } = slot
    if (!card?.stripes.length) return this.#middleOf(slot)
    const stripe = row === undefined ? undefined : card.stripes[row]
    const offset = stripe ? stripe.y + STRIPE_HEIGHT / 2 : Math.round(card.headHeight / 2)
    return this.#topOf(slot) + offset
  }

  #entryY(slot: Slot, label: string): number {
    if (!slot.card) return this.#middleOf(slot)
    const count = slot.entries.size
    const step = Math.min(ENTRY_HEIGHT, slot.card.height / count)
    const stepsFromMiddle = getOrThrow(this.#entries, slot).indexOf(label) - (count - 1) / 2
    return this.#middleOf(slot) + Math.round(stepsFromMiddle * step)
  }
}

/**
 * Graphviz orders and spaces the cards of each column. Edges bend only between columns, so none
 * crosses a card.
 */
export async function layOut(graph: Graph): Promise<Layout> {
  const slots = assignColumns(graph)
  const geometry = new Geometry(slots, await computeMiddles(slots))
  const right = largest(slots.map((slot) => geometry.columnOf(slot).right))
  const bottom = largest(slots.map((slot) => geometry.bottomOf(slot)))
  return {
    width: right + MARGIN,
    height: Math.ceil(bottom) + MARGIN,
    cards: slots.flatMap((slot) => geometry.cardsOf(slot)),
    curves: slots.flatMap((slot) => slot.exits.map((hop) => geometry.curveOf(slot, hop))),
    arrows: slots.flatMap((slot) => geometry.arrowsOf(slot)),
  }
}
