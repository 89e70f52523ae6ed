import type { Location } from '@samm/core/diagnostics/diagnostic.ts'

export function placeAt(path: string, text: string, offset: number, length = 1): Location {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/)
  const [line, column] = [lines.length, lines.at(-1)!.length + 1]
  return { path, line, column, endLine: line, endColumn: column + length }
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//
const TOKEN = new RegExp(
  `(${STRING_OR_COMMENT.source}|[\\p{L}_$][\\p{L}\\p{N}_$]*)(\\s*:)?|[{}]`,
  'gu',
)

/** Where an option such as `emit.schema` is written as a key, in JSON or in an object literal. A computed option has no place. */
export function placeOfOption(path: string, text: string, option: string): Location | undefined {
  const open: (string | undefined)[] = []
  let key: string | undefined
  for (const { 0: token, 1: word, 2: colon, index } of text.matchAll(TOKEN)) {
    if (token === '{') open.push(key)
    if (token === '}') open.pop()
    key = colon && word!.replace(/^["']|["']$/g, '')
    if (key && [...open.filter(Boolean), key].join('.') === option)
      return placeAt(path, text, index, word!.length)
  }
  return undefined
}
