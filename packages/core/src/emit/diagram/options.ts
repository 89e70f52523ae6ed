import { oneOf, oneOrSeveral, type Checks } from '../../diagnostics/option-checks.ts'

export type DiagramFormat = 'svg' | 'png' | 'dot'

/**
 * `full` has a box for every element. `compact` has one for each Entity, which lists its Properties
 * and their types.
 */
export type DiagramLevel = 'full' | 'compact'

export interface DiagramOptions {
  /** Default: `'svg'`. */
  readonly format?: DiagramFormat | readonly DiagramFormat[]
  /** Default: `'full'`. */
  readonly level?: DiagramLevel
}

export const diagramChecks: Checks<DiagramOptions> = {
  format: oneOrSeveral(oneOf('svg', 'png', 'dot')),
  level: oneOf('full', 'compact'),
}
