import type { Facets, Pattern } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { lexicalPattern } from '../schema/scalar.ts'
import { textFromPattern } from './from-pattern.ts'
import { timeCandidates } from './times.ts'
import type { Wish } from './wish.ts'
import { unitReference, url, uuid, wordCandidates } from './words.ts'

const TRIES = 300
const FILLER = 'abcdefghijklmnopqrstuvwxyz'

/** Strings that suit the type and the Property's name, the most believable first. */
export function* naturalStrings(type: ScalarName, facets: Facets, wish: Wish): Generator<string> {
  const { random, variation } = wish
  const { minLength = 0, maxLength = Infinity } = facets
  const resized = (text: string): string => text.slice(0, maxLength).padEnd(minLength, FILLER)
  switch (type) {
    case 'string':
      // Many models keep a date in a string, with a pattern that would also take month 43.
      if (
        /\b(date|time|timestamp|at|on|from|until)$|^date\b/.test(wish.words) &&
        facets.patterns.length
      )
        yield* datesAndTimes(wish)
      yield* wordCandidates(wish)
      if (facets.patterns.length) yield* [uuid(random), `urn:uuid:${uuid(random)}`]
      else
        yield resized(
          variation
            ? random.text(FILLER + FILLER.toUpperCase(), 8)
            : `Example ${wish.words} `.repeat(1 + minLength / 9).trim(),
        )
      return
    case 'anyURI':
      return yield* [
        url(wish),
        `urn:uuid:${uuid(random)}`,
        resized(url(wish)),
        resized(`urn:${random.text(FILLER, 8)}`),
      ]
    case 'curie':
      return yield variation < 10 ? unitReference(wish) : `example:${random.text(FILLER, 6)}`
    case 'hexBinary':
      return yield random.text('0123456789ABCDEF', 16)
    case 'base64Binary':
      return yield btoa(`Example ${random.between(1, 999 * (1 + variation))}`)
    default:
      yield* timeCandidates(type, facets, wish)
  }
}

const datesAndTimes = (wish: Wish): string[] =>
  (['dateTime', 'date', 'time'] as const).flatMap((type) =>
    [...timeCandidates(type, { patterns: [] }, wish)].slice(0, 6),
  )

/** Strings made from the patterns, that of the type's lexical form too. Later ones are less plain. */
export function* stringsFromPatterns(
  type: ScalarName,
  facets: Facets,
  wish: Wish,
): Generator<string> {
  const { random, variation } = wish
  const { minLength: min = 0, maxLength: max = Infinity } = facets
  const form = lexicalPattern(type)
  const patterns: Pattern[] = [
    ...facets.patterns,
    ...(form ? [{ source: form, flags: 'u' as const }] : []),
  ]
  if (!patterns.length) return
  const guides = type === 'string' ? [] : [...naturalStrings(type, facets, wish)]

  // Long texts get fewer tries, so that the work stays bounded.
  for (let attempt = 0; attempt < Math.max(4, Math.min(TRIES, 1e6 / (min + 1))); attempt++) {
    const wild = attempt + variation >= 20 && random.fraction() < 0.7
    const length = { min: wild ? min : Math.min(max, Math.max(min, 1)), max }
    // Each pattern is guided by the text of the one before, which is how a text comes to match them all.
    let guide = guides.length && attempt % 4 !== 3 ? random.pick(guides) : undefined
    const parts: string[] = []
    for (const pattern of attempt ? random.rotated(patterns) : patterns) {
      guide = textFromPattern(pattern, { random, length, guide, wild })
      if (guide !== undefined) parts.push(guide)
    }
    yield* parts
    if (parts.length > 1) parts.push(parts.join(''))
    // A pattern without anchors leaves room on either side.
    for (const part of parts) {
      const padding = ''.padEnd(min - [...part].length, attempt % 2 ? '-' : FILLER)
      yield* new Set([part + padding, padding + part])
    }
  }
}
