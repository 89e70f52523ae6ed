import type { Checks } from '../../diagnostics/option-checks.ts'

export type ValidatorOptions = object

export const validatorChecks: Checks<ValidatorOptions> = {}
