import { breaches } from '../../payload/breaches.ts'
import type { ExactJson } from '../../payload/exact-json.ts'
import { matches } from '../../payload/pattern.ts'
import type { Facets, Pattern } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { isLexicalForm } from '../../vocabulary/lexical.ts'
import type { ValueRequest } from './request.ts'
import { suggestFromPatterns, suggestNaturalStrings } from './strings.ts'

const MOST_TIMEOUTS = 3

interface Goal {
  readonly type: ScalarName
  readonly facets: Facets
  /** Each pattern must match from the first character to the last. */
  readonly asWhole: boolean
}

const anchor = (pattern: Pattern): Pattern => ({ ...pattern, source: `^(?:${pattern.source})$` })

function fitsWithoutPatterns(text: string, { type, facets }: Goal): boolean {
  if (!isLexicalForm(text, type) || (type === 'hexBinary' && text === '')) return false
  return breaches(text, type, { ...facets, patterns: [] }).length === 0
}

/** Finds the strings of one sample, and remembers the patterns that take too long. */
export class StringFinder {
  readonly #timeouts = new Map<string, number>()
  /** The facets for which no text was found that matches their patterns as a whole. */
  readonly #withoutWhole = new Set<Facets>()

  /** The first of `preferred` that fits, or else a string of our own. */
  find(
    type: ScalarName,
    facets: Facets,
    request: ValueRequest,
    preferred: readonly (ExactJson | undefined)[],
  ): string | undefined {
    // In JSON Schema a pattern may match a part of a text, but in Java it must match the whole.
    const triesWhole =
      facets.patterns.length > 0 && !request.allowsPartialMatch && !this.#withoutWhole.has(facets)
    if (triesWhole) {
      const text = this.#search({ type, facets, asWhole: true }, request, preferred)
      if (text !== undefined) return text
      this.#withoutWhole.add(facets)
    }
    return this.#search({ type, facets, asWhole: false }, request, preferred)
  }

  #search(
    goal: Goal,
    request: ValueRequest,
    preferred: readonly (ExactJson | undefined)[],
  ): string | undefined {
    const { type, facets } = goal
    // A pattern backtracks on the texts that it does not match. After a timeout, it gets only
    // texts that were made from it.
    return (
      this.#findAmong(preferred, goal, 1) ??
      this.#findAmong(suggestNaturalStrings(type, facets, request), goal, 1) ??
      this.#findAmong(suggestFromPatterns(type, facets, request), goal, MOST_TIMEOUTS)
    )
  }

  #findAmong(
    candidates: Iterable<ExactJson | undefined>,
    goal: Goal,
    mostTimeouts: number,
  ): string | undefined {
    const patterns = goal.facets.patterns.map((each) => (goal.asWhole ? anchor(each) : each))
    for (const candidate of candidates) {
      if (patterns.some((pattern) => this.#timeoutsOf(pattern) >= mostTimeouts)) break
      if (typeof candidate !== 'string' || !fitsWithoutPatterns(candidate, goal)) continue
      if (patterns.every((pattern) => this.#matches(pattern, candidate))) return candidate
    }
    return undefined
  }

  #matches(pattern: Pattern, text: string): boolean {
    const verdict = matches(pattern, text)
    if (verdict === 'timeout') this.#timeouts.set(pattern.source, this.#timeoutsOf(pattern) + 1)
    return verdict === true
  }

  #timeoutsOf({ source }: Pattern): number {
    return this.#timeouts.get(source) ?? 0
  }
}
