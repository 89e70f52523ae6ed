import type { Diagnostic, Location } from '@samm/core/diagnostics/diagnostic.ts'
import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'

export const locationAt = (path: string, text: string, start: number, length: number): Location =>
  locationIn(path, lineStartsOf(text), { start, end: start + length })

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\//
const TOKEN = new RegExp(
  `(${STRING_OR_COMMENT.source}|[\\p{L}_$][\\p{L}\\p{N}_$]*)(\\s*:)?|[{}]`,
  'gu',
)

/**
 * Where an option such as `emit.schema` is written as a key, in JSON or in an object literal. A
 * computed option has no location.
 */
export function locateOption(path: string, text: string, option: string): Location | undefined {
  const openKeys: (string | undefined)[] = []
  let key: string | undefined
  for (const match of text.matchAll(TOKEN)) {
    const [token, word = '', colon] = match
    if (token === '{') openKeys.push(key)
    if (token === '}') openKeys.pop()
    key = colon ? word.replace(/^["']|["']$/g, '') : undefined
    if (key && [...openKeys.filter(Boolean), key].join('.') === option)
      return locationAt(path, text, match.index, word.length)
  }
  return undefined
}

function optionAtFault(fault: Diagnostic): string | undefined {
  if (fault.rule === 'duplicate-emitter') return 'emitters'
  if (fault.rule !== 'unknown-option' && fault.rule !== 'invalid-option') return undefined
  // An entry of a list, as in `emitters[0].name`, is shown at the list.
  return fault.data.option.replace(/\[.*/, '')
}

/** Points the faults of a configuration's options at their lines. */
export function locateFaults(
  faults: readonly Diagnostic[],
  path: string,
  text: string,
): Diagnostic[] {
  return faults.map((fault) => {
    const option = optionAtFault(fault)
    const location = option ? locateOption(path, text, option) : undefined
    return { ...fault, path, ...location }
  })
}

/** The first line in the error's stack that lies in one of `paths`. */
export function locateThrow(error: unknown, paths: readonly string[]): Location | undefined {
  if (!(error instanceof Error)) return undefined
  for (const frame of error.stack?.split('\n') ?? []) {
    for (const path of paths) {
      const [, afterPath = ''] = frame.replaceAll('\\', '/').split(path.replaceAll('\\', '/'))
      const [, line, column] = /^:(\d+):(\d+)/.exec(afterPath) ?? []
      if (!line) continue
      // A syntax error counts columns from 0. Transpiled code keeps only the lines.
      const isSyntaxError = error.message.startsWith('ParseError')
      return { path, line: Number(line), column: isSyntaxError ? Number(column) + 1 : 1 }
    }
  }
  return undefined
}
