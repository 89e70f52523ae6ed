import { nearest } from '@samm/core/diagnostics/suggest.ts'
import { quote } from '../findings.ts'
import { COUNTER } from '../read/keys.ts'
import type { Element } from '../submodel.ts'
import type { Scope } from './scope.ts'

export interface Cardinality {
  readonly min: number
  readonly max: number
}

const STANDARD_VALUES = ['One', 'ZeroToOne', 'ZeroToMany', 'OneToMany']
const NUMBERS = 'zero one two three four five six seven eight nine ten'.split(' ')

function readCount(word: string): number {
  if (/^(many|\*|n)$/.test(word)) return Infinity
  if (/^\d{1,9}$/.test(word)) return Number(word)
  return NUMBERS.includes(word) ? NUMBERS.indexOf(word) : NaN
}

/** IDTA's four words, and what templates write in their place: `Three`, `TwoToMany`, `[0..*]`. */
function readCardinality(text: string): Cardinality | undefined {
  const plain = text.toLowerCase().replace(/[\s_[\]]/g, '')
  const [first = '', last = first] = plain.split(/to|or(?=one|m)|\.{2,3}|-/)
  const min = readCount(first) === Infinity ? 0 : readCount(first)
  const max = last === 'more' ? Infinity : readCount(last)
  return min <= max && max > 0 ? { min, max } : undefined
}

function guessFromCounter(element: Element, { findings }: Scope): Cardinality | undefined {
  if (!COUNTER.test(element.idShort) || element.kind === 'SubmodelElementList') return undefined
  findings.addGuess(
    'An element with a counter in its idShort has no cardinality, and is read as ZeroToMany',
    element.at,
  )
  return { min: 0, max: Infinity }
}

function readQualifier(text: string, at: string, { findings }: Scope): Cardinality | undefined {
  const cardinality = readCardinality(text)
  if (cardinality) return cardinality
  const [meant = 'ZeroToOne'] = nearest(text, STANDARD_VALUES)
  const fault = `The cardinality ${quote(text)} is unknown, and is read as ${meant}`
  findings.addInvalid(fault, at)
  return readCardinality(meant)
}

/** Nothing where the element does not say. */
export function cardinalityOf(element: Element, scope: Scope): Cardinality | undefined {
  const text = element.qualifiers.cardinality?.[0]
  const stated = text === undefined ? undefined : readQualifier(text, element.at, scope)
  if (scope.submodel.origin !== 'data') return stated ?? guessFromCounter(element, scope)
  // An instance often keeps the qualifiers of its template, but has one value for each idShort.
  return stated && { min: Math.min(stated.min, 1), max: 1 }
}
