import type { ModelElement } from '../../model/elements.ts'
import { Markup, markup, minify, type Content } from '../outline/markup.ts'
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

function drawStripe({ y, texts }: Stripe, width: number): Content {
  const ground = markup`<rect class="stripe" y="${y}" width="${width}" height="${STRIPE_HEIGHT}"/>`
  return [ground, texts.map((text) => drawText(text, width))]
}

function drawHead({ card, width }: PlacedCard): Markup {
  const { headHeight, height } = card
  if (headHeight === height) {
    return markup`<rect class="head" width="${width}" height="${height}" rx="${RADIUS}"/>`
  }
  const corner = `a${RADIUS} ${RADIUS} 0 0 1 ${RADIUS}`
  const leftSide = `M0 ${headHeight}V${RADIUS}${corner} -${RADIUS}`
  const rightSide = `H${width - RADIUS}${corner} ${RADIUS}V${headHeight}z`
  return markup`<path class="head" d="${leftSide}${rightSide}"/>`
}

/** The frame and the texts of a card, without its stripes. */
function drawFace(placed: PlacedCard): Content {
  const { card, width } = placed
  const classes = card.mention ? 'card mention' : 'card'
  return [
    markup`<rect class="${classes}" width="${width}" height="${card.height}" rx="${RADIUS}"/>`,
    !card.mention && drawHead(placed),
    card.texts.map((text) => drawText(text, width)),
  ]
}

function drawLinesBetweenStripes({ card, width }: PlacedCard): Content {
  const lines = card.stripes.slice(1).map(({ y }) => `M0 ${y}h${width}`)
  return lines.length > 0 && markup`<path class="rules" d="${lines}"/>`
}

function drawCard(placed: PlacedCard, wrap: Wrapper): Markup {
  const { card, x, y, width } = placed
  const { element } = card
  const urn = !card.mention && element.urn && markup` data-urn="${element.urn}"`
  const attributes = markup`class="${familyOf(element)}" transform="translate(${x} ${y})"${urn}`
  const parts = [
    markup`<title>${element.urn ?? element.name}</title>`,
    wrap(element, drawFace(placed)),
    drawLinesBetweenStripes(placed),
    card.stripes.map((stripe) => wrap(stripe.element, drawStripe(stripe, width))),
  ]
  return markup`<g ${attributes}>${parts}</g>\n`
}

function drawCurve({ edge, startX, fromX, fromY, toX, toY, endX }: Curve): Markup {
  const bend = Math.round((fromX + toX) / 2)
  const path = `M${startX} ${fromY}H${fromX}C${bend} ${fromY} ${bend} ${toY} ${toX} ${toY}H${endX}`
  const look = edge.inheritance && markup` class="inheritance"`
  return markup`<path${look} d="${path}"/>`
}

const drawArrowhead = ({ x, y }: Arrow): string => `M${x} ${y}l-${ARROW_LENGTH} -3.5v7z`

const drawLabel = ({ label, x, y }: Arrow): Content =>
  label && markup`<text x="${x - ARROW_LENGTH - 3}" y="${y - 4}">${label}</text>`

/** The inside of the `svg` element. */
export const drawLayout = ({ cards, curves, arrows }: Layout, wrap: Wrapper): Markup => markup`
  <g class="edges">${curves.map(drawCurve)}</g>
  <path class="arrows" d="${arrows.map(drawArrowhead)}"/>
  <g class="origin" text-anchor="end">${arrows.map(drawLabel)}</g>
  ${cards.map((card) => drawCard(card, wrap))}`

/** A file of its own. */
export function printSvg(layout: Layout, title: string, language: string): string {
  const { width, height } = layout
  const colours = Object.entries(PALETTE)
    .map(([family, { light }]) => `.diagram .${family} { color: ${light}; }\n`)
    .join('')
  const size = markup`width="${width}" height="${height}"`
  const view = markup`${size} viewBox="0 0 ${width} ${height}" xml:lang="${language}"`
  const drawing = drawLayout(layout, (_, content) => content)
  return markup`<svg xmlns="http://www.w3.org/2000/svg" class="diagram" ${view}>
    <title>${title}</title>
    <style>\n${new Markup(minify(rules) + colours)}</style>
    <rect class="ground" ${size}/>${drawing}</svg>\n`.text
}
