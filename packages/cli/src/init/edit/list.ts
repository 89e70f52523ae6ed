// Adds an item to an array or object in JavaScript or JSON. The parser only says where things are,
// and the text is spliced, since every printer would move comments or change the layout.

export interface Span {
  readonly start: number
  readonly end: number
}

/** From the opening bracket to the closing one. */
export interface List extends Span {
  readonly items: readonly Span[]
}

export function insertAt(text: string, offset: number, addition: string): string {
  return text.slice(0, offset) + addition + text.slice(offset)
}

export const lineEndOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n')

/** One level of indentation. A line of a block comment, which starts with a star, does not tell. */
export const indentUnitOf = (text: string): string => /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  '

function indentationAt(text: string, offset: number): string {
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? ''
}

const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g

/** The offset after the spaces, commas and comments that follow `offset` on its line. */
export function skipRestOfLine(text: string, offset: number): number {
  const rest = /^(?:[ \t]*(?:,|\/\*[^]*?\*\/|\/\/.*))*/.exec(text.slice(offset))?.[0] ?? ''
  return offset + rest.length
}

function onNewLine(text: string, item: string, indentation: string): string {
  return `\n${item}`.replaceAll('\n', lineEndOf(text) + indentation)
}

function fillEmptyList(text: string, { start, end }: List, item: string): string {
  const inside = text.slice(start + 1, end - 1)
  const isArray = text[start] === '['
  if (isArray && !inside.includes('\n')) return insertAt(text, start + 1, item)
  const outer = indentationAt(text, start)
  const line = onNewLine(text, item, outer + indentUnitOf(text))
  const closing = inside.includes('\n') ? '' : lineEndOf(text) + outer
  return insertAt(text, skipRestOfLine(text, start + 1), line + closing)
}

/** Puts the item last, on a line of its own if the last item has one. */
export function appendItem(text: string, list: List, item: string): string {
  const last = list.items.at(-1)
  if (!last) return fillEmptyList(text, list, item)
  const previousEnd = list.items.at(-2)?.end ?? list.start
  const hasOwnLine = text.slice(previousEnd, last.start).includes('\n')
  if (!hasOwnLine) return insertAt(text, last.end, `, ${item.replace(/\n\s*/g, ' ')}`)

  const after = text.slice(last.end, list.end - 1)
  const isCommaLater = /^\s*\n\s*,/.test(after.replace(COMMENTS, ''))
  const line = onNewLine(text, item, indentationAt(text, last.start))
  if (isCommaLater) return insertAt(text, last.end, `,${line}`)
  const offset = skipRestOfLine(text, last.end)
  const hasTrailingComma = after.replace(COMMENTS, '').includes(',')
  if (hasTrailingComma) return insertAt(text, offset, `${line},`)
  return insertAt(insertAt(text, offset, line), last.end, ',')
}
