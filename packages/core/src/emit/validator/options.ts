import type { Checks } from '../option-checks.ts'

export type ValidatorOptions = object

export const validatorChecks: Checks<ValidatorOptions> = {}
