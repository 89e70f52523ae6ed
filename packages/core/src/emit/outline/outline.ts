import { getOrThrow } from '../../common/maps.ts'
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

/**
 * The references that a reader follows. A unit of the catalogue ends the path: its relatives say
 * nothing about the model.
 */
export const linksOf = (element: ModelElement): Reference[] =>
  element.kind === 'Unit' && isPredefined(element) ? [] : referencesOf(element)

/** What pages and diagrams show of an Aspect. */
export interface Outline {
  readonly aspect: Aspect
  /** Each element once, nearest first, starting with the Aspect. */
  readonly elements: readonly ModelElement[]
  /** Its position in `elements`. */
  indexOf(element: ModelElement): number
  /** The Entities of the outline that extend `element` directly. */
  childrenOf(element: ModelElement): ModelElement[]
  /**
   * The id of the element's place in the page. It has no dot, so an id with a dot is free for other
   * uses.
   */
  anchorOf(element: ModelElement): string
}

function assignAnchors(elements: readonly ModelElement[]): Map<ModelElement, string> {
  const anchors = new Map<ModelElement, string>()
  const uses = new Map<string, number>()
  // Named elements choose first, so that a link to one outlasts changes to the anonymous ones.
  const named = elements.filter(({ urn }) => urn)
  const anonymous = elements.filter(({ urn }) => !urn)
  for (const element of [...named, ...anonymous]) {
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
    for (const child of element.extendedBy) {
      if (element.kind === 'AbstractEntity' || inPayload.has(child)) reached.add(child)
    }
  }
  const elements = [...reached]
  const indexes = new Map(elements.map((element, index) => [element, index]))
  const anchors = assignAnchors(elements)
  return {
    aspect,
    elements,
    indexOf: (element) => getOrThrow(indexes, element),
    childrenOf: (element) =>
      isComplexType(element) ? element.extendedBy.filter((child) => reached.has(child)) : [],
    anchorOf: (element) => getOrThrow(anchors, element),
  }
}
