import type { Check, Checks } from '../../diagnostics/option-checks.ts'

export interface TableOptions {
  /** How many times an Entity is unfolded inside itself. Default: `0`. */
  readonly recursionDepth?: number
}

export const aWholeNumber = (min: number, max: number): Check => ({
  expects: `a whole number from ${min} to ${max}`,
  test: (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
})

export const tableChecks: Checks<TableOptions> = { recursionDepth: aWholeNumber(0, 20) }
