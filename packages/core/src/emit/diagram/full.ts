import type { ModelElement } from '../../model/elements.ts'
import type { Reference } from '../../model/visit.ts'
import { attributesOf, notesOn } from '../outline/attributes.ts'
import { isPredefined, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf, summaryOf } from '../outline/summary.ts'
import { inheritanceEdges, originOf, tagged, type Box, type Edge, type Graph } from './graph.ts'

/** An edge stands for one member of a list. */
const SINGULAR = new Map([
  ['properties', 'property'],
  ['operations', 'operation'],
  ['events', 'event'],
  ['parameters', 'parameter'],
  ['values', 'value'],
  ['elements', 'element'],
])

function edgeOf(from: ModelElement, { attribute, target, use }: Reference): Edge {
  const name = from.kind === 'EntityInstance' ? attribute : (SINGULAR.get(attribute) ?? attribute)
  return { from, to: target, label: [name, ...(use ? notesOn(use) : [])].join(', ') }
}

function boxOf(element: ModelElement, outline: Outline, language: string): Box {
  const attributes = [...attributesOf(element), { name: 'see', values: element.see }].filter(
    ({ values }) => values.length,
  )
  return {
    element,
    origin: originOf(element, outline),
    ...(!isPredefined(element) && {
      preferredName: tagged(subtitleOf(element, language)),
      description: tagged(summaryOf(element.description, language)),
    }),
    rows: attributes.map(({ name, values }) => ({ name, value: values.join(', ') })),
  }
}

/** A box for every element, and an edge for every reference. */
export function fullGraph(outline: Outline, language: string): Graph {
  const kinOf = inheritanceEdges(outline)
  const isOwn = (element: ModelElement, { attribute }: Reference): boolean =>
    attribute !== 'extends' || element.kind === 'EntityInstance'
  return {
    boxes: outline.elements.map((element) => boxOf(element, outline, language)),
    edges: outline.elements.flatMap((element) => [
      ...linksOf(element)
        .filter((link) => isOwn(element, link))
        .map((link) => edgeOf(element, link)),
      ...kinOf(element),
    ]),
  }
}
