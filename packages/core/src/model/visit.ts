import type { Characteristic, Constraint } from './characteristics.ts'
import type { ModelElement, PropertyUse } from './elements.ts'
import {
  isCharacteristic,
  isCollection,
  isConstraint,
  isElement,
  isEnumeration,
  isQuantifiable,
  type ModelNode,
  type OfKind,
} from './guards.ts'

/** A link from one element to another. */
export interface Reference {
  /**
   * The local name of SAMM's attribute, such as `characteristic`. On an instance: `type`, or the
   * name of a Property.
   */
  readonly attribute: string
  readonly target: ModelElement
  /** Set where the target is a Property in a list. */
  readonly use?: PropertyUse
}

/** A reference to each element in the value of an attribute. Scalars and literals give none. */
function refer(attribute: string, target: ModelNode | string | undefined): Reference[] {
  if (typeof target !== 'object') return []
  if (target.kind === 'ValueList') return referToAll(attribute, target.values)
  return isElement(target) ? [{ attribute, target }] : []
}

const referToAll = (attribute: string, targets: readonly (ModelNode | string)[]): Reference[] =>
  targets.flatMap((target) => refer(attribute, target))

const referToUses = (attribute: string, uses: readonly PropertyUse[]): Reference[] =>
  uses.map((use) => ({ attribute, target: use.property, use }))

/** The elements that `element` refers to, in the order of its attributes. */
export function referencesOf(element: ModelElement): Reference[] {
  if (isCharacteristic(element)) {
    const dataType = 'dataType' in element ? element.dataType : undefined
    return [...refer('dataType', dataType), ...referencesOfSubclass(element)]
  }
  switch (element.kind) {
    case 'Aspect':
      return [
        ...referToUses('properties', element.properties),
        ...referToAll('operations', element.operations),
        ...referToAll('events', element.events),
      ]
    case 'Entity':
    case 'AbstractEntity':
      return [
        ...refer('extends', element.extends),
        ...referToUses('properties', element.properties),
      ]
    case 'Property':
      return [
        ...refer('extends', element.extends),
        ...refer('characteristic', element.characteristic),
        ...refer('exampleValue', element.exampleValue),
      ]
    case 'Operation': {
      const outputs = element.output ? [element.output] : []
      return [...referToUses('input', element.input), ...referToUses('output', outputs)]
    }
    case 'Event':
      return referToUses('parameters', element.parameters)
    case 'Unit':
      return [
        ...refer('referenceUnit', element.referenceUnit),
        ...referToAll('quantityKind', element.quantityKinds),
      ]
    case 'EntityInstance':
      return [
        ...refer('type', element.entity),
        ...element.assertions.flatMap(({ property, value }) => refer(property.name, value)),
      ]
    default:
      return []
  }
}

/** Those of a Characteristic, apart from its data type. */
function referencesOfSubclass(element: Characteristic): Reference[] {
  if (isEnumeration(element)) {
    return [...referToAll('values', element.values), ...refer('defaultValue', element.defaultValue)]
  }
  if (isQuantifiable(element)) return refer('unit', element.unit)
  if (isCollection(element)) return refer('elementCharacteristic', element.elementCharacteristic)
  switch (element.kind) {
    case 'Trait':
      return [
        ...refer('baseCharacteristic', element.baseCharacteristic),
        ...referToAll('constraint', element.constraints),
      ]
    case 'Either':
      return [...refer('left', element.left), ...refer('right', element.right)]
    case 'StructuredValue':
      return referToAll('elements', element.elements)
    default:
      return []
  }
}

/**
 * `root` and all that it reaches, each once, depth first. An abstract Entity reaches the Entities
 * that extend it.
 */
export function reachableFrom(root: ModelElement): ModelElement[] {
  const reached = new Set<ModelElement>()
  const stack = [root]
  for (let element = stack.pop(); element; element = stack.pop()) {
    if (reached.has(element)) continue
    reached.add(element)
    const targets = referencesOf(element).map(({ target }) => target)
    const children = element.kind === 'AbstractEntity' ? element.extendedBy : []
    for (const next of [...targets, ...children].reverse()) stack.push(next)
  }
  return [...reached]
}

/**
 * A method for each kind of interest. The most specific one is called: the kind's, then its
 * family's, then `element`.
 */
export type Visitor<T> = {
  readonly [Kind in ModelElement['kind']]?: (element: OfKind<Kind>) => T
} & {
  readonly anyCharacteristic?: (element: Characteristic) => T
  readonly anyConstraint?: (element: Constraint) => T
  readonly element?: (element: ModelElement) => T
}

function familyMethodOf<T>(element: ModelElement, visitor: Visitor<T>): unknown {
  if (isCharacteristic(element)) return visitor.anyCharacteristic
  return isConstraint(element) ? visitor.anyConstraint : undefined
}

/** Calls the visitor's method for one element. */
export function visit<T>(element: ModelElement, visitor: Visitor<T>): T | undefined {
  const chosen = visitor[element.kind] ?? familyMethodOf(element, visitor) ?? visitor.element
  const method = chosen as Visitor<T>['element']
  return method?.call(visitor, element)
}

/** Visits `root` and all that it reaches, each once, and collects what the visitor returns. */
export const visitAll = <T>(root: ModelElement, visitor: Visitor<T>): T[] =>
  reachableFrom(root)
    .map((element) => visit(element, visitor))
    .filter((result) => result !== undefined)
