import { loadN3Lexer, type N3Token } from '@samm/host/libraries.cjs'
import type { Span } from './lines.ts'

export interface Token extends Span {
  /** n3's name for it, or `unreadable` for the text at which the lexer gave up. */
  readonly type: string
  readonly value: string
  readonly prefix: string
}

/** The tokens of `text`, comments too. The last one is `eof` or `unreadable`. */
export function tokensOf(text: string, lineStarts: readonly number[]): Token[] {
  const Lexer = loadN3Lexer()
  let tokens: N3Token[]
  try {
    tokens = new Lexer({ n3: false, comments: true }).tokenize(text)
  } catch (error) {
    return tokensBefore(error as LexerError, text, lineStarts)
  }
  for (const token of tokens) {
    token.start += lineStarts[token.line - 1]!
    token.end += lineStarts[(token.endLine ?? token.line) - 1]!
  }
  return tokens
}

type LexerError = Error & { context?: { previousToken?: N3Token } }

/** The lexer keeps nothing when it fails, and an earlier fault in the grammar may be the cause. So read up to its last token again. */
function tokensBefore(
  { context }: LexerError,
  text: string,
  lineStarts: readonly number[],
): Token[] {
  const last = context?.previousToken
  const readEnd = last ? lineStarts[(last.endLine ?? last.line) - 1]! + last.end : 0
  const read = last ? tokensOf(`${text.slice(0, readEnd)} `, lineStarts).slice(0, -1) : []
  const next = /(?:[ \t\r\n]|#.*)*([^ \t\r\n]*)/dy
  next.lastIndex = readEnd
  const [start, end] = next.exec(text)!.indices![1]!
  return [...read, { type: 'unreadable', value: text.slice(start, end), prefix: '', start, end }]
}
