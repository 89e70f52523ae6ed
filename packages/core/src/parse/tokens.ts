import { loadN3Lexer, type N3Token } from '@samm/host/libraries.cjs'
import { skip, startOfLine, type Span } from './lines.ts'

export interface Token extends Span {
  /** n3's name for it, or `unreadable` for the text at which the lexer gave up. */
  readonly type: string
  readonly value: string
  readonly prefix: string
}

type LexerError = Error & { context?: { previousToken?: N3Token } }

const endOf = ({ line, endLine = line, end }: N3Token, lineStarts: readonly number[]): number =>
  startOfLine(lineStarts, endLine) + end

/** The tokens of `text`, comments too. The last one is `eof` or `unreadable`. */
export function tokenise(text: string, lineStarts: readonly number[]): Token[] {
  const Lexer = loadN3Lexer()
  let tokens: N3Token[]
  try {
    tokens = new Lexer({ n3: false, comments: true }).tokenize(text)
  } catch (error) {
    return tokeniseUpTo(error as LexerError, text, lineStarts)
  }
  for (const token of tokens) {
    token.start += startOfLine(lineStarts, token.line)
    token.end = endOf(token, lineStarts)
  }
  return tokens
}

/**
 * The lexer keeps nothing when it fails, and an earlier fault in the grammar may be the cause. So
 * the text is read again, up to the lexer's last token.
 */
function tokeniseUpTo(error: LexerError, text: string, lineStarts: readonly number[]): Token[] {
  const last = error.context?.previousToken
  const readEnd = last ? endOf(last, lineStarts) : 0
  const read = last ? tokenise(`${text.slice(0, readEnd)} `, lineStarts).slice(0, -1) : []
  const start = skip(/(?:[ \t\r\n]|#.*)*/y, text, readEnd)
  const end = skip(/[^ \t\r\n]*/y, text, start)
  return [...read, { type: 'unreadable', value: text.slice(start, end), prefix: '', start, end }]
}
