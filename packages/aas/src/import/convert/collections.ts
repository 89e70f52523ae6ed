import { builtInCharacteristic } from '@samm/core/model/built-ins.ts'
import type {
  Characteristic,
  Collection,
  Constraint,
  Either,
} from '@samm/core/model/characteristics.ts'
import { isKind } from '@samm/core/model/guards.ts'
import type { Element } from '../submodel.ts'
import { cardinalityOf, type Cardinality } from './cardinality.ts'
import { constrain, createLengthConstraint, readLength } from './constraints.ts'
import type { PropertyType, Scope } from './scope.ts'

function isCollection(characteristic: Characteristic): boolean {
  if (characteristic.kind === 'Trait') return isCollection(characteristic.baseCharacteristic)
  return isKind(characteristic, 'Collection', 'List', 'Set', 'SortedSet')
}

function defineCollection(
  name: string,
  kind: Collection['kind'],
  { characteristic: member, example }: PropertyType,
  length: Constraint | undefined,
  scope: Scope,
): PropertyType {
  const content =
    member.kind === 'SingleEntity'
      ? { dataType: member.dataType }
      : { elementCharacteristic: member }
  const collection = scope.definitions.define<Collection>(name + kind, { kind, ...content })
  return {
    characteristic: constrain(name + kind, collection, length ? [length] : [], scope),
    // An example stands for a collection with one member, which must be a plain value.
    example: isCollection(member) ? undefined : example,
  }
}

const toLength = ({ min, max }: Cardinality): Constraint | undefined =>
  createLengthConstraint(min || undefined, max < Infinity ? max : undefined)

/** For an element that may occur several times in its collection. */
export function defineRepetition(
  name: string,
  member: PropertyType,
  cardinality: Cardinality,
  scope: Scope,
): PropertyType {
  return defineCollection(name, 'Collection', member, toLength(cardinality), scope)
}

function kindOfList({ ordered, qualifiers }: Element): Collection['kind'] {
  if (qualifiers.unique?.[0] === 'true') return ordered ? 'SortedSet' : 'Set'
  return ordered ? 'List' : 'Collection'
}

/** Templates put the number of members on the member, and often on the list. */
function lengthOfList(list: Element, scope: Scope): Constraint | undefined {
  const several = [...list.children.slice(0, 1), list]
    .map((element) => cardinalityOf(element, scope))
    .find((cardinality) => cardinality && cardinality.max > 1)
  const exact = list.qualifiers.length?.[0]
  if (exact !== undefined) return readLength(exact)
  return several && toLength(several)
}

/** For a SubmodelElementList. */
export function defineList(
  name: string,
  member: PropertyType,
  list: Element,
  scope: Scope,
): PropertyType {
  return defineCollection(name, kindOfList(list), member, lengthOfList(list, scope), scope)
}

/** For a MultiLanguageProperty, whose ValueOnly form is `[{ "en": ... }, { "de": ... }]`. */
export function defineSetOfTexts(
  name: string,
  text: PropertyType,
  { qualifiers }: Element,
  scope: Scope,
): PropertyType {
  const count = qualifiers.count?.[0]
  const length = count === undefined ? undefined : readLength(count)
  // All plain texts of a model share one Set.
  const isPlain = text.characteristic === builtInCharacteristic('MultiLanguageText')
  return defineCollection(isPlain ? 'MultiLanguageText' : `${name}Text`, 'Set', text, length, scope)
}

export function defineEither(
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
