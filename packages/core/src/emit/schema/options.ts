import type { Checks } from '../option-checks.ts'

export type SchemaOptions = object

export const schemaChecks: Checks<SchemaOptions> = {}
