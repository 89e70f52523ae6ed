import type { ModelElement, PropertyUse } from '../../model/elements.ts'
import { isComplexType, isKind } from '../../model/guards.ts'
import { notesOn } from '../outline/attributes.ts'
import { familyOf, linksOf, type Outline } from '../outline/outline.ts'
import { subtitleOf } from '../outline/summary.ts'
import { describeType, shapeOfUse, unitOf } from '../outline/type.ts'
import {
  inheritanceEdgesOf,
  originOf,
  withLanguageTag,
  type Box,
  type Edge,
  type Graph,
  type Row,
} from './graph.ts'

function describeValues(use: PropertyUse): string {
  const shape = shapeOfUse(use)
  if (!shape) return 'abstract'
  const words = describeType(shape).map((part) => (typeof part === 'string' ? part : part.name))
  const type = words.join('')
  const unit = unitOf(shape)
  return unit ? `${type} · ${unit.symbol ?? unit.name}` : type
}

function rowOf(use: PropertyUse, attribute: string): Row {
  const role = attribute === 'input' || attribute === 'output' ? [attribute] : []
  return {
    name: use.property.name,
    note: [...role, ...notesOn(use)].join(', '),
    value: describeValues(use),
    element: use.property,
  }
}

/**
 * The Entities that a Property's values are made of, through any Traits, collections and Eithers.
 */
function entitiesOf({ property }: PropertyUse): ModelElement[] {
  const reached = new Set<ModelElement>([property])
  for (const element of reached) {
    if (isComplexType(element)) continue
    for (const { target } of linksOf(element)) {
      if (isComplexType(target) || familyOf(target) === 'characteristic') reached.add(target)
    }
  }
  return [...reached].filter(isComplexType)
}

/** A box for the Aspect and each Entity, Operation and Event, with a row for each Property. */
export function buildCompactGraph(outline: Outline, language: string): Graph {
  const boxes: Box[] = []
  const edges: Edge[] = []
  const owners = new Set<ModelElement>([outline.aspect])
  const addEdge = (edge: Edge): void => {
    edges.push(edge)
    owners.add(edge.to)
  }
  for (const owner of owners) {
    for (const edge of inheritanceEdgesOf(owner, outline)) addEdge(edge)
    const links = linksOf(owner)
    for (const { target } of links) {
      if (isKind(target, 'Operation', 'Event')) addEdge({ from: owner, to: target, label: '' })
    }
    const rows: Row[] = []
    for (const { use, attribute } of links) {
      if (!use) continue
      for (const to of entitiesOf(use)) addEdge({ from: owner, row: rows.length, to, label: '' })
      rows.push(rowOf(use, attribute))
    }
    const preferredName = withLanguageTag(subtitleOf(owner, language))
    boxes.push({ element: owner, origin: originOf(owner, outline), preferredName, rows })
  }
  return { root: outline.aspect, boxes, edges }
}
