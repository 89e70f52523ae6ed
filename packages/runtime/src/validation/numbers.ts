/** Whether a number has at most so many digits before and after its point. */
export function fitsFixedPoint(value: number, integer: number, scale: number): boolean {
  const rounded = Number(value.toFixed(Math.min(scale, 100)))
  return Math.abs(value) < 10 ** integer && rounded === value
}
