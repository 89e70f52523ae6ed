// Where to go on after a syntax error. The signs of a broken statement cannot be trusted, so this
// goes by the layout, as a reader does. In doubt it skips too much: an error that shows only in
// the next run does less harm than one that is none.
import { lineAt, startOfLine, type Span } from './lines.ts'
import type { TermReader } from './terms.ts'
import { DIRECTIVES, isOneOf, type Token } from './tokens.ts'

interface Source {
  readonly tokens: readonly Token[]
  readonly lineStarts: readonly number[]
  readonly terms: TermReader
}

/**
 * The index of the token that starts the statement after the broken one at `start`. It may lie
 * before the error, since a missing "." is only noticed some way into the next statement.
 */
export function findNextStatement(source: Source, start: number, earlier?: Span): number {
  const { tokens, lineStarts, terms } = source
  const lineOf = (offset: number): number => lineAt(lineStarts, offset)
  const columnOf = (span: Span | undefined): number =>
    span ? span.start - startOfLine(lineStarts, lineOf(span.start)) : Infinity
  const margin = Math.min(columnOf(tokens[start]), columnOf(earlier))

  function startsStatement(previous?: Token, token?: Token, next?: Token): boolean {
    if (!previous || !token || !next) return true
    if (terms.isAttribute(token)) return false
    const startsLine = lineOf(previous.end) < lineOf(token.start)
    const followsDot = previous.type === '.'
    const isName = isOneOf(token, 'prefixed', 'IRI')
    const isTyped = next.type === 'abbreviation'
    if (isOneOf(token, ...DIRECTIVES) || (isName && isTyped)) return startsLine || followsDot
    if (!startsLine || columnOf(token) > margin) return false
    if (!isName) return token.type === 'unreadable' && isTyped
    return followsDot || (terms.isAttribute(next) && lineOf(next.start) === lineOf(token.end))
  }

  let index = start + 1
  while (!startsStatement(tokens[index - 1], tokens[index], tokens[index + 1])) index++
  return index
}

/**
 * Whether a long text lacks a `"""`, and has taken in the attributes after it. From there on,
 * texts are read as Turtle and Turtle as texts.
 */
export const hasSwappedQuotes = (broken: readonly Token[], text: string): boolean =>
  broken.some(
    ({ type, start, end }) =>
      (type === 'literal' || type === 'unreadable') &&
      /^("""|''')[^]*\n\s*[sb]amm(-c)?:\w/.test(text.slice(start, end)),
  )
