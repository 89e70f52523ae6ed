import { PREFIXES, XSD } from '../vocabulary/namespaces.ts'
import { rdf } from '../vocabulary/terms.ts'
import type { Directive, IriSyntax, LiteralSyntax } from './syntax.ts'
import type { Token } from './tokens.ts'

const STRING = `${XSD}string`
const SUFFIXES = ['langcode', 'type', 'typeIRI']

interface Namespace {
  readonly iri: string
  /** Each IRI is made once, which saves memory and makes comparing them cheap. */
  readonly iris: Map<string, string>
}

/** The namespace of a prefix that SAMM prescribes. */
export const usualNamespaceOf = (prefix: string): string | undefined =>
  Object.entries(PREFIXES).find(([name]) => name === prefix)?.[1]

/**
 * Whether `next` is the language tag or data type of a literal. A number or a boolean has none,
 * and the lexer gives its data type as the token's `prefix`.
 */
export const isSuffixOf = (literal: Token, next: Token | undefined): boolean =>
  !literal.prefix && SUFFIXES.includes(next?.type ?? '')

/** Makes names and literals of tokens, under the directives that were read so far. */
export class TermReader {
  /** By prefix. */
  readonly #namespaces = new Map<string, Namespace>()
  #base: string | undefined

  get prefixes(): Iterable<string> {
    return this.#namespaces.keys()
  }

  declare({ kind, prefix, iri }: Pick<Directive, 'kind' | 'prefix' | 'iri'>): void {
    if (kind === 'prefix') this.#namespaces.set(prefix, { iri: iri.iri, iris: new Map() })
    else this.#base = iri.iri
  }

  isDeclared(prefix: string): boolean {
    return this.#namespaces.has(prefix)
  }

  /** Whether a token is `a`, or one of SAMM's attributes. */
  isAttribute({ type, prefix, value }: Token): boolean {
    if (type !== 'prefixed') return type === 'abbreviation'
    const namespace = this.#namespaces.get(prefix)?.iri ?? usualNamespaceOf(prefix) ?? ''
    const isOfSamm = /:(meta-model|characteristic):/.test(namespace)
    return isOfSamm && /^[a-z]/.test(value) && value !== 'curie'
  }

  readIri({ type, value, prefix, start, end }: Token): IriSyntax {
    if (type === 'prefixed' || type === 'type') {
      return { kind: 'iri', iri: this.#expand(prefix, value), prefix, start, end }
    }
    const iri = type === 'abbreviation' ? rdf.type : this.#resolve(value)
    return { kind: 'iri', iri, prefix: undefined, start, end }
  }

  readLiteral({ value, prefix: impliedType, start, end }: Token, suffix?: Token): LiteralSyntax {
    const language = suffix?.type === 'langcode' ? suffix.value : undefined
    const datatypeSyntax = suffix && !language ? this.readIri(suffix) : undefined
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

  /** A prefix that is not declared has its usual namespace, or else stands for itself. */
  #expand(prefix: string, name: string): string {
    const namespace = this.#namespaces.get(prefix)
    if (!namespace) return (usualNamespaceOf(prefix) ?? `${prefix}:`) + name
    let iri = namespace.iris.get(name)
    if (iri === undefined) {
      iri = namespace.iri + name
      namespace.iris.set(name, iri)
    }
    return iri
  }

  #resolve(iri: string): string {
    if (this.#base === undefined || /^[a-z][a-z0-9+.-]*:/i.test(iri)) return iri
    return URL.parse(iri, this.#base)?.href ?? iri
  }
}
