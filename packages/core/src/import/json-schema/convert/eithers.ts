import type { Characteristic } from '../../../model/characteristics.ts'
import { defineCharacteristic, extendStems, inside, type Origin } from './origin.ts'
import type { Scope, Several } from './scope.ts'

/** SAMM wants two Characteristics for the sides, also where they are alike. */
function copyOf(side: Characteristic, origin: Origin, { definitions }: Scope): Characteristic {
  return { ...side, ...definitions.claim(extendStems(origin.stems, 'Right')) }
}

export function defineEither(
  origin: Origin,
  left: Characteristic,
  right: Characteristic,
  scope: Scope,
): Characteristic {
  const distinct = left === right ? copyOf(right, origin, scope) : right
  return defineCharacteristic(origin, 'Either', { kind: 'Either', left, right: distinct }, scope)
}

/** One Characteristic stays as it is. Further ones nest on the right. */
export function nestEithers(
  origin: Origin,
  sides: Several<Characteristic>,
  scope: Scope,
): Characteristic {
  const [left, next, ...others] = sides
  if (!next) return left
  const inner = { ...inside(origin), stems: extendStems(origin.stems, 'Other') }
  return defineEither(origin, left, nestEithers(inner, [next, ...others], scope), scope)
}
