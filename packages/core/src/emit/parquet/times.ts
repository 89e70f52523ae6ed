import { toInstant } from '@samm/runtime/validation/times.ts'
import type { Scalar } from './rows.ts'
import type { Storage } from './storage.ts'

const ZONE = /(Z|[+-]\d\d:\d\d)$/
const FRACTION = /\.(\d+)/
const MILLISECONDS_OF_A_DAY = 86_400_000

export const hasZone = (value: Scalar): boolean => ZONE.test(String(value))

export const DATE: Storage = {
  title: 'DATE',
  element: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  store(value) {
    const midnight = toInstant(String(value).replace(ZONE, ''), '', 'T00:00:00')
    const days = midnight / MILLISECONDS_OF_A_DAY
    return Math.abs(days) < 2 ** 31 - 1 ? days : undefined
  },
  lossOf: (value) => (/[+-](?!00:00)\d\d:\d\d$/.test(String(value)) ? 'its time zone' : undefined),
}

const fractionOf = (value: Scalar): string => FRACTION.exec(String(value))?.[1] ?? ''

function toMicroseconds(value: Scalar): bigint | undefined {
  const milliseconds = toInstant(String(value).replace(FRACTION, ''), '', '')
  if (!Number.isSafeInteger(milliseconds)) return undefined
  return BigInt(milliseconds) * 1000n + BigInt(fractionOf(value).padEnd(6, '0').slice(0, 6))
}

/** A value with a zone is stored in UTC, and one without as it is. */
export const timestampIn = (zone: 'UTC' | 'local'): Storage => ({
  title: 'TIMESTAMP',
  element: {
    type: 'INT64',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: zone === 'UTC', unit: 'MICROS' },
  },
  store: toMicroseconds,
  lossOf(value) {
    if (zone === 'UTC' && !hasZone(value)) return 'its meaning as a local time, and counts as UTC'
    return /[1-9]/.test(fractionOf(value).slice(6)) ? 'what is finer than a microsecond' : undefined
  },
})
