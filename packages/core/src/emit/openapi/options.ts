import type { Checks } from '../option-checks.ts'

export type OpenApiOptions = object

export const openapiChecks: Checks<OpenApiOptions> = {}
