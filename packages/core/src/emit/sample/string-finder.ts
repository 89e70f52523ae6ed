import { breaches } from '../../payload/facets.ts'
import { matches } from '../../payload/pattern.ts'
import type { Facets, Json, Pattern } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { isLexicalForm } from '../../vocabulary/lexical.ts'
import { naturalStrings, stringsFromPatterns } from './strings.ts'
import type { Wish } from './wish.ts'

const MOST_TIMEOUTS = 3

/** Finds the strings of one sample, and remembers the patterns that take too long. */
export class StringFinder {
  readonly #timeouts = new Map<string, number>()

  /** The first of `preferred` that fits, or else a string of our own. */
  find(
    type: ScalarName,
    facets: Facets,
    wish: Wish,
    preferred: Iterable<Json | undefined>,
  ): string | undefined {
    const timeouts = (): number =>
      Math.max(0, ...facets.patterns.map(({ source }) => this.#timeouts.get(source) ?? 0))
    // A pattern backtracks on the texts that it does not match. After a timeout, it gets only texts that were made from it.
    const stages = [
      [preferred, 1],
      [naturalStrings(type, facets, wish), 1],
      [stringsFromPatterns(type, facets, wish), MOST_TIMEOUTS],
    ] as const
    for (const [candidates, patience] of stages) {
      for (const candidate of candidates) {
        if (timeouts() >= patience) break
        if (typeof candidate === 'string' && this.#fits(candidate, type, facets)) return candidate
      }
    }
    return undefined
  }

  #fits(text: string, type: ScalarName, facets: Facets): boolean {
    return (
      isLexicalForm(text, type) &&
      (type !== 'hexBinary' || text !== '') &&
      !breaches(text, type, { ...facets, patterns: [] }).length &&
      facets.patterns.every((pattern) => this.#matches(pattern, text))
    )
  }

  #matches(pattern: Pattern, text: string): boolean {
    const verdict = matches(pattern, text)
    if (verdict === 'timeout')
      this.#timeouts.set(pattern.source, (this.#timeouts.get(pattern.source) ?? 0) + 1)
    return verdict === true
  }
}
