import { aNumber, anyOf, aString, type Checks } from '../../diagnostics/option-checks.ts'

export interface SampleOptions {
  /** Another seed gives other values for the Properties without an example. Default: `0`. */
  readonly seed?: number | string
}

export const sampleChecks: Checks<SampleOptions> = { seed: anyOf(aNumber, aString) }
