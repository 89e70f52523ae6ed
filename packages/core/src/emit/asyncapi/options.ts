import type { Checks } from '../option-checks.ts'

export type AsyncApiOptions = object

export const asyncapiChecks: Checks<AsyncApiOptions> = {}
