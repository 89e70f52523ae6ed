import { nearest } from '@samm/core/diagnostics/suggest.ts'
import { quoted, type Findings } from '../findings.ts'
import type { Element } from '../submodel.ts'
import { COUNTER } from './names.ts'

export interface Cardinality {
  readonly min: number
  readonly max: number
}

const NUMBERS = [
  'zero',
  'one',
  'two',
  'three',
  'four',
  'five',
  'six',
  'seven',
  'eight',
  'nine',
  'ten',
]

const countOf = (word: string): number =>
  /^(many|\*|n)$/.test(word)
    ? Infinity
    : /^\d{1,9}$/.test(word)
      ? Number(word)
      : NUMBERS.includes(word)
        ? NUMBERS.indexOf(word)
        : NaN

/** IDTA's four words, and what templates write in their place: `Three`, `TwoToMany`, `[0..*]`. */
function readCardinality(text: string): Cardinality | undefined {
  const [first = '', last = first] = text
    .toLowerCase()
    .replace(/[\s_[\]]/g, '')
    .split(/to|or(?=one|m)|\.{2,3}|-/)
  const [min, max] = [
    countOf(first) === Infinity ? 0 : countOf(first),
    countOf(last === 'more' ? 'many' : last),
  ]
  return min <= max && max > 0 ? { min, max } : undefined
}

/** Nothing where the element does not say. */
export function cardinalityOf(
  { qualifiers, idShort, kind, at }: Element,
  findings: Findings,
): Cardinality | undefined {
  const text = qualifiers.cardinality?.[0]
  if (text === undefined) {
    if (!COUNTER.test(idShort) || kind === 'SubmodelElementList') return undefined
    findings.guessed(
      'An element with a counter in its idShort has no cardinality, and is read as ZeroToMany',
      at,
    )
    return { min: 0, max: Infinity }
  }
  const cardinality = readCardinality(text)
  if (cardinality) return cardinality
  const [meant = 'ZeroToOne'] = nearest(text, ['One', 'ZeroToOne', 'ZeroToMany', 'OneToMany'])
  findings.broken(`The cardinality ${quoted(text)} is unknown, and is read as ${meant}`, at)
  return readCardinality(meant)
}
