import type { Aspect, PropertyUse } from '../../../model/elements.ts'
import { isComplexType } from '../../../model/guards.ts'
import { reachableFrom } from '../../../model/visit.ts'
import { checkPayload } from '../../../validate/payload.ts'

/**
 * SAMM wants an optional Property in each recursion. This makes one so wherever there is none, and
 * gives the uses that it has changed.
 */
export function endRecursions(aspect: Aspect): PropertyUse[] {
  const uses = reachableFrom(aspect)
    .filter(isComplexType)
    .flatMap(({ properties }) => properties)
  const changed: PropertyUse[] = []
  for (;;) {
    // The payload of an Aspect is worked out only once, so each round needs a copy.
    const urns = checkPayload({ ...aspect }).map(({ element }) => element)
    const required = uses.filter(
      ({ property, optional }) => !optional && urns.includes(property.urn),
    )
    if (!required.length) return changed
    for (const use of required) {
      Object.assign(use, { optional: true })
      changed.push(use)
    }
  }
}
