import type {
  MetaCharacteristic,
  MetaConstraint,
  MetaEnumeration,
  MetaTrait,
} from './characteristics.ts'
import type { MetaEntity, MetaOwner, MetaProperties } from './elements.ts'
import { childOf, isObject, isPresent, isSameJson } from './json.ts'

export type Untraited = Exclude<MetaCharacteristic, MetaTrait>

/** The type of a Characteristic without its Traits. */
export type BaseOf<Characteristic> = MetaCharacteristic extends Characteristic
  ? Untraited
  : Characteristic extends { readonly baseCharacteristic: infer Base }
    ? BaseOf<Base>
    : Characteristic

/** A Characteristic without the Traits around it. */
export function baseOf<Characteristic extends MetaCharacteristic>(
  characteristic: Characteristic,
): BaseOf<Characteristic>
export function baseOf(characteristic: MetaCharacteristic): unknown {
  return characteristic.kind === 'Trait'
    ? baseOf(characteristic.baseCharacteristic)
    : characteristic
}

/** The Constraints of all the Traits around a Characteristic, innermost first. */
export const constraintsOf = (characteristic: MetaCharacteristic): MetaConstraint[] =>
  characteristic.kind === 'Trait'
    ? [...constraintsOf(characteristic.baseCharacteristic), ...characteristic.constraints]
    : []

export function propertiesOf(owner: MetaOwner): MetaProperties {
  if (owner.kind === 'Operation') return owner.input
  if (owner.kind === 'Event') return owner.parameters
  return owner.properties
}

/**
 * The entry of an Enumeration's `values` that a value in a payload stands for, with its label and
 * its `notInPayload` values.
 */
export const memberOf = <Enumeration extends MetaEnumeration>(
  enumeration: Enumeration,
  value: unknown,
): Enumeration['values'][number] | undefined =>
  enumeration.values.find((member) => isSameJson(member.value, value))

/** How many keys of a value an Entity lacks, and how many of its required keys the value lacks. */
function countMisfits({ properties }: MetaEntity, value: object): number {
  const unknown = Object.keys(value).filter((key) => !Object.hasOwn(properties, key))
  const required = Object.values(properties).filter(({ optional }) => !optional)
  const missing = required.filter(({ payloadName }) => !isPresent(childOf(value, payloadName)))
  return unknown.length + missing.length
}

/**
 * JSON does not name the Entity of a value. This is the variant of an abstract Entity that fits its
 * keys best, or else `entity`.
 */
export function variantOf(entity: MetaEntity, value: unknown): MetaEntity {
  if (!isObject(value)) return entity
  const variants = [...(entity.variants ?? [])]
  variants.sort((a, b) => countMisfits(a, value) - countMisfits(b, value))
  return variants[0] ?? entity
}
