import { columnsOf, type Hop, type Slot } from './columns.ts'
import type { Edge, Graph } from './graph.ts'
import { ENTRY_HEIGHT, heightOf, middlesOf, type Middles } from './heights.ts'
import { clip, widthOf } from './measure.ts'
import { FONTS, STRIPE_HEIGHT, type Card } from './typeset.ts'

export interface PlacedCard {
  readonly card: Card
  readonly x: number
  readonly y: number
  readonly width: number
}

/** An edge's way to the next column: straight from `startX`, a curve through the gap, then straight on to `endX`. */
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

const labelOf = (label: string): string => clip(label, FONTS.origin, 320)
const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0)

function measureColumns(slots: readonly Slot[], middles: Middles): Column[] {
  const members: Slot[][] = []
  for (const slot of slots) (members[slot.column] ??= []).push(slot)
  const columns: Column[] = []
  members.forEach((column, index) => {
    // Steep curves need a wider gap to be told apart.
    const rise = largest(
      (members[index - 1] ?? []).flatMap((from) =>
        from.exits.map(({ to }) => Math.abs(middles.get(to)! - middles.get(from)!)),
      ),
    )
    const labels = largest(
      column.flatMap(({ entries }) =>
        [...entries.keys()].map((label) => widthOf(labelOf(label), FONTS.origin)),
      ),
    )
    const start = index
      ? columns[index - 1]!.right + Math.round(Math.min(36 + rise / 12, 220))
      : MARGIN
    const left = index ? start + Math.ceil(labels) + ARROW_LENGTH + 4 : start
    columns.push({ start, left, right: left + largest(column.map(({ card }) => card?.width ?? 0)) })
  })
  return columns
}

/** The labels that reach each slot, in the order in which their edges come in, so that these do not cross at the last moment. */
function orderEntries(slots: readonly Slot[], middles: Middles): Map<Slot, string[]> {
  const labels = new Map(slots.map((slot) => [slot, new Set<string>()]))
  for (const slot of slots.toSorted((a, b) => middles.get(a)! - middles.get(b)!)) {
    for (const { edge, to } of slot.exits) labels.get(to)!.add(edge.label)
  }
  return new Map([...labels].map(([slot, ordered]) => [slot, [...ordered]]))
}

/** Graphviz orders and spaces the cards of each column. Edges bend only between columns, so none crosses a card. */
export async function layoutOf(graph: Graph): Promise<Layout> {
  const slots = columnsOf(graph)
  const middles = await middlesOf(slots)
  const columns = measureColumns(slots, middles)
  const entries = orderEntries(slots, middles)
  const middleOf = (slot: Slot): number => MARGIN + middles.get(slot)!
  const topOf = (slot: Slot): number => middleOf(slot) - Math.round((slot.card?.height ?? 0) / 2)
  const widthFor = ({ card, column }: Slot): number => {
    const { left, right } = columns[column]!
    return card ? Math.max(card.width, Math.min(right - left, EVEN_WIDTH)) : right - left
  }

  const exitOf = (slot: Slot, { row }: Edge): number => {
    if (!slot.card?.stripes.length) return middleOf(slot)
    return (
      topOf(slot) +
      (row === undefined
        ? Math.round(slot.card.headHeight / 2)
        : slot.card.stripes[row]!.y + STRIPE_HEIGHT / 2)
    )
  }
  const entryOf = (slot: Slot, label: string): number => {
    if (!slot.card) return middleOf(slot)
    const step = Math.min(ENTRY_HEIGHT, slot.card.height / slot.entries.size)
    return (
      middleOf(slot) +
      Math.round((entries.get(slot)!.indexOf(label) - (slot.entries.size - 1) / 2) * step)
    )
  }
  const curveOf = (from: Slot, { edge, to }: Hop): Curve => {
    const { start, left, right } = columns[to.column]!
    const endX = to.card ? left - ARROW_LENGTH : right
    const origin = columns[from.column]!
    return {
      edge,
      startX: origin.left + widthFor(from),
      fromX: origin.right,
      fromY: exitOf(from, edge),
      toX: start,
      toY: entryOf(to, edge.label),
      endX,
    }
  }

  return {
    width: columns.at(-1)!.right + MARGIN,
    height: Math.ceil(largest(slots.map((slot) => middleOf(slot) + heightOf(slot) / 2))) + MARGIN,
    cards: slots.flatMap((slot) =>
      slot.card
        ? [
            {
              card: slot.card,
              x: columns[slot.column]!.left,
              y: topOf(slot),
              width: widthFor(slot),
            },
          ]
        : [],
    ),
    curves: slots.flatMap((slot) => slot.exits.map((hop) => curveOf(slot, hop))),
    arrows: slots.flatMap((slot) =>
      [...slot.entries.keys()].map((label) => ({
        label: labelOf(label),
        x: columns[slot.column]!.left,
        y: entryOf(slot, label),
      })),
    ),
  }
}
