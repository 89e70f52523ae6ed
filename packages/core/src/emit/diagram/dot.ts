import type { ModelElement } from '../../model/elements.ts'
import { joined, markup, printable, type Content, type Markup } from '../outline/markup.ts'
import { familyOf, type Outline } from '../outline/outline.ts'
import type { Box, Edge, Graph, Row } from './graph.ts'
import { clip, wrap } from './measure.ts'
import { PALETTE } from './palette.ts'
import { FONTS } from './typeset.ts'

/** Graphviz expands `\N` and its like in every label, and character references in plain ones too. */
const literal = (text: string): string => printable(text).replaceAll('\\', '\\\\')
const quoted = (text: string): string =>
  `"${literal(text).replace(/\s/g, ' ').replaceAll('&', '&amp;').replaceAll('"', '\\"')}"`

const linesOf = (text: string): Content =>
  joined(wrap(text, FONTS.plain, 260, 6).map(literal), markup`<br/>`)
const wideRow = (content: Content): Markup =>
  markup`<tr><td colspan="2" align="left" balign="left">${content}</td></tr>`

function tableRow({ name, note, value }: Row, index: number): Markup {
  const label = literal(note ? `${name} (${clip(note, FONTS.plain, 260)})` : name)
  return markup`<tr><td align="left" valign="top">${label}</td><td align="left" balign="left" port="row${index}">${linesOf(value)}</td></tr>`
}

function labelOf({ element, origin, preferredName, description, rows }: Box): Markup {
  const colour = PALETTE[familyOf(element)].light
  const head = markup`<font color="white">«${element.kind}»<br/><b>${literal(element.name)}</b></font>`
  return markup`<table border="1" cellborder="0" cellspacing="0" cellpadding="4" color="${colour}">${[
    markup`<tr><td colspan="2" bgcolor="${colour}">${head}</td></tr>`,
    [origin, preferredName, description].map((text) => text && wideRow(linesOf(text))),
    rows.map(tableRow),
  ]}</table>`
}

/** The graph for other tools, which lay it out themselves. A node's name is its element's URN, and every edge goes to its real target. */
export function dotOf({ boxes, edges }: Graph, outline: Outline): string {
  const names = new Map<ModelElement, string>()
  const taken = new Set<string>()
  for (const { element } of boxes) {
    const name =
      element.urn && !taken.has(element.urn) ? element.urn : `_:${outline.anchorOf(element)}`
    taken.add(name)
    names.set(element, quoted(name))
  }
  const edgeOf = ({ from, row, to, label, inheritance }: Edge): string => {
    const attributes = [
      label && `label=${quoted(clip(label, FONTS.plain, 400))}`,
      inheritance && 'style=dashed',
    ]
      .filter(Boolean)
      .join(' ')
    return `${names.get(from)}${row === undefined ? '' : `:row${row}:e`} -> ${names.get(to)}${attributes && ` [${attributes}]`}`
  }
  const statements = [
    'rankdir=LR',
    'node [shape=plain fontname="Arial" fontsize=11]',
    'edge [fontname="Arial" fontsize=10 color="#8791a3" fontcolor="#566074"]',
    ...boxes.map((box) => `${names.get(box.element)} [label=<${labelOf(box).text}>]`),
    ...edges.map(edgeOf),
  ]
  return `digraph ${names.get(boxes[0]!.element)} {\n${statements.map((statement) => `  ${statement}\n`).join('')}}\n`
}
