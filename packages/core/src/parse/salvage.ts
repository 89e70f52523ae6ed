// What can be made out of a statement with a syntax error, for an editor to work with.
import { LIMITS } from '../vocabulary/limits.ts'
import type { Block, Directive, IriSyntax, Pair, TermSyntax } from './syntax.ts'
import { isSuffixOf, type TermReader } from './terms.ts'
import { isOneOf, type Token } from './tokens.ts'

/**
 * Attributes without a subject go on with the block before, whose "." came too early. That block
 * is then returned with them.
 */
export function salvageStatement(
  tokens: readonly Token[],
  terms: TermReader,
  earlier: Directive | Block | undefined,
): Directive | Block | undefined {
  const [first, ...rest] = tokens
  const end = tokens.at(-1)?.end ?? 0
  if (!first) return undefined
  if (isOneOf(first, '@prefix', 'PREFIX')) return salvagePrefix(first, rest, terms)
  if (isOneOf(first, 'prefixed', 'IRI') && !terms.isAttribute(first)) {
    const subject = terms.readIri(first)
    const pairs = new Salvager(rest, terms).readPairs()
    return { kind: 'block', subject, pairs, start: first.start, end, isBroken: true }
  }
  if (earlier?.kind !== 'block' || !terms.isAttribute(first)) return undefined
  const pairs = [...earlier.pairs, ...new Salvager(tokens, terms).readPairs()]
  return { ...earlier, pairs, end, isBroken: true }
}

function salvagePrefix(
  { start }: Token,
  [name, namespace]: readonly Token[],
  terms: TermReader,
): Directive | undefined {
  if (name?.type !== 'prefix' || namespace?.type !== 'IRI') return undefined
  const iri = terms.readIri(namespace)
  return { kind: 'prefix', prefix: name.value, iri, start, end: iri.end }
}

/** Knows an attribute by its name as well as by its place, and passes over what does not fit. */
class Salvager {
  readonly #tokens: readonly Token[]
  readonly #terms: TermReader
  #position = 0
  #depth = 0

  constructor(tokens: readonly Token[], terms: TermReader) {
    this.#tokens = tokens
    this.#terms = terms
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#position]
  }

  readPairs(): Pair[] {
    const pairs: Pair[] = []
    let open: { predicate: IriSyntax; objects: TermSyntax[] } | undefined
    for (let token = this.#next; token; token = this.#next) {
      if (this.#depth > 0 && isOneOf(token, ']', ')')) break
      this.#position++
      if (isOneOf(token, ';', '.')) {
        open = undefined
      } else if (this.#terms.isAttribute(token) || (!open && isOneOf(token, 'prefixed', 'IRI'))) {
        open = { predicate: this.#terms.readIri(token), objects: [] }
        pairs.push(open)
      } else {
        const term = this.#readTerm(token)
        if (term) open?.objects.push(term)
      }
    }
    return pairs
  }

  #readItems(): TermSyntax[] {
    const items: TermSyntax[] = []
    for (let token = this.#next; token; token = this.#next) {
      if (isOneOf(token, ']', ')') || this.#terms.isAttribute(token)) break
      this.#position++
      const term = this.#readTerm(token)
      if (term) items.push(term)
    }
    return items
  }

  #readTerm(token: Token): TermSyntax | undefined {
    switch (token.type) {
      case 'prefixed':
      case 'IRI':
        return this.#terms.readIri(token)
      case 'literal': {
        const suffix = isSuffixOf(token, this.#next) ? this.#tokens[this.#position++] : undefined
        return this.#terms.readLiteral(token, suffix)
      }
      case '[':
      case '(':
        return this.#depth < LIMITS.nesting ? this.#readBrackets(token) : undefined
      default:
        return undefined
    }
  }

  #readBrackets({ type, start, end: openEnd }: Token): TermSyntax {
    this.#depth++
    const content =
      type === '['
        ? { kind: 'anonymous' as const, pairs: this.readPairs() }
        : { kind: 'list' as const, items: this.#readItems() }
    this.#depth--
    if (this.#next?.type === (type === '[' ? ']' : ')')) this.#position++
    return { ...content, start, end: this.#tokens[this.#position - 1]?.end ?? openEnd }
  }
}
