import type { Characteristic, Constraint } from '../../../model/characteristics.ts'
import type { Draft } from '../../definitions.ts'
import type { Schema } from '../read/schema.ts'
import { defineCharacteristic, extendStems, type Origin } from './origin.ts'
import type { Scope } from './scope.ts'

const SUFFIXES: Partial<Record<Constraint['kind'], string>> = {
  LengthConstraint: 'Length',
  RangeConstraint: 'Range',
  RegularExpressionConstraint: 'Pattern',
}

export const NO_VALUE = 'No value meets these limits, so they are left out'

function readCounts(schema: Schema, keyword: string, { findings }: Scope): number[] {
  return schema.find(keyword).flatMap((node) => {
    const count = Number(node.value)
    if (!Number.isInteger(count) || count < 0) return []
    findings.markUsed(node)
    return [count]
  })
}

/** From `minLength` and `maxLength`, or from `minItems` and `maxItems`. */
export function readLength(
  schema: Schema,
  noun: 'Length' | 'Items',
  scope: Scope,
  most = Infinity,
): Draft<Constraint>[] {
  const min = Math.max(0, ...readCounts(schema, `min${noun}`, scope))
  const max = Math.min(most, ...readCounts(schema, `max${noun}`, scope))
  if (min > max) scope.findings.addLoss(NO_VALUE, schema.at)
  if (min > max || (min === 0 && max === Infinity)) return []
  const maxValue = max === Infinity ? undefined : max
  return [{ kind: 'LengthConstraint', minValue: min || undefined, maxValue }]
}

export function defineTrait(
  origin: Origin,
  baseCharacteristic: Characteristic,
  drafts: readonly Draft<Constraint>[],
  scope: Scope,
): Characteristic {
  const constraints = drafts.map((draft) => {
    const names = extendStems(origin.stems, SUFFIXES[draft.kind] ?? 'Constraint')
    return scope.definitions.define<Constraint>(names, draft)
  })
  const trait = { kind: 'Trait', baseCharacteristic, constraints } as const
  return defineCharacteristic(origin, 'Trait', trait, scope)
}
