import { builtInCharacteristic, scalar } from '../../../model/built-ins.ts'
import type { Characteristic, Constraint } from '../../../model/characteristics.ts'
import { shapeOf } from '../../../payload/payload.ts'
import type { Shape } from '../../../payload/shape.ts'
import type { ScalarName } from '../../../vocabulary/datatypes.ts'
import { UNDOCUMENTED, type Draft } from '../../definitions.ts'
import { capitalise } from '../../names.ts'
import type { Choice } from '../read/choices.ts'
import { intersect } from '../read/schema.ts'
import { defineTrait } from './constraints.ts'
import { readNumeric } from './numbers.ts'
import { defineCharacteristic, type Origin } from './origin.ts'
import type { Scope, Several } from './scope.ts'
import { readString } from './strings.ts'

/** A data type with its Constraints, before these have names. */
export interface ScalarType {
  readonly type: ScalarName
  readonly constraints: readonly Draft<Constraint>[]
}

const BUILT_IN = {
  string: 'Text',
  boolean: 'Boolean',
  dateTime: 'Timestamp',
  langString: 'MultiLanguageText',
} as const

export function readScalar({ schema, type }: Choice, scope: Scope): ScalarType {
  if (type === 'string') return readString(schema, scope)
  if (type === 'boolean') return { type, constraints: [] }
  return readNumeric(schema, type === 'integer', scope)
}

/** For testing values. Nothing of it becomes part of the model. */
export function shapeOfScalar({ type, constraints }: ScalarType): Shape {
  const anonymous = { ...UNDOCUMENTED, name: '' }
  return shapeOf({
    ...anonymous,
    kind: 'Trait',
    baseCharacteristic: { ...anonymous, kind: 'Characteristic', dataType: scalar(type) },
    constraints: constraints.map((draft) => ({ ...anonymous, ...draft })),
  })
}

/** One of SAMM's, or else the one that the model has for all plain values of the type. */
export function plainCharacteristic(type: ScalarName, { definitions }: Scope): Characteristic {
  if (type in BUILT_IN) return builtInCharacteristic(BUILT_IN[type as keyof typeof BUILT_IN])
  const name = `${capitalise(type)}Value`
  return definitions.define<Characteristic>(name, {
    kind: 'Characteristic',
    dataType: scalar(type),
  })
}

export function defineScalar(origin: Origin, scalarType: ScalarType, scope: Scope): Characteristic {
  const { type, constraints } = scalarType
  if (!constraints.length && origin.definition) {
    const draft = { kind: 'Characteristic', dataType: scalar(type) } as const
    return defineCharacteristic(origin, 'Characteristic', draft, scope)
  }
  const plain = plainCharacteristic(type, scope)
  return constraints.length ? defineTrait(origin, plain, constraints, scope) : plain
}

/** Alternatives of one type become one scalar, with the rules that all of them have. */
export function convertScalars(
  choices: Several<Choice>,
  origin: Origin,
  scope: Scope,
): Characteristic {
  const [first, ...others] = choices
  if (others.length) {
    scope.findings.addLoss('The alternatives become one type, without their own rules', origin.at)
  }
  const schema = intersect([first.schema, ...others.map((choice) => choice.schema)])
  const widest = choices.find(({ type }) => type === 'number') ?? first
  return defineScalar(origin, readScalar({ schema, type: widest.type }, scope), scope)
}
