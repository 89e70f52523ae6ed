import type { Location } from '../diagnostics/diagnostic.ts'
import { lineAt, locationIn, skip, startOfLine, type Span } from './lines.ts'
import type { Pair, TermSyntax, TurtleTree } from './syntax.ts'

/** Both ends count. */
interface Lines {
  readonly firstLine: number
  readonly lastLine: number
}

/** A comment such as `# samm-ignore naming, undocumented -- a reason`, and the lines it covers. */
export interface IgnoreComment extends Lines {
  /** `samm-ignore` or `samm-ignore-file`, unless it is misspelt. */
  readonly keyword: string
  readonly location: Location
  readonly names: readonly IgnoredName[]
}

/** The name of a rule, or a code. */
export interface IgnoredName {
  readonly name: string
  readonly location: Location
}

export const IGNORE_HERE = 'samm-ignore'
export const IGNORE_IN_FILE = 'samm-ignore-file'

const KEYWORD = /^#+\s*(samm-ignore[\w-]*):?/
const START_OF_REASON = /\s--|$/
const WHOLE_FILE: Lines = { firstLine: 1, lastLine: Infinity }

/** For each line on which something starts, the line on which the longest such thing ends. */
function findLastLines({ statements, lineStarts }: TurtleTree): Map<number, number> {
  const lastLines = new Map<number, number>()

  function add({ start, end }: Span): void {
    const first = lineAt(lineStarts, start)
    lastLines.set(first, Math.max(lineAt(lineStarts, end), lastLines.get(first) ?? 0))
  }

  function addTerm(term: TermSyntax): void {
    add(term)
    if (term.kind === 'anonymous') term.pairs.forEach(addPair)
    if (term.kind === 'list') term.items.forEach(addTerm)
  }

  function addPair({ predicate, objects }: Pair): void {
    add({ start: predicate.start, end: (objects.at(-1) ?? predicate).end })
    objects.forEach(addTerm)
  }

  for (const statement of statements) {
    add(statement)
    if (statement.kind === 'block') statement.pairs.forEach(addPair)
  }
  return lastLines
}

/** The comment's own line if that has Turtle too, or else the next line that has. */
function findTargetLine({ text, lineStarts }: TurtleTree, comment: Span): number {
  const line = lineAt(lineStarts, comment.start)
  const before = text.slice(startOfLine(lineStarts, line), comment.start)
  if (before.trim()) return line
  let offset = comment.start
  while (text[offset] === '#') offset = skip(/#[^\r\n]*\s*/y, text, offset)
  return lineAt(lineStarts, offset)
}

export function readIgnoreComments(tree: TurtleTree, path: string): IgnoreComment[] {
  const { text, lineStarts, comments } = tree
  if (!text.includes(IGNORE_HERE)) return []
  const lastLines = findLastLines(tree)

  function linesCoveredBy(comment: Span): Lines {
    const firstLine = findTargetLine(tree, comment)
    return { firstLine, lastLine: lastLines.get(firstLine) ?? firstLine }
  }

  function readNames({ start, end }: Span): IgnoredName[] {
    const [list = ''] = text.slice(start, end).split(START_OF_REASON)
    return [...list.matchAll(/[^\s,]+/g)].map(({ 0: name, index }) => {
      const span = { start: start + index, end: start + index + name.length }
      return { name, location: locationIn(path, lineStarts, span) }
    })
  }

  return comments.flatMap((comment) => {
    const [opening, keyword] = KEYWORD.exec(text.slice(comment.start, comment.end)) ?? []
    if (!opening || !keyword) return []
    return {
      keyword,
      location: locationIn(path, lineStarts, comment),
      names: readNames({ start: comment.start + opening.length, end: comment.end }),
      ...(keyword === IGNORE_IN_FILE ? WHOLE_FILE : linesCoveredBy(comment)),
    }
  })
}
