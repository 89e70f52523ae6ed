import type { Characteristic, Constraint } from './characteristics.ts'
import type { ModelElement, ModelValue, PropertyUse } from './elements.ts'
import {
  isCharacteristic,
  isCollection,
  isConstraint,
  isElement,
  isEnumeration,
  isKind,
  isQuantifiable,
  type ModelNode,
  type OfKind,
} from './guards.ts'

/** A link from one element to another. */
export interface Reference {
  /** The local name of SAMM's attribute, such as `characteristic`. On an instance: `type`, or the name of a Property. */
  readonly attribute: string
  readonly target: ModelElement
  /** Set where the target is a Property in a list. */
  readonly use?: PropertyUse
}

/** The elements that `element` refers to, in the order of its attributes. */
export function referencesOf(element: ModelElement): Reference[] {
  const references: Reference[] = []
  const add = (
    attribute: string,
    ...targets: readonly (ModelNode | string | undefined)[]
  ): void => {
    for (const target of targets) {
      if (typeof target !== 'object') continue
      if (target.kind === 'ValueList') addAll(attribute, target.values)
      else if (isElement(target)) references.push({ attribute, target })
    }
  }
  const addAll = (
    attribute: string,
    targets: readonly (ModelElement | ModelValue | string)[],
  ): void => targets.forEach((target) => add(attribute, target))
  const addUses = (attribute: string, uses: readonly PropertyUse[]): void =>
    uses.forEach((use) => references.push({ attribute, target: use.property, use }))

  if ('extends' in element) add('extends', element.extends)
  if ('properties' in element) addUses('properties', element.properties)
  if ('dataType' in element) add('dataType', element.dataType)
  if (element.kind === 'Aspect') {
    addAll('operations', element.operations)
    addAll('events', element.events)
  } else if (element.kind === 'Property') {
    add('characteristic', element.characteristic)
    add('exampleValue', element.exampleValue)
  } else if (element.kind === 'Operation') {
    addUses('input', element.input)
    addUses('output', element.output ? [element.output] : [])
  } else if (element.kind === 'Event') {
    addUses('parameters', element.parameters)
  } else if (element.kind === 'Trait') {
    add('baseCharacteristic', element.baseCharacteristic)
    addAll('constraint', element.constraints)
  } else if (element.kind === 'Either') {
    add('left', element.left)
    add('right', element.right)
  } else if (element.kind === 'StructuredValue') {
    addAll('elements', element.elements)
  } else if (element.kind === 'Unit') {
    add('referenceUnit', element.referenceUnit)
    addAll('quantityKind', element.quantityKinds)
  } else if (element.kind === 'EntityInstance') {
    add('type', element.entity)
    for (const { property, value } of element.assertions) add(property.name, value)
  } else if (isEnumeration(element)) {
    addAll('values', element.values)
    add('defaultValue', element.defaultValue)
  } else if (isQuantifiable(element)) {
    add('unit', element.unit)
  } else if (isCollection(element)) {
    add('elementCharacteristic', element.elementCharacteristic)
  }
  return references
}

/** `root` and all that it reaches, each once, depth first. An abstract Entity reaches the Entities that extend it. */
export function reachableFrom(root: ModelElement): ModelElement[] {
  const reached = new Set<ModelElement>()
  for (const pending = [root]; pending.length;) {
    const element = pending.pop()!
    if (reached.has(element)) continue
    reached.add(element)
    const next = [
      ...referencesOf(element).map(({ target }) => target),
      ...(isKind(element, 'AbstractEntity') ? element.extendedBy : []),
    ]
    for (const target of next.reverse()) pending.push(target)
  }
  return [...reached]
}

/** A method for each kind of interest. The most specific one is called: the kind's, then its family's, then `element`. */
export type Visitor<T> = {
  readonly [Kind in ModelElement['kind']]?: (element: OfKind<Kind>) => T
} & {
  readonly anyCharacteristic?: (element: Characteristic) => T
  readonly anyConstraint?: (element: Constraint) => T
  readonly element?: (element: ModelElement) => T
}

/** Calls the visitor's method for one element. */
export function visit<T>(element: ModelElement, visitor: Visitor<T>): T | undefined {
  const family = isCharacteristic(element)
    ? visitor.anyCharacteristic
    : isConstraint(element)
      ? visitor.anyConstraint
      : undefined
  const method = (visitor[element.kind] ?? family ?? visitor.element) as
    ((element: ModelElement) => T) | undefined
  return method?.call(visitor, element)
}

/** Visits `root` and all that it reaches, each once, and collects what the visitor returns. */
export const visitAll = <T>(root: ModelElement, visitor: Visitor<T>): T[] =>
  reachableFrom(root)
    .map((element) => visit(element, visitor))
    .filter((result) => result !== undefined)
