import type { DiagramLevel } from '../diagram/options.ts'
import type { Endings } from '../definition.ts'
import {
  aBoolean,
  aListOf,
  anObject,
  aString,
  oneOf,
  type Checks,
} from '../../diagnostics/option-checks.ts'

export interface DocsOptions {
  /** Your own CSS, as text. It comes after ours, so its rules win. */
  readonly css?: string
  /** The level of the page's diagram, or `false` for none. Default: `'compact'`. */
  readonly diagram?: DiagramLevel | false
  /** The heading of `index.html`. Default: `'Aspect Models'`. */
  readonly title?: string
}

/** What else is written to the output folder, for a page's links. A build fills this in. */
export interface DocsContext {
  /** The paths of the Aspect's other files, relative to the output folder. */
  readonly artifacts?: readonly string[]
  /** The text of the link for each ending. Default: those of the built-in emitters. */
  readonly endings?: Endings
  /** There is an `index.html` at the top of the output folder. */
  readonly index?: boolean
}

export const DEFAULT_TITLE = 'Aspect Models'

export const docsChecks: Checks<DocsOptions> = {
  css: aString,
  diagram: oneOf('full', 'compact', false),
  title: aString,
}

export const contextChecks: Checks<DocsContext> = {
  artifacts: aListOf('a list of paths', aString.test),
  endings: anObject,
  index: aBoolean,
}
