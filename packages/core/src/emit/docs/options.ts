import type { Checks } from '../option-checks.ts'

export type DocsOptions = object

export const docsChecks: Checks<DocsOptions> = {}
