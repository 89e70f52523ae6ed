import { describeValue, quote, type Fault } from './faults.ts'

type Member = string | number | boolean

/** Ends the sentence "It must be ...". */
export function describeChoices(choices: readonly string[]): string {
  const shown = choices.slice(0, 10).join(', ')
  if (choices.length === 1) return shown
  return `one of ${shown}${choices.length > 10 ? ` and ${choices.length - 10} more` : ''}`
}

/** The Levenshtein distance. */
function countEdits(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (const character of a) {
    let [diagonal, left] = [Infinity, Infinity]
    row = row.map((above, index) => {
      left = Math.min(above + 1, left + 1, diagonal + (character === b[index - 1] ? 0 : 1))
      diagonal = above
      return left
    })
  }
  return row[b.length] as number
}

/** Endless where a text differs too much to be a slip for the member. */
function measureDistance(value: Member, member: Member): number {
  if (typeof value === 'number' && typeof member === 'number') return Math.abs(value - member)
  const [a, b] = [`${value}`.toLowerCase(), `${member}`.toLowerCase()]
  const edits = a.length > 2 * b.length ? Infinity : countEdits(a, b)
  return edits > Math.max(a.length, b.length) / 2 ? Infinity : edits
}

/** Makes the check for an Enumeration of scalars. */
export function oneOf(members: readonly Member[]): (value: unknown) => Fault | undefined {
  function describe(value: unknown): string {
    let [hint, least] = ['', Infinity]
    if (typeof value === 'string' || typeof value === 'number') {
      for (const member of members) {
        const distance = measureDistance(value, member)
        if (distance < least) [hint, least] = [` (the nearest is ${quote(member)})`, distance]
      }
    }
    return describeValue(value) + hint
  }
  const known = new Set<unknown>(members)
  const fault: Fault = ['enumeration', describeChoices(members.map(quote)), describe]
  return (value) => (known.has(value) ? undefined : fault)
}
