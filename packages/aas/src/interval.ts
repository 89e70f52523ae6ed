/** An end that is left out is open. */
export interface Interval {
  readonly min?: string
  readonly max?: string
  readonly minExclusive?: boolean
  readonly maxExclusive?: boolean
}

const OPEN_END = /^([+-]?(\*|inf|infinity|∞))?$/i

/** As in `[0,100)`, with `*` for an open end. */
export function printInterval(interval: Interval): string {
  const { min = '*', max = '*', minExclusive, maxExclusive } = interval
  const opening = minExclusive ? '(' : '['
  const closing = maxExclusive ? ')' : ']'
  return `${opening}${min},${max}${closing}`
}

/** Also reads the spellings `]0;100[` and `0..100`. */
export function readInterval(text: string): Interval | undefined {
  const interval = text.trim()
  const ends = interval
    .replace(/^[[\](]|[[\])]$/g, '')
    .split(/[,;]|\.\./)
    .map((end) => end.trim())
  if (ends.length !== 2) return undefined
  const [min, max] = ends.map((end) => (OPEN_END.test(end) ? undefined : end))
  return { min, max, minExclusive: /^[(\]]/.test(interval), maxExclusive: /[)[]$/.test(interval) }
}

/** A length as a pattern, for tools that know only IDTA's qualifiers. */
export const lengthPattern = ({ min = '0', max = '' }: Interval): string => `^.{${min},${max}}$`
