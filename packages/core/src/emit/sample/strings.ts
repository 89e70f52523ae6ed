import type { Facets, Pattern } from '../../payload/shape.ts'
import type { ScalarName } from '../../vocabulary/datatypes.ts'
import { lexicalPattern } from '../schema/scalar.ts'
import { makeTextFromPattern } from './from-pattern.ts'
import type { ValueRequest } from './request.ts'
import { suggestTimes } from './times.ts'
import { suggestByName, unitReference, url, uuid } from './words.ts'

const MOST_ATTEMPTS = 300
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'
const NAME_OF_A_DATE = /\b(date|time|timestamp|at|on|from|until)$|^date\b/

const resize = (text: string, { minLength = 0, maxLength = Infinity }: Facets): string =>
  text.slice(0, maxLength).padEnd(minLength, LETTERS)

/** Strings that suit the type and the Property's name, the most believable first. */
export function* suggestNaturalStrings(
  type: ScalarName,
  facets: Facets,
  request: ValueRequest,
): Generator<string> {
  const { random, variation } = request
  switch (type) {
    case 'string':
      yield* suggestTexts(facets, request)
      break
    case 'anyURI':
      yield* [
        url(request),
        `urn:uuid:${uuid(random)}`,
        resize(url(request), facets),
        resize(`urn:${random.text(LETTERS, 8)}`, facets),
      ]
      break
    case 'curie':
      yield variation < 10 ? unitReference(request) : `example:${random.text(LETTERS, 6)}`
      break
    case 'hexBinary':
      yield random.text('0123456789ABCDEF', 16)
      break
    case 'base64Binary':
      yield btoa(`Example ${random.between(1, 999 * (1 + variation))}`)
      break
    default:
      yield* suggestTimes(type, facets, request)
  }
}

function* suggestTexts(facets: Facets, request: ValueRequest): Generator<string> {
  const { words, random, variation } = request
  const hasPattern = facets.patterns.length > 0
  // Many models keep a date in a string, with a pattern that would also take month 43.
  if (hasPattern && NAME_OF_A_DATE.test(words)) yield* suggestDatesAndTimes(request)
  yield* suggestByName(request)

  if (hasPattern) {
    yield* [uuid(random), `urn:uuid:${uuid(random)}`]
  } else if (variation) {
    yield resize(random.text(LETTERS + LETTERS.toUpperCase(), 8), facets)
  } else {
    const count = 1 + (facets.minLength ?? 0) / 9
    yield resize(`Example ${words} `.repeat(count).trim(), facets)
  }
}

const suggestDatesAndTimes = (request: ValueRequest): string[] =>
  (['dateTime', 'date', 'time'] as const).flatMap((type) =>
    [...suggestTimes(type, { patterns: [] }, request)].slice(0, 6),
  )

/** Strings made from the patterns and from the type's lexical form. Later ones are less plain. */
export function* suggestFromPatterns(
  type: ScalarName,
  facets: Facets,
  request: ValueRequest,
): Generator<string> {
  const { random, variation } = request
  const { minLength = 0, maxLength = Infinity } = facets
  const patterns: Pattern[] = [...facets.patterns]
  const form = lexicalPattern(type)
  if (form) patterns.push({ source: form, flags: 'u' })
  if (!patterns.length) return
  const guides = type === 'string' ? [] : [...suggestNaturalStrings(type, facets, request)]

  // Long texts get fewer attempts, so that the work stays bounded.
  const attempts = Math.max(4, Math.min(MOST_ATTEMPTS, 1e6 / (minLength + 1)))
  const nonEmptyLength = Math.min(maxLength, Math.max(minLength, 1))
  for (let attempt = 0; attempt < attempts; attempt++) {
    const wild = attempt + variation >= 20 && random.fraction() < 0.7
    const length = { min: wild ? minLength : nonEmptyLength, max: maxLength }
    const isGuided = guides.length > 0 && attempt % 4 !== 3
    let guide = isGuided ? random.pick(guides) : undefined

    // Each pattern is guided by the text of the one before, so a text comes to match them all.
    const texts: string[] = []
    for (const pattern of attempt ? random.rotate(patterns) : patterns) {
      guide = makeTextFromPattern(pattern, { random, length, guide, wild })
      if (guide !== undefined) texts.push(guide)
    }
    yield* texts
    yield* joinAndPad(texts, minLength, attempt % 2 ? '-' : LETTERS)
  }
}

/** A pattern without anchors leaves room on either side: for the other texts, or for padding. */
function* joinAndPad(
  texts: readonly string[],
  minLength: number,
  filler: string,
): Generator<string> {
  const joined = texts.length > 1 ? [texts.join('')] : []
  for (const text of [...texts, ...joined]) {
    const padding = ''.padEnd(minLength - [...text].length, filler)
    yield* new Set([text + padding, padding + text])
  }
}
