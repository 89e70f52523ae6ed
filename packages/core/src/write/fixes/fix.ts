import type { Location } from '../../diagnostics/diagnostic.ts'
import { startOfLine } from '../../parse/lines.ts'
import type { TurtleTree } from '../../parse/syntax.ts'
import type { Token } from '../../parse/tokens.ts'
import type { Edit } from '../edits.ts'

/** One way to put a diagnostic right, within its own file. */
export interface Fix {
  /** Such as `Change to samm:description`. */
  readonly title: string
  readonly edits: readonly Edit[]
  /** Nothing else can be meant, and nothing is made up. So it may be applied unseen. */
  readonly isSafe: boolean
}

/** The file that is fixed. It may have syntax errors. */
export interface FaultyFile {
  readonly path: string
  readonly tree: TurtleTree
  readonly tokens: readonly Token[]
  /** The URNs that other models define. */
  readonly defined?: () => Iterable<string>
}

export const offsetOf = (
  { lineStarts }: TurtleTree,
  { line = 1, column = 1 }: Partial<Location>,
): number => startOfLine(lineStarts, line) + column - 1

export const insertion = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
})
