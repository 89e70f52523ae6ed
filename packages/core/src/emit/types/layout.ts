const WIDTH = 110

function fitsOneLine(items: readonly string[]): boolean {
  const width = items.reduce((sum, item) => sum + item.length + 2, 0)
  return width <= WIDTH && !items.some((item) => item.includes('\n'))
}

const indentLaterLines = (text: string): string => text.replaceAll('\n', '\n  ')

function onLines(items: readonly string[], separator: string): string {
  const lines = items.map((item) => `  ${indentLaterLines(item)}${separator}\n`)
  return `\n${lines.join('')}`
}

export function braces(items: readonly string[], separator: ',' | ';'): string {
  if (!items.length) return '{}'
  if (fitsOneLine(items)) return `{ ${items.join(`${separator} `)} }`
  return `{${onLines(items, separator)}}`
}

export const brackets = (items: readonly string[]): string =>
  `[${fitsOneLine(items) ? items.join(', ') : onLines(items, ',')}]`

/** The last argument may take several lines, while the others stay beside the function's name. */
export function call(callee: string, leading: readonly string[], last: string): string {
  if (fitsOneLine(leading)) return `${callee}(${leading.join(', ')}, ${last})`
  return `${callee}(${onLines([...leading, last], ',')})`
}

export function unionOf(types: readonly string[]): string {
  if (fitsOneLine(types)) return types.join(' | ')
  return types.map((type) => `\n  | ${indentLaterLines(type)}`).join('')
}
