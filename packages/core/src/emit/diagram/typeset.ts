import type { ModelElement } from '../../model/elements.ts'
import type { Box, Row } from './graph.ts'
import { clip, clipStart, widthOf, wrap } from './measure.ts'

/** The sizes match those in `diagram.css`. */
export const FONTS = {
  kind: { size: 10, bold: true },
  origin: { size: 10 },
  title: { size: 14, bold: true },
  soft: { size: 11 },
  plain: { size: 11 },
  name: { size: 12 },
} as const

export interface Text {
  readonly text: string
  readonly style: keyof typeof FONTS
  /**
   * From the left edge of the box. A negative one is from the right edge, and to the text's end.
   */
  readonly x: number
  /** Of the baseline. */
  readonly y: number
}

/** A stripe of a box that stands for a Property. */
export interface Stripe {
  readonly element: ModelElement
  readonly y: number
  readonly texts: readonly Text[]
}

/** A box with its texts in place. It may be drawn wider than `width`. */
export interface Card {
  readonly element: ModelElement
  /** It only names an element that has its box elsewhere. */
  readonly mention: boolean
  readonly width: number
  readonly height: number
  readonly headHeight: number
  readonly texts: readonly Text[]
  readonly stripes: readonly Stripe[]
}

export const STRIPE_HEIGHT = 22
const PADDING = 10
const LINE_HEIGHT = 14
const TEXT_WIDTH = 240

const NARROWEST_CARD = 100
const MENTION_HEIGHT = 24
/** The baselines of the kind, the name and the preferred name in a head. */
const KIND_Y = 16
const TITLE_Y = 32
const SUBTITLE_Y = 47

/** How far a text reaches from the edge that it stands at. */
const extentOf = ({ text, style, x }: Text): number => Math.abs(x) + widthOf(text, FONTS[style])

const lastBaselineOf = (texts: readonly Text[]): number => texts.at(-1)?.y ?? 0

function typesetStripe({ name, note, value }: Row, element: ModelElement, top: number): Stripe {
  const y = top + 15
  const label: Text = { text: name, style: 'name', x: PADDING, y }
  const texts = [label]
  if (note) {
    const x = Math.ceil(extentOf(label)) + 6
    texts.push({ text: clip(note, FONTS.origin, TEXT_WIDTH), style: 'origin', x, y })
  }
  texts.push({ text: clip(value, FONTS.soft, TEXT_WIDTH), style: 'soft', x: -PADDING, y })
  return { element, y: top, texts }
}

function typesetHead({ element, origin, preferredName = '' }: Box): Text[] {
  const texts: Text[] = [{ text: element.kind, style: 'kind', x: PADDING, y: KIND_Y }]
  if (origin) {
    const room = TEXT_WIDTH - widthOf(element.kind, FONTS.kind) - 2 * PADDING
    const text = clipStart(origin, FONTS.origin, room)
    texts.push({ text, style: 'origin', x: -PADDING, y: KIND_Y })
  }
  texts.push({ text: element.name, style: 'title', x: PADDING, y: TITLE_Y })
  for (const [index, text] of wrap(preferredName, FONTS.soft, TEXT_WIDTH, 2).entries()) {
    texts.push({ text, style: 'soft', x: PADDING, y: SUBTITLE_Y + index * LINE_HEIGHT })
  }
  return texts
}

/** The description, and below it the attributes as a table. */
function typesetBody({ description = '', rows }: Box, top: number): Text[] {
  const texts: Text[] = []
  let y = top + 17
  const addParagraph = (paragraph: string, x: number): void => {
    const room = Math.max(TEXT_WIDTH + PADDING - x, TEXT_WIDTH / 2)
    for (const text of wrap(paragraph, FONTS.plain, room, 4)) {
      texts.push({ text, style: 'plain', x, y })
      y += LINE_HEIGHT
    }
    y += 3
  }
  if (description) addParagraph(description, PADDING)

  const attributes = rows.filter(({ element }) => !element)
  let widestName = 0
  for (const { name } of attributes) widestName = Math.max(widestName, widthOf(name, FONTS.soft))
  const indent = PADDING + Math.ceil(widestName) + 8
  for (const { name, value } of attributes) {
    texts.push({ text: name, style: 'soft', x: PADDING, y })
    addParagraph(value.trim() || '""', indent)
  }
  return texts
}

/** The width at which no two texts on one baseline touch. */
function measureWidth(texts: readonly Text[]): number {
  const leftExtents = new Map<number, number>()
  for (const text of texts) {
    if (text.x > 0) leftExtents.set(text.y, extentOf(text))
  }
  let width = NARROWEST_CARD
  for (const text of texts) {
    const beside = text.x > 0 ? PADDING : (leftExtents.get(text.y) ?? 0) + 2 * PADDING
    width = Math.max(width, extentOf(text) + beside)
  }
  return Math.ceil(width)
}

export function typesetBox(box: Box): Card {
  const head = typesetHead(box)
  const headHeight = lastBaselineOf(head) + 9
  const body = typesetBody(box, headHeight)
  const bodyEnd = body.length ? lastBaselineOf(body) + 10 : headHeight
  const stripes = box.rows.flatMap((row, index) =>
    row.element ? [typesetStripe(row, row.element, bodyEnd + index * STRIPE_HEIGHT)] : [],
  )
  const texts = [...head, ...body]
  return {
    element: box.element,
    mention: false,
    width: measureWidth([...texts, ...stripes.flatMap((stripe) => stripe.texts)]),
    height: bodyEnd + stripes.length * STRIPE_HEIGHT,
    headHeight,
    texts,
    stripes,
  }
}

/** A small card in place of a long edge. */
export function typesetMention(element: ModelElement, remark: string): Card {
  const texts: Text[] = [
    { text: element.name, style: 'name', x: PADDING, y: KIND_Y },
    { text: remark, style: 'origin', x: -PADDING, y: KIND_Y },
  ]
  return {
    element,
    mention: true,
    width: measureWidth(texts),
    height: MENTION_HEIGHT,
    headHeight: MENTION_HEIGHT,
    texts,
    stripes: [],
  }
}
