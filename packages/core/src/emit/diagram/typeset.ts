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
  /** From the left edge of the box. A negative one is from the right edge, and to the text's end. */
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

const textAt = (text: string, style: Text['style'], x: number, y: number): Text => ({
  text,
  style,
  x,
  y,
})
const endOf = ({ text, style, x }: Text): number => Math.abs(x) + widthOf(text, FONTS[style])

function stripeOf({ name, note = '', value }: Row, element: ModelElement, y: number): Stripe {
  const label = textAt(name, 'name', PADDING, y + 15)
  const remark = textAt(
    clip(note, FONTS.origin, TEXT_WIDTH),
    'origin',
    Math.ceil(endOf(label)) + 6,
    label.y,
  )
  return {
    element,
    y,
    texts: [
      label,
      ...(note ? [remark] : []),
      textAt(clip(value, FONTS.soft, TEXT_WIDTH), 'soft', -PADDING, label.y),
    ],
  }
}

function headOf({ element, origin, preferredName = '' }: Box): Text[] {
  const room = TEXT_WIDTH - widthOf(element.kind, FONTS.kind) - 2 * PADDING
  return [
    textAt(element.kind, 'kind', PADDING, 16),
    ...(origin ? [textAt(clipStart(origin, FONTS.origin, room), 'origin', -PADDING, 16)] : []),
    textAt(element.name, 'title', PADDING, 32),
    ...wrap(preferredName, FONTS.soft, TEXT_WIDTH, 2).map((line, index) =>
      textAt(line, 'soft', PADDING, 47 + index * LINE_HEIGHT),
    ),
  ]
}

/** The description, and below it the attributes as a table. */
function bodyOf({ description = '', rows }: Box, top: number): Text[] {
  const texts: Text[] = []
  let y = top + 17
  const addLines = (text: string, x: number): void => {
    for (const line of wrap(
      text,
      FONTS.plain,
      Math.max(TEXT_WIDTH + PADDING - x, TEXT_WIDTH / 2),
      4,
    )) {
      texts.push(textAt(line, 'plain', x, y))
      y += LINE_HEIGHT
    }
    if (text) y += 3
  }
  addLines(description, PADDING)
  const attributes = rows.filter(({ element }) => !element)
  const indent =
    Math.ceil(
      attributes.reduce((widest, { name }) => Math.max(widest, widthOf(name, FONTS.soft)), 0),
    ) +
    PADDING +
    8
  for (const { name, value } of attributes) {
    texts.push(textAt(name, 'soft', PADDING, y))
    addLines(value.trim() || '""', indent)
  }
  return texts
}

/** The width at which no two texts on one baseline touch. */
function widthFor(texts: readonly Text[]): number {
  const ends = new Map(texts.filter(({ x }) => x > 0).map((text) => [text.y, endOf(text)]))
  const needs = texts.map(
    (text) => endOf(text) + (text.x > 0 ? PADDING : ends.get(text.y)! + 2 * PADDING),
  )
  return Math.ceil(needs.reduce((widest, need) => Math.max(widest, need), 100))
}

export function cardOf(box: Box): Card {
  const head = headOf(box)
  const headHeight = head.at(-1)!.y + 9
  const body = bodyOf(box, headHeight)
  const top = body.length ? body.at(-1)!.y + 10 : headHeight
  const stripes = box.rows.flatMap((row, index) =>
    row.element ? [stripeOf(row, row.element, top + index * STRIPE_HEIGHT)] : [],
  )
  const texts = [...head, ...body]
  const width = widthFor([...texts, ...stripes.flatMap((stripe) => stripe.texts)])
  return {
    element: box.element,
    mention: false,
    width,
    height: top + stripes.length * STRIPE_HEIGHT,
    headHeight,
    texts,
    stripes,
  }
}

/** A small card in place of a long edge. */
export function mentionOf(element: ModelElement, remark: string): Card {
  const texts = [textAt(element.name, 'name', PADDING, 16), textAt(remark, 'origin', -PADDING, 16)]
  return {
    element,
    mention: true,
    width: widthFor(texts),
    height: 24,
    headHeight: 24,
    texts,
    stripes: [],
  }
}
