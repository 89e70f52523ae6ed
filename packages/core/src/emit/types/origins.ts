import type { Location } from '../../diagnostics/diagnostic.ts'
import type { Statement } from './statements.ts'

/** Ties a position in printed declarations to the model. A declaration map is made of these. */
export interface Origin {
  /** Lines and columns start at 0. */
  readonly line: number
  readonly column: number
  /** Missing for what no file defines, such as a built-in element. */
  readonly place?: Location
}

export interface Declarations {
  readonly text: string
  /** In the order of the text. */
  readonly origins: readonly Origin[]
}

const BEFORE_NAME = /^(export )?(declare )?(import|interface|type|const) /
// A line of a comment, or a later line of a member's type, starts with something else.
const BEFORE_KEY = /^ {2}(readonly )?(?=[\w$'])/

/**
 * The origins within the printed `lines` of a statement, which start at `firstLine`. An editor
 * takes the next origin for a position that has none, so the end of each declaration gets one too.
 */
export function findOrigins(
  statement: Statement,
  lines: readonly string[],
  firstLine: number,
): Origin[] {
  const origins: Origin[] = []
  const members = [...(statement.properties ?? [])]
  for (const [index, text] of lines.entries()) {
    const line = firstLine + index
    const beforeName = BEFORE_NAME.exec(text)?.[0]
    if (beforeName) origins.push({ line, column: beforeName.length, place: statement.place })

    const beforeKey = members.length ? BEFORE_KEY.exec(text)?.[0] : undefined
    if (beforeKey) {
      const place = members.shift()?.place
      origins.push({ line, column: beforeKey.length, place }, { line, column: text.length, place })
    }
    if (index === lines.length - 1)
      origins.push({ line, column: text.length, place: statement.place })
  }
  return origins
}
