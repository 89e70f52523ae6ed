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

export const propertiesOf = (owner: MetaOwner): MetaProperties =>
  owner.kind === 'Operation'
    ? owner.input
    : owner.kind === 'Event'
      ? owner.parameters
      : owner.properties

/** The entry of an Enumeration's `values` that a value in a payload stands for, with its label and its `notInPayload` values. */
export const memberOf = <Enumeration extends MetaEnumeration>(
  enumeration: Enumeration,
  value: unknown,
): Enumeration['values'][number] | undefined =>
  enumeration.values.find((member) => isSameJson(member.value, value))

/** JSON does not name the Entity of a value. This is the variant of an abstract Entity that fits its keys best, or else `entity`. */
export function variantOf(entity: MetaEntity, value: unknown): MetaEntity {
  if (!isObject(value)) return entity
  const misfits = ({ properties }: MetaEntity): number =>
    Object.keys(value).filter((key) => !Object.hasOwn(properties, key)).length +
    Object.values(properties).filter(
      ({ optional, payloadName }) => !optional && !isPresent(childOf(value, payloadName)),
    ).length
  return [...(entity.variants ?? [])].sort((a, b) => misfits(a) - misfits(b))[0] ?? entity
}
