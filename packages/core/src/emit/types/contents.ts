import type { Either, Enumeration } from '../../model/characteristics.ts'
import type { Aspect, ComplexType, Entity, ModelElement } from '../../model/elements.ts'
import { isComplexType, isEither, isEnumeration } from '../../model/guards.ts'
import { referencesOf } from '../../model/visit.ts'
import { concreteBelow } from '../../payload/shapes.ts'

/** An element that gives a payload type its name. */
export type TypedElement = ComplexType | Enumeration | Either

/** The concrete Entities that a value of an abstract one can be. */
export const variantsOf = (entity: ComplexType): Entity[] =>
  entity.kind === 'AbstractEntity' ? concreteBelow(entity) : []

/** Everything that an Aspect's module describes besides the Aspect, the nearest first. */
export function reachOf(aspect: Aspect): Set<ModelElement> {
  const reached = new Set(referencesOf(aspect).map(({ target }) => target))
  for (const element of reached) {
    for (const { target } of referencesOf(element)) reached.add(target)
    if (isComplexType(element)) for (const variant of variantsOf(element)) reached.add(variant)
  }
  return reached
}

/** The elements that an Aspect's module has a type for, the nearest first. */
export function typedElementsOf(aspect: Aspect): TypedElement[] {
  return [...reachOf(aspect)].filter(
    (element) => isComplexType(element) || isEnumeration(element) || isEither(element),
  )
}
