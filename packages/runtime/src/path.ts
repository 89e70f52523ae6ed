import type { MetaCharacteristic } from './characteristics.ts'
import type { MetaOwner, MetaProperty } from './elements.ts'
import type { Data, PayloadOf } from './exact.ts'
import { baseOf, propertiesOf, type BaseOf, type Untraited } from './inspect.ts'
import { childOf, isPresent, memberAt } from './json.ts'

/**
 * Where a key leads. The sides of an Either have their own Characteristic, but the Property that
 * holds them.
 */
interface Target<Property = MetaProperty, Characteristic = MetaCharacteristic> {
  readonly property: Property
  readonly characteristic: Characteristic
}

type VariantsOf<Owner> = Owner extends { readonly variants: readonly (infer Variant)[] }
  ? [Variant] extends [never]
    ? Owner
    : Variant
  : Owner

type PropertiesOf<Owner> = Owner extends
  | { readonly properties: infer Properties }
  | { readonly input: infer Properties }
  | { readonly parameters: infer Properties }
  ? Properties
  : never

type TargetsOf<Properties> = {
  [Key in keyof Properties]: Properties[Key] extends {
    readonly characteristic: infer Characteristic
  }
    ? Target<Properties[Key], Characteristic>
    : never
}

type TargetsIn<Property, Base> = Base extends { readonly elementCharacteristic: infer Element }
  ? TargetsIn<Property, BaseOf<Element>>
  : Base extends { readonly left: infer Left; readonly right: infer Right }
    ? { left: Target<Property, Left>; right: Target<Property, Right> }
    : Base extends { readonly dataType: infer DataType }
      ? TargetsOf<PropertiesOf<VariantsOf<DataType>>>
      : never

type KeyOf<Union> = Union extends unknown ? keyof Union & string : never
type At<Union, Key, Otherwise = never> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : Otherwise
  : never
type Item<Value> = Value extends readonly (infer Member)[] ? Item<Member> : Value
type HasArray<Value> = [Extract<Value, readonly unknown[]>] extends [never] ? false : true

/**
 * A path that can be made longer. `Value` is the type at its end, and `Many` says whether it has
 * passed a collection.
 */
export interface PathStart<Payload, Value, Many extends boolean, Targets> {
  /** Goes on to a key of an Entity, of the Entities in a collection, or to a side of an Either. */
  to<Key extends KeyOf<Targets>>(
    key: Key,
  ): Path<
    Payload,
    Data<At<Item<Value>, Key, undefined>>,
    Many extends true ? true : HasArray<Value>,
    At<At<Targets, Key>, 'property'>,
    At<At<Targets, Key>, 'characteristic'>
  >
}

export interface Path<Payload, Value, Many extends boolean, Property, Characteristic>
  extends
    PathStart<Payload, Value, Many, TargetsIn<Property, BaseOf<Characteristic>>>,
    Target<Property, Characteristic> {
  /** The keys in the JSON, from the payload on. */
  readonly keys: readonly string[]
  /**
   * The value, or `undefined` where something on the way is missing. Past a collection: all the
   * values that are there.
   */
  readonly get: (payload: Payload) => Many extends true ? NonNullable<Value>[] : Value
}

/** Starts a typed path: `path(Movement).to('position').to('latitude').get(payload)`. */
export function path<Owner extends MetaOwner>(
  owner: Owner,
): PathStart<PayloadOf<Owner>, PayloadOf<Owner>, false, TargetsOf<PropertiesOf<VariantsOf<Owner>>>>
export function path(owner: MetaOwner): object {
  return { to: (key: string) => pathTo([key], targetsOf(owner, key), false) }
}

/** Several `targets` share a key where the variants of an abstract Entity do. */
function pathTo(keys: readonly string[], targets: readonly Target[], many: boolean): object {
  if (!targets[0]) throw new TypeError(`The model has no path ${keys.join('.')}.`)
  return {
    ...targets[0],
    keys,
    to(key: string) {
      const next = targets.flatMap(({ property, characteristic }) =>
        targetsIn(property, baseOf(characteristic), key),
      )
      const isCollection = targets.some(({ characteristic }) => 'ordered' in baseOf(characteristic))
      return pathTo([...keys, key], next, many || isCollection)
    },
    get(payload: unknown) {
      let values = [payload]
      for (const key of keys) values = values.flat(Infinity).map((holder) => childOf(holder, key))
      return many ? values.filter(isPresent) : values[0]
    },
  }
}

function targetsOf(owner: MetaOwner, key: string): Target[] {
  const owners = 'variants' in owner && owner.variants?.length ? owner.variants : [owner]
  return owners
    .flatMap((each) => memberAt(propertiesOf(each), key) ?? [])
    .map((property) => ({ property, characteristic: property.characteristic }))
}

function targetsIn(property: MetaProperty, base: Untraited, key: string): Target[] {
  if (base.kind === 'Either')
    return key === 'left' || key === 'right' ? [{ property, characteristic: base[key] }] : []
  if ('ordered' in base && base.elementCharacteristic)
    return targetsIn(property, baseOf(base.elementCharacteristic), key)
  return base.dataType && base.dataType.kind !== 'Scalar' ? targetsOf(base.dataType, key) : []
}
