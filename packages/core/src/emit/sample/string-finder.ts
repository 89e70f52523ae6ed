import { breaches } from '../../payload/breaches.ts'
import { matches } from '../../payload/pattern.ts'
import type { Facets, Json, Pattern } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { isLexicalForm } from '../../vocabulary/lexical.ts'
import type { ValueRequest } from './request.ts'
import { suggestFromPatterns, suggestNaturalStrings } from './strings.ts'

const MOST_TIMEOUTS = 3

/** Finds the strings of one sample, and remembers the patterns that take too long. */
export class StringFinder {
  readonly #timeouts = new Map<string, number>()

  /** The first of `preferred` that fits, or else a string of our own. */
  find(
    type: ScalarName,
    facets: Facets,
    request: ValueRequest,
    preferred: Iterable<Json | undefined>,
  ): string | undefined {
    // A pattern backtracks on the texts that it does not match. After a timeout, it gets only
    // texts that were made from it.
    return (
      this.#findAmong(preferred, type, facets, 1) ??
      this.#findAmong(suggestNaturalStrings(type, facets, request), type, facets, 1) ??
      this.#findAmong(suggestFromPatterns(type, facets, request), type, facets, MOST_TIMEOUTS)
    )
  }

  #findAmong(
    candidates: Iterable<Json | undefined>,
    type: ScalarName,
    facets: Facets,
    mostTimeouts: number,
  ): string | undefined {
    for (const candidate of candidates) {
      if (facets.patterns.some((pattern) => this.#timeoutsOf(pattern) >= mostTimeouts)) break
      if (typeof candidate === 'string' && this.#fits(candidate, type, facets)) return candidate
    }
    return undefined
  }

  #fits(text: string, type: ScalarName, facets: Facets): boolean {
    if (!isLexicalForm(text, type) || (type === 'hexBinary' && text === '')) return false
    if (breaches(text, type, { ...facets, patterns: [] }).length) return false
    return facets.patterns.every((pattern) => this.#matches(pattern, text))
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
