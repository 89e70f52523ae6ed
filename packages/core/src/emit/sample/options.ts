import type { Checks } from '../option-checks.ts'

export type SampleOptions = object

export const sampleChecks: Checks<SampleOptions> = {}
