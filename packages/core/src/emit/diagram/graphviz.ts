import type { Viz } from '@viz-js/viz'
import { getOrThrow } from '../../common/maps.ts'
import { childrenOf, heightOf, SLOT_GAP, type Slot } from './columns.ts'

const POINTS_PER_INCH = 72

const toInches = (points: number): string => (points / POINTS_PER_INCH).toFixed(3)

/**
 * Graphviz ranks from top to bottom, so a slot's height is its node's width. It sees no text of the
 * model.
 */
function printSketch(slots: readonly Slot[], isTree: boolean): string {
  const names = new Map(slots.map((slot, index) => [slot, index]))
  const nodes: string[] = []
  const edges: string[] = []
  for (const [slot, name] of names) {
    // Where branches join, Graphviz may reorder them. Ports tell it that edges which leave rows
    // would then cross.
    const leavesRows = slot.exits.some(({ edge }) => edge.row !== undefined)
    const hasPorts = !isTree && slot.exits.length > 1 && leavesRows
    const ports = slot.exits.map((_, port) => `<${port}>`).join('|')
    const shape = hasPorts ? ` shape=record label="${ports}"` : ''
    nodes.push(`${name}[width=${toInches(heightOf(slot))}${shape}];`)
    for (const [port, child] of childrenOf(slot).entries()) {
      const tail = hasPorts ? `${name}:${port}` : name
      edges.push(`${tail}->${getOrThrow(names, child)};`)
    }
  }
  const settings = [
    `splines=none;nodesep=${toInches(SLOT_GAP)};`,
    isTree ? 'ordering=out;mclimit=0.1;' : '',
    'node[shape=box fixedsize=true height=0.1 margin=0 fontsize=1 label=""];',
  ]
  return `digraph{${[...settings, ...nodes, ...edges].join('')}}`
}

let graphviz: Promise<Viz> | undefined

export function loadGraphviz(): Promise<Viz> {
  graphviz ??= import('@viz-js/viz').then(({ instance }) => instance())
  return graphviz
}

/** The middle of each node, by its name. */
type Positions = ReadonlyMap<number, number>

function runGraphviz(viz: Viz, sketch: string): Positions {
  const output = viz.renderString(sketch, { format: 'plain' })
  const positions = new Map<number, number>()
  for (const [, name, x] of output.matchAll(/^node (\d+) (\S+)/gm)) {
    positions.set(Number(name), Number(x) * POINTS_PER_INCH)
  }
  return positions
}

/**
 * The latest layouts, oldest first. Page and diagram often need the same, and an edit changes few
 * of a graph's pieces.
 */
const recentLayouts = new Map<string, Positions>()
const MOST_RECENT_LAYOUTS = 500

function findPositions(viz: Viz, sketch: string): Positions {
  const positions = recentLayouts.get(sketch) ?? runGraphviz(viz, sketch)
  recentLayouts.delete(sketch)
  recentLayouts.set(sketch, positions)
  for (const oldest of recentLayouts.keys()) {
    if (recentLayouts.size <= MOST_RECENT_LAYOUTS) break
    recentLayouts.delete(oldest)
  }
  return positions
}

/** Has Graphviz order and space some slots. Returns their middles, relative to each other. */
export function spaceSlots(viz: Viz, slots: readonly Slot[], isTree: boolean): Map<Slot, number> {
  const positions = findPositions(viz, printSketch(slots, isTree))
  return new Map(slots.map((slot, index) => [slot, getOrThrow(positions, index)]))
}
