import {
  diagnostic,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '../diagnostics/diagnostic.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import type { SyntaxData } from '../diagnostics/rules/loading.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { lineAt, lineStartsOf, locationIn, startOfLine, type Span } from './lines.ts'
import { otherFormatOf } from './other-formats.ts'
import { findNextStatement, hasSwappedQuotes } from './recovery.ts'
import { salvageStatement } from './salvage.ts'
import type { Expectation, SyntaxFault } from './slips/context.ts'
import { nameSlip } from './slips/index.ts'
import type {
  Block,
  Directive,
  IriSyntax,
  LiteralSyntax,
  Pair,
  TermSyntax,
  TurtleTree,
} from './syntax.ts'
import { isSuffixOf, TermReader, usualNamespaceOf } from './terms.ts'
import { DIRECTIVES, tokenise, type Token } from './tokens.ts'

/** More errors in one file would help nobody. */
const MOST_ERRORS = 50
const TERM_STARTS = ['prefixed', 'literal', 'IRI', 'blank', '[', '(']

/** Ends the words "Expected ...". */
const WORDING: Readonly<Record<Expectation, string>> = {
  element: 'an element',
  attribute: 'an attribute',
  value: 'a value',
  'list member': 'a list member or ")"',
  'end of statement': '";" or "."',
  'end of node': '";" or "]"',
  prefix: 'a prefix with its colon',
  IRI: 'an IRI in angle brackets',
  'end of directive': '"."',
}

/**
 * Parses Turtle into a tree with offsets. The tokens are n3's. The grammar is ours, because n3's
 * parser gives no place for a term, forgets how it was written, and refuses `"x"^^rdf:langString`,
 * which published models contain.
 */
export function parseTurtle(text: string, path: string): Result<TurtleTree> {
  const { tree, errors, warnings } = parseTolerantly(text, path)
  return errors.length ? failure(errors) : success(tree, warnings)
}

export interface TolerantParse {
  /** With errors, it serves an editor, and nothing may be built or rewritten from it. */
  readonly tree: TurtleTree
  /** Without the comments. The last one is `eof`. */
  readonly tokens: readonly Token[]
  /** One for each broken statement, and one for each prefix that is not declared. */
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
}

/** Reads on after a syntax error, so that a half-typed file still gives its other statements. */
export function parseTolerantly(text: string, path: string): TolerantParse {
  const parsed = new Parser(text, path).parse()
  const format = parsed.errors.length ? otherFormatOf(text) : undefined
  if (!format) return parsed
  const location = { path, line: 1, column: 1 }
  return { ...parsed, errors: [diagnostic('not-turtle', { format }, location)] }
}

/** Ends the statement that is being read. Its diagnostic is already noted. */
class BrokenStatement extends Error {}

class Parser {
  readonly #errors: Diagnostic[] = []
  readonly #warnings: Diagnostic[] = []
  readonly #text: string
  readonly #path: string
  readonly #lineStarts: number[]
  readonly #tokens: Token[] = []
  readonly #comments: Span[] = []
  readonly #statements: (Directive | Block)[] = []
  readonly #terms = new TermReader()
  readonly #unknownPrefixes = new Set<string>()
  readonly #openBrackets: Token[] = []
  /** Something could not be made out at all, and may be meant to declare a prefix. */
  #mayLackDeclaration = false
  #isReporting = true
  #position = 0
  #statementStart = 0

  constructor(text: string, path: string) {
    this.#text = text
    this.#path = path
    this.#lineStarts = lineStartsOf(text)
    for (const token of tokenise(text, this.#lineStarts)) {
      if (token.type === 'comment') this.#comments.push({ start: token.start, end: token.end })
      else this.#tokens.push(token)
    }
  }

  parse(): TolerantParse {
    while (this.#next.type !== 'eof') {
      this.#statementStart = this.#position
      try {
        const isDirective = DIRECTIVES.includes(this.#next.type)
        this.#statements.push(isDirective ? this.#parseDirective() : this.#parseBlock())
      } catch (error) {
        if (!(error instanceof BrokenStatement)) throw error
        this.#recover()
      }
    }
    const tree = {
      text: this.#text,
      lineStarts: this.#lineStarts,
      statements: this.#statements,
      comments: this.#comments,
    }
    return { tree, tokens: this.#tokens, errors: this.#errors, warnings: this.#warnings }
  }

  /** Keeps what can be made out of the broken statement, and goes to the next one. */
  #recover(): void {
    const start = this.#statementStart
    const source = { tokens: this.#tokens, lineStarts: this.#lineStarts, terms: this.#terms }
    const earlier = this.#statements.at(-1)
    this.#position = findNextStatement(source, start, earlier)
    this.#openBrackets.length = 0

    const broken = this.#tokens.slice(start, this.#position)
    if (hasSwappedQuotes(broken, this.#text)) this.#isReporting = false
    const salvaged = salvageStatement(broken, this.#terms, earlier)
    if (salvaged && salvaged.start === earlier?.start) this.#statements.pop()
    if (salvaged) this.#statements.push(salvaged)
    else this.#mayLackDeclaration = true
  }

  /** No rule takes the last token, `eof`, so there always is a next one. */
  get #next(): Token {
    return this.#tokens[this.#position] as Token
  }

  #advance(): Token {
    const token = this.#next
    this.#position++
    return token
  }

  #take(type: string): Token | undefined {
    return this.#next.type === type ? this.#advance() : undefined
  }

  #expect(type: string, expected: Expectation): Token {
    return this.#take(type) ?? this.#failUnexpected(expected)
  }

  #parseDirective(): Directive {
    const { type, start } = this.#advance()
    const kind = /prefix/i.test(type) ? 'prefix' : 'base'
    const prefix = kind === 'prefix' ? this.#expect('prefix', 'prefix').value : ''
    const iri = this.#parseIri(this.#expect('IRI', 'IRI'))
    this.#terms.declare({ kind, prefix, iri })
    const end = type.startsWith('@') ? this.#endDirective(type, iri) : iri.end
    return { kind, prefix, iri, start, end }
  }

  /** ESMF does without the dot, and published models lack it. */
  #endDirective(keyword: string, iri: Span): number {
    const { type } = this.#next
    const startsStatement =
      type === 'eof' || DIRECTIVES.includes(type) || TERM_STARTS.includes(type)
    if (!startsStatement) return this.#expect('.', 'end of directive').end
    const location = locationIn(this.#path, this.#lineStarts, iri)
    this.#warnings.push(diagnostic('missing-dot', { keyword }, location))
    return iri.end
  }

  #parseBlock(): Block {
    const subject = this.#next.type === 'literal' ? undefined : this.#parseTerm('element')
    if (!subject || subject.kind === 'literal') return this.#failUnexpected('element')
    const pairs = this.#parsePairs()
    const saysSomething = subject.kind === 'anonymous' && subject.pairs.length > 0
    if (!pairs.length && !saysSomething) this.#failUnexpected('attribute')
    const { end } = this.#expect('.', 'end of statement')
    return { kind: 'block', subject, pairs, start: subject.start, end }
  }

  #parsePairs(): Pair[] {
    const pairs: Pair[] = []
    for (let predicate = this.#parsePredicate(); predicate; predicate = this.#parsePredicate()) {
      const objects = [this.#parseTerm('value')]
      while (this.#take(',')) objects.push(this.#parseTerm('value'))
      pairs.push({ predicate, objects })
      if (!this.#take(';')) break
      // Turtle allows any number of semicolons.
      while (this.#next.type === ';') this.#advance()
    }
    return pairs
  }

  #parsePredicate(): IriSyntax | undefined {
    const token = this.#take('abbreviation') ?? this.#take('prefixed') ?? this.#take('IRI')
    return token && this.#parseIri(token)
  }

  #parseTerm(expected: Expectation): TermSyntax {
    if (!TERM_STARTS.includes(this.#next.type)) this.#failUnexpected(expected)
    const token = this.#advance()
    switch (token.type) {
      case 'literal':
        return this.#parseLiteral(token)
      case 'blank':
        return { kind: 'label', label: token.value, start: token.start, end: token.end }
      case '[':
      case '(':
        return this.#parseBrackets(token)
      default:
        return this.#parseIri(token)
    }
  }

  #parseBrackets(bracket: Token): TermSyntax {
    this.#openBrackets.push(bracket)
    if (this.#openBrackets.length > LIMITS.nesting) {
      this.#fail('limit', { what: 'The nesting of brackets', limit: LIMITS.nesting }, bracket)
    }
    const term = bracket.type === '[' ? this.#parseAnonymous(bracket) : this.#parseList(bracket)
    this.#openBrackets.pop()
    return term
  }

  #parseAnonymous({ start }: Token): TermSyntax {
    const pairs = this.#parsePairs()
    const { end } = this.#expect(']', 'end of node')
    return { kind: 'anonymous', pairs, start, end }
  }

  #parseList({ start }: Token): TermSyntax {
    const items: TermSyntax[] = []
    while (this.#next.type !== ')') items.push(this.#parseTerm('list member'))
    return { kind: 'list', items, start, end: this.#advance().end }
  }

  #parseLiteral(token: Token): LiteralSyntax {
    const suffix = isSuffixOf(token, this.#next) ? this.#advance() : undefined
    if (suffix) this.#checkPrefix(suffix)
    return this.#terms.readLiteral(token, suffix)
  }

  #parseIri(token: Token): IriSyntax {
    this.#checkPrefix(token)
    return this.#terms.readIri(token)
  }

  #checkPrefix(token: Token): void {
    const { type, prefix } = token
    if (type !== 'prefixed' && type !== 'type') return
    if (this.#terms.isDeclared(prefix) || this.#unknownPrefixes.has(prefix)) return
    if (this.#mayLackDeclaration || !this.#isReporting) return
    this.#unknownPrefixes.add(prefix)
    const [suggestion] = nearest(prefix, this.#terms.prefixes)
    this.#report('unknown-prefix', { prefix, usual: usualNamespaceOf(prefix), suggestion }, token)
  }

  #failUnexpected(expected: Expectation): never {
    if (!this.#isReporting || this.#followsUnknownPrefix()) throw new BrokenStatement()
    const { type, start, end } = this.#next
    const [firstLine] = this.#text.slice(start, Math.min(end, start + 40)).split(/[\r\n]/)
    const { hint, repair } = nameSlip(this.#describeFault(expected)) ?? {}
    const data = {
      expected: WORDING[expected],
      found: type === 'eof' ? undefined : firstLine,
      unreadable: type === 'unreadable',
      slip: hint,
      ...(repair && { repair: this.#describeRepair(repair) }),
    }
    // At the end of the file, the last token is the nearest thing to point at.
    const last = type === 'eof' ? this.#tokens[this.#position - 1] : undefined
    return this.#fail('syntax', data, last ?? this.#next)
  }

  #describeRepair(repair: Span & { readonly sign: string }): SyntaxData['repair'] {
    const { line, column } = locationIn(this.#path, this.#lineStarts, repair)
    const inPlaceOf = this.#text.slice(repair.start, repair.end)
    return { line, column, sign: repair.sign, inPlaceOf }
  }

  /** A bare URL or a text without quotes first reads as an unknown prefix, and then breaks. */
  #followsUnknownPrefix(): boolean {
    const last = this.#errors.at(-1)
    const line = lineAt(this.#lineStarts, this.#next.start)
    return last?.rule === 'unknown-prefix' && last.line === line
  }

  #describeFault(expected: Expectation): SyntaxFault {
    const lineOf = ({ start }: Token): number => lineAt(this.#lineStarts, start)
    const earlierEnd = this.#tokens[this.#statementStart - 1]
    const isDirective = this.#statements.at(-1)?.kind !== 'block'
    const after = this.#tokens.slice(this.#position)
    const unreadable = after.findIndex(({ type }) => type === 'unreadable')
    return {
      expected,
      found: this.#next,
      rest: this.#text.slice(this.#next.start),
      read: this.#tokens.slice(this.#statementStart, this.#position),
      ahead: after.slice(1, unreadable < 0 ? undefined : unreadable + 1),
      earlier: earlierEnd && { end: earlierEnd, isDirective },
      bracket: this.#openBrackets.at(-1),
      textOf: ({ start, end }) => this.#text.slice(start, end),
      lineOf,
      startsLine: (token) => startOfLine(this.#lineStarts, lineOf(token)) === token.start,
      isAttribute: (token) => token !== undefined && this.#terms.isAttribute(token),
    }
  }

  #fail<Name extends RuleName>(name: Name, data: DataOf<Name>, span: Span): never {
    this.#report(name, data, span)
    throw new BrokenStatement()
  }

  #report<Name extends RuleName>(name: Name, data: DataOf<Name>, span: Span): void {
    if (!this.#isReporting) return
    this.#errors.push(diagnostic(name, data, locationIn(this.#path, this.#lineStarts, span)))
    this.#isReporting = this.#errors.length < MOST_ERRORS
  }
}
