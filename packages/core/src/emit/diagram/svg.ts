import type { ModelElement } from '../../model/elements.ts'
import { Markup, markup, slim, type Content } from '../outline/markup.ts'
import { familyOf } from '../outline/outline.ts'
import rules from './diagram.css?raw'
import { ARROW_LENGTH, type Arrow, type Curve, type Layout, type PlacedCard } from './layout.ts'
import { PALETTE } from './palette.ts'
import { STRIPE_HEIGHT, type Stripe, type Text } from './typeset.ts'

/** Wraps what stands for an element, in a link for example. */
type Wrapper = (element: ModelElement, content: Content) => Content

const RADIUS = 6

function drawText({ text, style, x, y }: Text, width: number): Markup {
  const look = style !== 'plain' && markup` class="${style}"`
  return x > 0
    ? markup`<text x="${x}" y="${y}"${look}>${text}</text>`
    : markup`<text x="${width + x}" y="${y}" text-anchor="end"${look}>${text}</text>`
}

const drawStripe = ({ y, texts }: Stripe, width: number): Markup =>
  markup`<rect class="stripe" y="${y}" width="${width}" height="${STRIPE_HEIGHT}"/>${texts.map((text) => drawText(text, width))}`

function drawHead({ card, width }: PlacedCard): Markup {
  if (card.headHeight === card.height)
    return markup`<rect class="head" width="${width}" height="${card.height}" rx="${RADIUS}"/>`
  const corner = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`
  return markup`<path class="head" d="M0 ${card.headHeight}V${RADIUS}${corner} -${RADIUS}H${width - RADIUS}${corner} ${RADIUS}V${card.headHeight}z"/>`
}

function drawCard(placed: PlacedCard, wrap: Wrapper): Markup {
  const {
    card: { element, mention, height, texts, stripes },
    x,
    y,
    width,
  } = placed
  const frame = markup`<rect class="card${mention && ' mention'}" width="${width}" height="${height}" rx="${RADIUS}"/>`
  const face = [frame, !mention && drawHead(placed), texts.map((text) => drawText(text, width))]
  const lines =
    stripes.length > 1 &&
    markup`<path class="rules" d="${stripes.slice(1).map((stripe) => `M0 ${stripe.y}h${width}`)}"/>`
  const identity = !mention && element.urn && markup` data-urn="${element.urn}"`
  return markup`<g class="${familyOf(element)}" transform="translate(${x} ${y})"${identity}><title>${element.urn ?? element.name}</title>${[
    wrap(element, face),
    lines,
    stripes.map((stripe) => wrap(stripe.element, drawStripe(stripe, width))),
  ]}</g>\n`
}

function drawCurve({ edge, startX, fromX, fromY, toX, toY, endX }: Curve): Markup {
  const bend = Math.round((fromX + toX) / 2)
  const way = `M${startX} ${fromY}H${fromX}C${bend} ${fromY} ${bend} ${toY} ${toX} ${toY}H${endX}`
  return markup`<path${edge.inheritance && markup` class="inheritance"`} d="${way}"/>`
}

const drawLabel = ({ label, x, y }: Arrow): Content =>
  label && markup`<text x="${x - ARROW_LENGTH - 3}" y="${y - 4}">${label}</text>`

/** The inside of the `svg` element. */
export const drawing = ({ cards, curves, arrows }: Layout, wrap: Wrapper): Markup => markup`
  <g class="edges">${curves.map(drawCurve)}</g>
  <path class="arrows" d="${arrows.map(({ x, y }) => `M${x} ${y}l-${ARROW_LENGTH} -3.5v7z`)}"/>
  <g class="origin" text-anchor="end">${arrows.map(drawLabel)}</g>
  ${cards.map((card) => drawCard(card, wrap))}`

/** A file of its own. */
export function svgOf(layout: Layout, title: string, language: string): string {
  const { width, height } = layout
  const colours = Object.entries(PALETTE)
    .map(([family, { light }]) => `.diagram .${family} { color: ${light}; }\n`)
    .join('')
  const size = markup`width="${width}" height="${height}"`
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="diagram" ${size} viewBox="0 0 ${width} ${height}" xml:lang="${language}">
    <title>${title}</title>
    <style>\n${new Markup(slim(rules) + colours)}</style>
    <rect class="ground" ${size}/>${drawing(layout, (_, content) => content)}</svg>\n`.text
}
