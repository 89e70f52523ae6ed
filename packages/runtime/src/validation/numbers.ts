export const isNumber = (value: unknown): value is number => typeof value === 'number'

export const isFiniteNumber = (value: unknown): value is number => Number.isFinite(value)

export const isInteger = (value: unknown): value is number => Number.isInteger(value)

/** Whether a number rounds to a 32-bit float, and not to an endless one. */
export const fitsFloat = (value: number): boolean => Number.isFinite(Math.fround(value))

/** Whether a number has at most so many digits before and after its point. */
export function fitsFixedPoint(value: number, integer: number, scale: number): boolean {
  const rounded = Number(value.toFixed(Math.min(scale, 100)))
  return Math.abs(value) < 10 ** integer && rounded === value
}
