import type { ModelElement, PropertyUse } from '../../model/elements.ts'
import { isComplexType } from '../../model/guards.ts'
import { notesOn } from '../outline/attributes.ts'
import { familyOf, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf } from '../outline/summary.ts'
import { shapeOfUse, typeOf, unitOf } from '../outline/type.ts'
import {
  inheritanceEdges,
  originOf,
  tagged,
  type Box,
  type Edge,
  type Graph,
  type Row,
} from './graph.ts'

function rowOf(use: PropertyUse, attribute: string): Row {
  const shape = shapeOfUse(use)
  const type = shape
    ? typeOf(shape)
        .map((part) => (typeof part === 'string' ? part : part.name))
        .join('')
    : 'abstract'
  const unit = shape && unitOf(shape)
  const role = attribute === 'input' || attribute === 'output' ? [attribute] : []
  const value = unit ? `${type} · ${unit.symbol ?? unit.name}` : type
  return {
    name: use.property.name,
    note: [...role, ...notesOn(use)].join(', '),
    value,
    element: use.property,
  }
}

/** The Entities that a Property's values are made of, through any Traits, collections and Eithers. */
function entitiesOf({ property }: PropertyUse): ModelElement[] {
  const reached = new Set<ModelElement>([property])
  for (const element of reached) {
    if (isComplexType(element)) continue
    for (const { target } of linksOf(element))
      if (isComplexType(target) || familyOf(target) === 'characteristic') reached.add(target)
  }
  return [...reached].filter(isComplexType)
}

/** A box for the Aspect and each Entity, Operation and Event, with a row for each Property. */
export function compactGraph(outline: Outline, language: string): Graph {
  const kinOf = inheritanceEdges(outline)
  const boxes: Box[] = []
  const edges: Edge[] = []
  const owners = new Set(outline.elements.slice(0, 1))
  for (const from of owners) {
    const links = linksOf(from)
    const uses = links.flatMap(({ use, attribute }) => (use ? [{ use, attribute }] : []))
    const preferredName = tagged(subtitleOf(from, language))
    boxes.push({
      element: from,
      origin: originOf(from, outline),
      preferredName,
      rows: uses.map(({ use, attribute }) => rowOf(use, attribute)),
    })
    const leaving = [
      ...kinOf(from),
      ...links
        .filter(({ target }) => target.kind === 'Operation' || target.kind === 'Event')
        .map(({ target }) => ({ from, to: target, label: '' })),
      ...uses.flatMap(({ use }, row) =>
        entitiesOf(use).map((to) => ({ from, row, to, label: '' })),
      ),
    ]
    for (const edge of leaving) {
      edges.push(edge)
      owners.add(edge.to)
    }
  }
  return { boxes, edges }
}
