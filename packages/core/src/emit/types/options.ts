import type { Checks } from '../option-checks.ts'

export type TypesOptions = object

export const typesChecks: Checks<TypesOptions> = {}
