import { loadN3Lexer, type N3Token } from '@samm/host/libraries.cjs'
import { lineAt, skip, startOfLine, type Span } from './lines.ts'

export interface Token extends Span {
  /** n3's name for it, or `unreadable` for the text at which the lexer gave up. */
  readonly type: string
  readonly value: string
  readonly prefix: string
}

type LexerError = Error & { context?: { previousToken?: N3Token } }

/** A text with more unreadable words than this is no model, and the rest of it is left unread. */
const MOST_UNREADABLE = 1000

/** A faulty text reaches to its closing `"""`, or else to the end of its line. */
const FAULTY_TEXT = /"""[^]*?"""|'{3}[^]*?'{3}|["'].*/y

export const DIRECTIVES = ['@prefix', '@base', 'PREFIX', 'BASE']

export const isOneOf = (token: Token | undefined, ...types: readonly string[]): boolean =>
  types.includes(token?.type ?? '')

/** The tokens of `text`, comments too. The last one is `eof`. */
export function tokenise(text: string, lineStarts: readonly number[]): Token[] {
  const runs: Token[][] = []
  let offset = 0
  while (runs.length < MOST_UNREADABLE) {
    const run = tokeniseFrom(text, offset, lineStarts)
    runs.push(run)
    const last = run.at(-1)
    if (last?.type !== 'unreadable') return runs.length === 1 ? run : runs.flat()
    offset = Math.max(last.end, skip(FAULTY_TEXT, text, last.start))
  }
  const end = text.length
  return [...runs.flat(), { type: 'eof', value: '', prefix: '', start: end, end }]
}

/** The tokens from `offset` on. The last one is `eof` or `unreadable`. */
function tokeniseFrom(text: string, offset: number, lineStarts: readonly number[]): Token[] {
  const linesBefore = lineAt(lineStarts, offset) - 1
  const startOf = (line: number): number =>
    line === 1 ? offset : startOfLine(lineStarts, linesBefore + line)
  const endOf = ({ line, endLine = line, end }: N3Token): number => startOf(endLine) + end

  const Lexer = loadN3Lexer()
  let tokens: N3Token[]
  try {
    tokens = new Lexer({ n3: false, comments: true }).tokenize(text.slice(offset))
  } catch (error) {
    // The lexer keeps nothing when it fails. So the text is read again, up to its last token.
    const last = (error as LexerError).context?.previousToken
    const readEnd = last ? endOf(last) : offset
    const read = last ? tokeniseFrom(`${text.slice(0, readEnd)} `, offset, lineStarts) : []
    return [...read.slice(0, -1), ...readUnreadable(text, readEnd)]
  }
  for (const token of tokens) {
    token.end = endOf(token)
    token.start += startOf(token.line)
  }
  return tokens
}

/** The comments after `offset`, and the word after them at which the lexer gave up. */
function readUnreadable(text: string, offset: number): Token[] {
  const tokens: Token[] = []
  for (let end = offset; ;) {
    const start = skip(/[ \t\r\n]*/y, text, end)
    const isComment = text[start] === '#'
    end = skip(isComment ? /[^\r\n]*/y : /[^ \t\r\n]*/y, text, start)
    const type = isComment ? 'comment' : 'unreadable'
    tokens.push({ type, value: text.slice(start, end), prefix: '', start, end })
    if (!isComment) return tokens
  }
}
