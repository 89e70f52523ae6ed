import type { ModelElement } from '../../model/elements.ts'
import { joined, markup, printable, type Content, type Markup } from '../outline/markup.ts'
import { familyOf, type Outline } from '../outline/outline.ts'
import type { Box, Edge, Graph, Row } from './graph.ts'
import { clip, wrap } from './measure.ts'
import { PALETTE } from './palette.ts'
import { FONTS } from './typeset.ts'

const TEXT_WIDTH = 260
const EDGE_LABEL_WIDTH = 400
const MOST_LINES = 6

/** Graphviz expands `\N` and its like in every label. */
const escapeBackslashes = (text: string): string => printable(text).replaceAll('\\', '\\\\')

/** In a plain label, Graphviz expands character references too. */
function quote(text: string): string {
  const line = escapeBackslashes(text).replace(/\s/g, ' ')
  return `"${line.replaceAll('&', '&amp;').replaceAll('"', '\\"')}"`
}

function printLines(text: string): Content {
  const lines = wrap(text, FONTS.plain, TEXT_WIDTH, MOST_LINES)
  return joined(lines.map(escapeBackslashes), markup`<br/>`)
}

const printWideRow = (text: string): Markup =>
  markup`<tr><td colspan="2" align="left" balign="left">${printLines(text)}</td></tr>`

function printRow({ name, note, value }: Row, index: number): Markup {
  const label = note ? `${name} (${clip(note, FONTS.plain, TEXT_WIDTH)})` : name
  const left = markup`<td align="left" valign="top">${escapeBackslashes(label)}</td>`
  const right = markup`<td align="left" balign="left" port="row${index}">${printLines(value)}</td>`
  return markup`<tr>${left}${right}</tr>`
}

function printBox({ element, origin, preferredName, description, rows }: Box): string {
  const colour = PALETTE[familyOf(element)].light
  const name = escapeBackslashes(element.name)
  const title = markup`<font color="white">«${element.kind}»<br/><b>${name}</b></font>`
  const head = markup`<tr><td colspan="2" bgcolor="${colour}">${title}</td></tr>`
  const texts = [origin, preferredName, description].map((text) => text && printWideRow(text))
  const look = markup`border="1" cellborder="0" cellspacing="0" cellpadding="4" color="${colour}"`
  return markup`<table ${look}>${head}${texts}${rows.map(printRow)}</table>`.text
}

type NodeNames = ReadonlyMap<ModelElement, string>

/** A node's name is its element's URN, where it has one to itself. */
function nameNodes(boxes: readonly Box[], outline: Outline): NodeNames {
  const names = new Map<ModelElement, string>()
  const taken = new Set<string>()
  for (const { element } of boxes) {
    const { urn } = element
    const name = urn && !taken.has(urn) ? urn : `_:${outline.anchorOf(element)}`
    taken.add(name)
    names.set(element, quote(name))
  }
  return names
}

function printEdge({ from, row, to, label, inheritance }: Edge, names: NodeNames): string {
  const port = row === undefined ? '' : `:row${row}:e`
  const edge = `${names.get(from)}${port} -> ${names.get(to)}`
  const attributes: string[] = []
  if (label) attributes.push(`label=${quote(clip(label, FONTS.plain, EDGE_LABEL_WIDTH))}`)
  if (inheritance) attributes.push('style=dashed')
  return attributes.length ? `${edge} [${attributes.join(' ')}]` : edge
}

/** The graph for other tools, which lay it out themselves. Every edge goes to its real target. */
export function printDot({ root, boxes, edges }: Graph, outline: Outline): string {
  const names = nameNodes(boxes, outline)
  const statements = [
    'rankdir=LR',
    'node [shape=plain fontname="Arial" fontsize=11]',
    'edge [fontname="Arial" fontsize=10 color="#8791a3" fontcolor="#566074"]',
    ...boxes.map((box) => `${names.get(box.element)} [label=<${printBox(box)}>]`),
    ...edges.map((edge) => printEdge(edge, names)),
  ]
  const body = statements.map((statement) => `  ${statement}\n`).join('')
  return `digraph ${names.get(root)} {\n${body}}\n`
}
