import type { Aspect, ModelElement } from '../../model/elements.ts'
import { isCharacteristic, isComplexType, isConstraint, isKind } from '../../model/guards.ts'
import { referencesOf, type Reference } from '../../model/visit.ts'
import { payloadOf } from '../../payload/payload.ts'
import { isBuiltIn } from '../../vocabulary/namespaces.ts'

/** Kinds that share a colour, and a section of the page. */
export type Family =
  | 'aspect'
  | 'entity'
  | 'property'
  | 'characteristic'
  | 'constraint'
  | 'operation'
  | 'event'
  | 'unit'
  | 'value'

export function familyOf(element: ModelElement): Family {
  if (isComplexType(element)) return 'entity'
  if (isCharacteristic(element)) return 'characteristic'
  if (isConstraint(element)) return 'constraint'
  if (isKind(element, 'Property', 'AbstractProperty')) return 'property'
  if (isKind(element, 'Unit', 'QuantityKind')) return 'unit'
  if (isKind(element, 'Value', 'EntityInstance')) return 'value'
  if (isKind(element, 'Operation')) return 'operation'
  return isKind(element, 'Event') ? 'event' : 'aspect'
}

export const isPredefined = ({ urn }: ModelElement): boolean => urn !== undefined && isBuiltIn(urn)

/** The references that a reader follows. A unit of the catalogue ends the path: its relatives say nothing about the model. */
export const linksOf = (element: ModelElement): Reference[] =>
  element.kind === 'Unit' && isPredefined(element) ? [] : referencesOf(element)

/** What pages and diagrams show of an Aspect. */
export interface Outline {
  /** Each element once, nearest first, starting with the Aspect. */
  readonly elements: readonly ModelElement[]
  /** The Entities of the outline that extend `element` directly. */
  heirsOf(element: ModelElement): ModelElement[]
  /** The id of the element's place in the page. It has no dot, so an id with a dot is free for other uses. */
  anchorOf(element: ModelElement): string
}

function anchorsOf(elements: readonly ModelElement[]): Map<ModelElement, string> {
  const anchors = new Map<ModelElement, string>()
  const uses = new Map<string, number>()
  // Named elements choose first, so that a link to one outlasts changes to the anonymous ones.
  for (const element of [
    ...elements.filter(({ urn }) => urn),
    ...elements.filter(({ urn }) => !urn),
  ]) {
    const name = element.name.replace(/[^\p{L}\p{N}_-]/gu, '_') || '_'
    const count = (uses.get(name) ?? 0) + 1
    uses.set(name, count)
    anchors.set(element, count > 1 ? `${name}~${count}` : name)
  }
  return anchors
}

export function outlineOf(aspect: Aspect): Outline {
  const inPayload = new Set<ModelElement>(payloadOf(aspect).entities.map(({ owner }) => owner))
  const reached = new Set<ModelElement>([aspect])
  for (const element of reached) {
    for (const { target } of linksOf(element)) reached.add(target)
    if (!isComplexType(element)) continue
    for (const heir of element.extendedBy)
      if (element.kind === 'AbstractEntity' || inPayload.has(heir)) reached.add(heir)
  }
  const elements = [...reached]
  const anchors = anchorsOf(elements)
  return {
    elements,
    heirsOf: (element) =>
      isComplexType(element) ? element.extendedBy.filter((heir) => reached.has(heir)) : [],
    anchorOf: (element) => anchors.get(element)!,
  }
}
