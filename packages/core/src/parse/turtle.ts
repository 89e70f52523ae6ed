import { diagnostic, type DataOf, type RuleName } from '../diagnostics/diagnostic.ts'
import { failure, SammError, success, type Result } from '../diagnostics/result.ts'
import { nearest } from '../diagnostics/suggest.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import { PREFIXES, RDF, XSD } from '../vocabulary/namespaces.ts'
import { lineStartsOf, locationIn, type Span } from './lines.ts'
import { otherFormatOf } from './other-formats.ts'
import type {
  Block,
  Directive,
  IriSyntax,
  LiteralSyntax,
  Pair,
  TermSyntax,
  TurtleTree,
} from './syntax.ts'
import { tokensOf, type Token } from './tokens.ts'

const [TYPE, LANG_STRING, STRING] = [`${RDF}type`, `${RDF}langString`, `${XSD}string`]

/**
 * Parses Turtle into a tree with offsets. The tokens are n3's. The grammar is ours, because n3's parser gives no place for
 * a term, forgets how it was written, and refuses `"x"^^rdf:langString`, which published models contain.
 */
export function parseTurtle(text: string, path: string): Result<TurtleTree> {
  try {
    return success(new Parser(text, path).tree())
  } catch (error) {
    if (!(error instanceof SammError)) throw error
    const format = otherFormatOf(text)
    return failure(
      format
        ? [diagnostic('not-turtle', { format }, { path, line: 1, column: 1 })]
        : error.diagnostics,
    )
  }
}

class Parser {
  private readonly text: string
  private readonly path: string
  private readonly lineStarts: number[]
  private readonly tokens: Token[] = []
  private readonly comments: Span[] = []
  /** By prefix. Each IRI is made once, which saves memory and makes comparing them cheap. */
  private readonly namespaces = new Map<string, { iri: string; names: Map<string, string> }>()
  private base: string | undefined
  private position = 0
  private depth = 0

  constructor(text: string, path: string) {
    this.text = text
    this.path = path
    this.lineStarts = lineStartsOf(text)
    for (const token of tokensOf(text, this.lineStarts))
      (token.type === 'comment' ? this.comments : this.tokens).push(token)
  }

  tree(): TurtleTree {
    const statements: (Directive | Block)[] = []
    while (this.next.type !== 'eof')
      statements.push(
        /^(@prefix|@base|PREFIX|BASE)$/.test(this.next.type) ? this.directive() : this.block(),
      )
    return {
      text: this.text,
      lineStarts: this.lineStarts,
      statements,
      comments: this.comments.map(({ start, end }) => ({ start, end })),
    }
  }

  private get next(): Token {
    return this.tokens[this.position]!
  }

  private take(type: string): Token | undefined {
    return this.next.type === type ? this.tokens[this.position++] : undefined
  }

  private expect(type: string, expected: string): Token {
    return this.take(type) ?? this.unexpected(expected)
  }

  private directive(): Directive {
    const { type, start } = this.tokens[this.position++]!
    const kind = /prefix/i.test(type) ? 'prefix' : 'base'
    const prefix = kind === 'prefix' ? this.expect('prefix', 'a prefix with its colon').value : ''
    const iri = this.iri(this.expect('IRI', 'an IRI in angle brackets'))
    if (kind === 'prefix') this.namespaces.set(prefix, { iri: iri.iri, names: new Map() })
    else this.base = iri.iri
    return {
      kind,
      prefix,
      iri,
      start,
      end: type.startsWith('@') ? this.expect('.', '"."').end : iri.end,
    }
  }

  private block(): Block {
    const subject = this.next.type === 'literal' ? undefined : this.term('an element')
    if (!subject || subject.kind === 'literal') return this.unexpected('an element')
    const pairs = this.pairs()
    if (!pairs.length && !(subject.kind === 'anonymous' && subject.pairs.length))
      this.unexpected('an attribute')
    return {
      kind: 'block',
      subject,
      pairs,
      start: subject.start,
      end: this.expect('.', '";" or "."').end,
    }
  }

