import type { ModelElement } from '../../model/elements.ts'
import type { Reference } from '../../model/visit.ts'
import { attributesOf, notesOn } from '../outline/attributes.ts'
import { isPredefined, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf, summaryOf } from '../outline/summary.ts'
import {
  inheritanceEdgesOf,
  originOf,
  withLanguageTag,
  type Box,
  type Edge,
  type Graph,
} from './graph.ts'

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
  const notes = use ? notesOn(use) : []
  return { from, to: target, label: [name, ...notes].join(', ') }
}

function boxOf(element: ModelElement, outline: Outline, language: string): Box {
  const attributes = [...attributesOf(element), { name: 'see', values: element.see }]
  const rows = attributes
    .filter(({ values }) => values.length > 0)
    .map(({ name, values }) => ({ name, value: values.join(', ') }))
  const box = { element, origin: originOf(element, outline), rows }
  if (isPredefined(element)) return box
  return {
    ...box,
    preferredName: withLanguageTag(subtitleOf(element, language)),
    description: withLanguageTag(summaryOf(element.description, language)),
  }
}

function edgesOf(element: ModelElement, outline: Outline): Edge[] {
  // On an instance, `extends` can only be the name of a Property.
  const isInheritance = ({ attribute }: Reference): boolean =>
    attribute === 'extends' && element.kind !== 'EntityInstance'
  const links = linksOf(element).filter((link) => !isInheritance(link))
  return [...links.map((link) => edgeOf(element, link)), ...inheritanceEdgesOf(element, outline)]
}

/** A box for every element, and an edge for every reference. */
export function buildFullGraph(outline: Outline, language: string): Graph {
  return {
    root: outline.aspect,
    boxes: outline.elements.map((element) => boxOf(element, outline, language)),
    edges: outline.elements.flatMap((element) => edgesOf(element, outline)),
  }
}
