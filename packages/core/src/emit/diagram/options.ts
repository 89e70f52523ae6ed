import type { Checks } from '../option-checks.ts'

export type DiagramOptions = object

export const diagramChecks: Checks<DiagramOptions> = {}
