import type { Characteristic, Collection, Either } from '@samm/core/model/characteristics.ts'
import { isKind } from '@samm/core/model/guards.ts'
import type { Element } from '../submodel.ts'
import { cardinalityOf, type Cardinality } from './cardinality.ts'
import { constrained, lengthConstraint, readLength } from './constraints.ts'
import type { Scope, Typed } from './scope.ts'

function collection(
  name: string,
  kind: Collection['kind'],
  member: Characteristic,
  { definitions }: Scope,
): Characteristic {
  const content =
    member.kind === 'SingleEntity'
      ? { dataType: member.dataType }
      : { elementCharacteristic: member }
  return definitions.define<Collection>(name + kind, { kind, ...content })
}

const countOf = ({ min, max }: Cardinality): ReturnType<typeof lengthConstraint> =>
  lengthConstraint(min || undefined, max < Infinity ? max : undefined)

/** An example stands for a list with one member, of a plain value. */
function around(member: Typed, characteristic: Characteristic): Typed {
  const isNested = (inner: Characteristic): boolean =>
    inner.kind === 'Trait'
      ? isNested(inner.baseCharacteristic)
      : isKind(inner, 'Collection', 'List', 'Set', 'SortedSet')
  return { characteristic, example: isNested(member.characteristic) ? undefined : member.example }
}

/** For an element that may occur several times in its collection. */
export function repeated(
  name: string,
  member: Typed,
  cardinality: Cardinality,
  scope: Scope,
): Typed {
  const length = countOf(cardinality)
  return around(
    member,
    constrained(
      `${name}Collection`,
      collection(name, 'Collection', member.characteristic, scope),
      length ? [length] : [],
      scope,
    ),
  )
}

/** For a SubmodelElementList. Templates put the number of members on the member, and often on the list. */
export function listed(name: string, member: Typed, list: Element, scope: Scope): Typed {
  const { ordered, qualifiers, children } = list
  const unique = qualifiers.unique?.[0] === 'true'
  const kind = ordered ? (unique ? 'SortedSet' : 'List') : unique ? 'Set' : 'Collection'
  const several = [children[0]!, list]
    .map((element) => cardinalityOf(element, scope.findings))
    .find((each) => each && each.max > 1)
  const length = qualifiers.length ? readLength(qualifiers.length[0]!) : several && countOf(several)
  return around(
    member,
    constrained(
      name + kind,
      collection(name, kind, member.characteristic, scope),
      length ? [length] : [],
      scope,
    ),
  )
}

export function either(
  name: string,
  left: Characteristic,
  right: Characteristic,
  { definitions }: Scope,
): Characteristic {
  // The two sides must be two elements, even where they say the same.
  const { urn: _urn, place: _place, ...copy } = right
  return definitions.define<Either>(`${name}Either`, {
    kind: 'Either',
    left,
    right: left === right ? copy : right,
  })
}
