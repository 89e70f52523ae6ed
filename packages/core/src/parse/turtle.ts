import {
  diagnostic,
  type DataOf,
  type Diagnostic,
  type RuleName,
} from '../diagnostics/diagnostic.ts'
import { failure, SammError, success, type Result } from '../diagnostics/result.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { PREFIXES, XSD } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import { lineAt, lineStartsOf, locationIn, startOfLine, type Span } from './lines.ts'
import { otherFormatOf } from './other-formats.ts'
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
import { tokenise, type Token } from './tokens.ts'

const STRING = `${XSD}string`
const DIRECTIVES = ['@prefix', '@base', 'PREFIX', 'BASE']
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
  try {
    const parser = new Parser(text, path)
    return success(parser.parse(), parser.warnings)
  } catch (error) {
    if (!(error instanceof SammError)) throw error
    const format = otherFormatOf(text)
    if (!format) return failure(error.diagnostics)
    return failure([diagnostic('not-turtle', { format }, { path, line: 1, column: 1 })])
  }
}

interface Namespace {
  readonly iri: string
  /** Each IRI is made once, which saves memory and makes comparing them cheap. */
  readonly iris: Map<string, string>
}

class Parser {
  readonly warnings: Diagnostic[] = []
  readonly #text: string
  readonly #path: string
  readonly #lineStarts: number[]
  readonly #tokens: Token[] = []
  readonly #comments: Span[] = []
  readonly #statements: (Directive | Block)[] = []
  /** By prefix. */
  readonly #namespaces = new Map<string, Namespace>()
  readonly #openBrackets: Token[] = []
  #base: string | undefined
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

  parse(): TurtleTree {
    while (this.#next.type !== 'eof') {
      this.#statementStart = this.#position
      const isDirective = DIRECTIVES.includes(this.#next.type)
      this.#statements.push(isDirective ? this.#parseDirective() : this.#parseBlock())
    }
    return {
      text: this.#text,
      lineStarts: this.#lineStarts,
      statements: this.#statements,
      comments: this.#comments,
    }
  }

  /** No rule takes the last token, `eof` or `unreadable`, so there always is a next one. */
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
    if (kind === 'prefix') this.#namespaces.set(prefix, { iri: iri.iri, iris: new Map() })
    else this.#base = iri.iri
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
    this.warnings.push(diagnostic('missing-dot', { keyword }, location))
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
    const keyword = this.#take('abbreviation')
    if (keyword) {
      return {
        kind: 'iri',
        iri: rdf.type,
        prefix: undefined,
        start: keyword.start,
        end: keyword.end,
      }
    }
    const token = this.#take('prefixed') ?? this.#take('IRI')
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

  /** The lexer gives the data type of a number or a boolean as the token's `prefix`. */
  #parseLiteral({ value, prefix: impliedType, start, end }: Token): LiteralSyntax {
    const suffix = impliedType
      ? undefined
      : (this.#take('langcode') ?? this.#take('type') ?? this.#take('typeIRI'))
    const language = suffix?.type === 'langcode' ? suffix.value : undefined
    const datatypeSyntax = suffix && !language ? this.#parseIri(suffix) : undefined
    const ofText = language ? rdf.langString : STRING
    const datatype = datatypeSyntax?.iri ?? (impliedType || ofText)
    return {
      kind: 'literal',
      value,
      language,
      datatype,
      datatypeSyntax,
      start,
      end: suffix?.end ?? end,
    }
  }

  #parseIri(token: Token): IriSyntax {
    const { type, value, prefix, start, end } = token
    if (type === 'IRI' || type === 'typeIRI') {
      return { kind: 'iri', iri: this.#resolve(value), prefix: undefined, start, end }
    }
    const namespace = this.#namespaces.get(prefix) ?? this.#failUnknownPrefix(token)
    let iri = namespace.iris.get(value)
    if (iri === undefined) {
      iri = namespace.iri + value
      namespace.iris.set(value, iri)
    }
    return { kind: 'iri', iri, prefix, start, end }
  }

  #resolve(iri: string): string {
    if (this.#base === undefined || /^[a-z][a-z0-9+.-]*:/i.test(iri)) return iri
    return URL.parse(iri, this.#base)?.href ?? iri
  }

  #failUnknownPrefix(token: Token): never {
    const { prefix } = token
    const usual = Object.entries(PREFIXES).find(([name]) => name === prefix)?.[1]
    const [suggestion] = nearest(prefix, this.#namespaces.keys())
    return this.#fail('unknown-prefix', { prefix, usual, suggestion }, token)
  }

  #failUnexpected(expected: Expectation): never {
    const { type, start, end } = this.#next
    const [firstLine] = this.#text.slice(start, Math.min(end, start + 40)).split(/[\r\n]/)
    const data = {
      expected: WORDING[expected],
      found: type === 'eof' ? undefined : firstLine,
      unreadable: type === 'unreadable',
      slip: nameSlip(this.#describeFault(expected)),
    }
    // At the end of the file, the last token is the nearest thing to point at.
    const last = type === 'eof' ? this.#tokens[this.#position - 1] : undefined
    return this.#fail('syntax', data, last ?? this.#next)
  }

  #describeFault(expected: Expectation): SyntaxFault {
    const lineOf = ({ start }: Token): number => lineAt(this.#lineStarts, start)
    const earlierEnd = this.#tokens[this.#statementStart - 1]
    const isDirective = this.#statements.at(-1)?.kind !== 'block'
    return {
      expected,
      found: this.#next,
      rest: this.#text.slice(this.#next.start),
      read: this.#tokens.slice(this.#statementStart, this.#position),
      ahead: this.#tokens.slice(this.#position + 1),
      earlier: earlierEnd && { end: earlierEnd, isDirective },
      bracket: this.#openBrackets.at(-1),
      textOf: ({ start, end }) => this.#text.slice(start, end),
      lineOf,
      startsLine: (token) => startOfLine(this.#lineStarts, lineOf(token)) === token.start,
      isAttribute: (token) => token !== undefined && this.#isAttribute(token),
    }
  }

  #isAttribute({ type, prefix, value }: Token): boolean {
    if (type !== 'prefixed') return type === 'abbreviation'
    const namespace = this.#namespaces.get(prefix)?.iri ?? ''
    const isOfSamm = /:(meta-model|characteristic):/.test(namespace)
    return isOfSamm && /^[a-z]/.test(value) && value !== 'curie'
  }

  #fail<Name extends RuleName>(name: Name, data: DataOf<Name>, span: Span): never {
    throw new SammError([diagnostic(name, data, locationIn(this.#path, this.#lineStarts, span))])
  }
}