  private pairs(): Pair[] {
    const pairs: Pair[] = []
    for (let predicate = this.predicate(); predicate; predicate = this.predicate()) {
      const objects = [this.term('a value')]
      while (this.take(',')) objects.push(this.term('a value'))
      pairs.push({ predicate, objects })
      if (!this.take(';')) break
      while (this.take(';'));
    }
    return pairs
  }

  private predicate(): IriSyntax | undefined {
    const keyword = this.take('abbreviation')
    if (keyword)
      return { kind: 'iri', iri: TYPE, prefix: undefined, start: keyword.start, end: keyword.end }
    const token = this.take('prefixed') ?? this.take('IRI')
    return token && this.iri(token)
  }

  private term(expected: string): TermSyntax {
    const token = this.next
    if (!['prefixed', 'literal', 'IRI', 'blank', '[', '('].includes(token.type))
      this.unexpected(expected)
    this.position++
    if (token.type === 'literal') return this.literal(token)
    if (token.type === 'blank')
      return { kind: 'label', label: token.value, start: token.start, end: token.end }
    if (token.type !== '[' && token.type !== '(') return this.iri(token)
    if (++this.depth > LIMITS.nesting)
      this.fail('limit', { what: 'The nesting of brackets', limit: LIMITS.nesting }, token)
    const nested = token.type === '[' ? this.anonymous(token) : this.list(token)
    this.depth--
    return nested
  }

  private anonymous({ start }: Token): TermSyntax {
    return {
      kind: 'anonymous',
      pairs: this.pairs(),
      start,
      end: this.expect(']', '";" or "]"').end,
    }
  }

  private list({ start }: Token): TermSyntax {
    const items: TermSyntax[] = []
    while (this.next.type !== ')') items.push(this.term('a list member or ")"'))
    return { kind: 'list', items, start, end: this.take(')')!.end }
  }

  private literal({ value, prefix: impliedType, start, end }: Token): LiteralSyntax {
    const tag = impliedType ? undefined : this.take('langcode')
    const type = impliedType || tag ? undefined : (this.take('type') ?? this.take('typeIRI'))
    const datatypeSyntax = type && this.iri(type)
    const datatype = impliedType || (tag ? LANG_STRING : (datatypeSyntax?.iri ?? STRING))
    return {
      kind: 'literal',
      value,
      language: tag?.value,
      datatype,
      datatypeSyntax,
      start,
      end: (tag ?? type)?.end ?? end,
    }
  }

  private iri(token: Token): IriSyntax {
    const { type, value, prefix, start, end } = token
    if (type === 'IRI' || type === 'typeIRI')
      return { kind: 'iri', iri: this.absolute(value), prefix: undefined, start, end }
    const namespace = this.namespaces.get(prefix) ?? this.unknownPrefix(token)
    let iri = namespace.names.get(value)
    if (iri === undefined) namespace.names.set(value, (iri = namespace.iri + value))
    return { kind: 'iri', iri, prefix, start, end }
  }

  private absolute(iri: string): string {
    return this.base === undefined || /^[a-z][a-z0-9+.-]*:/i.test(iri)
      ? iri
      : (URL.parse(iri, this.base)?.href ?? iri)
  }

  private unknownPrefix(token: Token): never {
    const { prefix } = token
    const usual = Object.hasOwn(PREFIXES, prefix)
      ? PREFIXES[prefix as keyof typeof PREFIXES]
      : undefined
    return this.fail(
      'unknown-prefix',
      { prefix, usual, suggestion: nearest(prefix, this.namespaces.keys())[0] },
      token,
    )
  }

  private unexpected(expected: string): never {
    const { type, start, end } = this.next
    const found =
      type === 'eof'
        ? undefined
        : this.text.slice(start, Math.min(end, start + 40)).split(/[\r\n]/)[0]
    const previous = this.tokens[this.position - 1]
    // At the end of the file, the last token is the nearest thing to point at.
    return this.fail(
      'syntax',
      { expected, found, unreadable: type === 'unreadable' },
      type === 'eof' && previous ? previous : this.next,
    )
  }

  private fail<Name extends RuleName>(name: Name, data: DataOf<Name>, span: Span): never {
    throw new SammError([diagnostic(name, data, locationIn(this.path, this.lineStarts, span))])
  }
}
