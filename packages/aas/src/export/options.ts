import type { Checks } from '@samm/core/emit/option-checks.ts'

export type AasOptions = object

export const aasChecks: Checks<AasOptions> = {}
