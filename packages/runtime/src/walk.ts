import type { MetaCharacteristic, MetaConstraint } from './characteristics.ts'
import type {
  MetaDataType,
  MetaEntity,
  MetaEnumerationValue,
  MetaOwner,
  MetaProperty,
  MetaScalar,
  MetaUnit,
} from './elements.ts'
import {
  baseOf,
  constraintsOf,
  memberOf,
  propertiesOf,
  variantOf,
  type Untraited,
} from './inspect.ts'
import { childOf, isPresent } from './json.ts'

interface Position {
  /** The keys and indexes that lead from the payload to this value. */
  readonly path: readonly (string | number)[]
  /** The members of a collection, and the sides of an Either, have the Property that holds them. */
  readonly property: MetaProperty
  /** What the payload holds here, right or wrong. `undefined` where it holds nothing. */
  readonly value: unknown
}

interface Described extends Position {
  /**
   * Without its Traits. The members of a collection that names only a data type have that
   * collection.
   */
  readonly characteristic: Untraited
  /**
   * A Constraint on a collection is listed on its members too, except a length, which counts them.
   */
  readonly constraints: readonly MetaConstraint[]
  readonly unit?: MetaUnit
}

/** One value of a payload, with what the model says about it. */
export type Step = Described &
  (
    | { readonly kind: 'scalar' | 'text'; readonly dataType: MetaScalar }
    | {
        readonly kind: 'enumeration'
        readonly values: readonly MetaEnumerationValue[]
        readonly member?: MetaEnumerationValue
      }
    | { readonly kind: 'entity'; readonly entity: MetaEntity }
    | { readonly kind: 'collection' | 'either' }
  )

/**
 * Goes through a payload in the order of the model, each value before those inside it. Every
 * Property gives a step, with a value or without, and a required Entity is entered even where it is
 * missing: `walk(Movement, {})` describes an empty form. The payload need not be valid.
 */
export function walk(owner: MetaOwner, payload: unknown): Generator<Step, void, undefined> {
  const concrete = owner.kind === 'AbstractEntity' ? variantOf(owner, payload) : owner
  return inObject(concrete, payload, [], [])
}

/**
 * `missing` lists the Entities around this place that were entered without a value, so that a
 * recursion ends.
 */
function* inObject(
  owner: MetaOwner,
  value: unknown,
  path: Position['path'],
  missing: readonly MetaEntity[],
): Generator<Step, void, undefined> {
  for (const property of Object.values(propertiesOf(owner))) {
    const key = property.payloadName
    const position = { path: [...path, key], property, value: childOf(value, key) }
    yield* inValue(position, property.characteristic, [], missing)
  }
}

function* inValue(
  position: Position,
  outer: MetaCharacteristic,
  inherited: Step['constraints'],
  missing: readonly MetaEntity[],
): Generator<Step, void, undefined> {
  const characteristic = baseOf(outer)
  const { path, property, value } = position
  const unit = 'unit' in characteristic ? characteristic.unit : undefined
  const step = {
    ...position,
    characteristic,
    constraints: [...constraintsOf(outer), ...inherited],
    unit,
  }
  if ('values' in characteristic) {
    yield {
      ...step,
      kind: 'enumeration',
      values: characteristic.values,
      member: memberOf(characteristic, value),
    }
  } else if (characteristic.kind === 'Either') {
    yield { ...step, kind: 'either' }
    for (const side of ['left', 'right'] as const) {
      const held = { path: [...path, side], property, value: childOf(value, side) }
      if (held.value !== undefined) yield* inValue(held, characteristic[side], [], missing)
    }
  } else if ('ordered' in characteristic) {
    yield { ...step, kind: 'collection' }
    const { elementCharacteristic, dataType } = characteristic
    const constraints = step.constraints.filter(({ kind }) => kind !== 'LengthConstraint')
    const members: unknown[] = Array.isArray(value) ? value : []
    for (const [index, held] of members.entries()) {
      const member = { path: [...path, index], property, value: held }
      if (elementCharacteristic) yield* inValue(member, elementCharacteristic, constraints, missing)
      else if (dataType) yield* ofType({ ...step, ...member, constraints }, dataType, missing)
    }
  } else {
    yield* ofType(step, characteristic.dataType, missing)
  }
}

function* ofType(
  step: Described,
  dataType: MetaDataType,
  missing: readonly MetaEntity[],
): Generator<Step, void, undefined> {
  if (dataType.kind === 'Scalar')
    return yield { ...step, kind: dataType.json === 'object' ? 'text' : 'scalar', dataType }
  const { path, property, value } = step
  const entity = variantOf(dataType, value)
  yield { ...step, kind: 'entity', entity }
  if (isPresent(value)) yield* inObject(entity, value, path, missing)
  else if (!property.optional && !missing.includes(entity))
    yield* inObject(entity, value, path, [...missing, entity])
}
