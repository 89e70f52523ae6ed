import type { SqlColumn } from './dialect.ts'

const TEXT = String.raw`'(?:[^'\\]|\\.|'')*'`
const NAME = '`[^`]+`|"[^"]+"|[^\\s`"]+'
const COLUMN = new RegExp(
  String.raw`^(${NAME})\s+(.+?)(\s+NOT\s+NULL)?(?:\s+COMMENT\s+(${TEXT}))?$`,
  'is',
)
const INNERMOST_BRACKETS = /\([^()<>;']*\)|<[^()<>;']*>|\[\d*\]/g
/** Words that stand where a type should, or in the wrong order. */
const MISPLACED = /\b(NOT|NULL|COMMENT)\b/i

/** Only the form is checked, since a database has more types than we could list. */
function isType(text: string): boolean {
  let outside = text.replace(new RegExp(TEXT, 'g'), '')
  while (outside.search(INNERMOST_BRACKETS) >= 0) outside = outside.replace(INNERMOST_BRACKETS, '')
  return /^[a-z][\w ]*$/i.test(outside) && !MISPLACED.test(outside)
}

function readEscape(escape: string): string {
  return escape === '\\n' ? '\n' : escape.slice(1)
}

/** Reads `name TYPE [NOT NULL] [COMMENT 'text']`. */
export function parseCustomColumn(definition: string): SqlColumn | undefined {
  const [, name, type, notNull, comment] = COLUMN.exec(definition.trim()) ?? []
  if (!name || !type || !isType(type)) return undefined
  return {
    name: name.replace(/^[`"]|[`"]$/g, '').toLowerCase(),
    type,
    required: notNull !== undefined,
    comment: comment?.slice(1, -1).replace(/\\.|''/gs, readEscape),
  }
}
