import { complement, intersect, merge, type Range } from './ranges.ts'
import type { CharacterSet } from './syntax.ts'

const ANY_CHARACTER = '[\\s\\S]'
const SPECIAL_IN_CLASS = /[\\[\]^-]/
const SPECIAL_OUTSIDE = /[\\[\]^$.*+?(){}|]/
const CONTROL_ESCAPES = new Map(Object.entries({ '\t': '\\t', '\n': '\\n', '\r': '\\r' }))

/** JavaScript that matches one character of a set, and may take a quantifier. */
export function printSet(set: CharacterSet): string {
  const escape = printAsEscape(set)
  if (escape) return escape
  const [only, ...others] = set.kind === 'ranges' ? set.ranges : []
  if (only && !others.length && only[0] === only[1]) return printCharacter(only[0], SPECIAL_OUTSIDE)

  const excluded = set.kind === 'complement' ? printMembers(set.of) : undefined
  if (excluded) return `[^${excluded}]`
  const members = printMembers(set)
  if (members === undefined) return printWithLookahead(set)
  return members ? `[${members}]` : '[^\\s\\S]'
}

/** A class of JavaScript cannot subtract from a property such as `\p{L}`, but a lookahead can. */
function printWithLookahead(set: CharacterSet): string {
  if (set.kind === 'complement') return `(?:(?!${printSet(set.of)})${ANY_CHARACTER})`
  if (set.kind === 'union') {
    const choices = set.members.map(printSet)
    // Overlapping alternatives would backtrack under a quantifier. In a lookahead they cannot.
    return choices.length > 1 ? `(?:(?=${choices.join('|')})${ANY_CHARACTER})` : choices.join('')
  }
  if (set.kind !== 'intersection') return printSet(set)
  const { left, right } = set
  const condition = right.kind === 'complement' ? `!${printSet(right.of)}` : `=${printSet(right)}`
  return `(?:(?${condition})${printSet(left)})`
}

function printAsEscape(set: CharacterSet): string | undefined {
  if (set.kind === 'escape') return set.source
  if (set.kind !== 'complement' || set.of.kind !== 'escape') return undefined
  const { source } = set.of
  return source.slice(0, 2).toUpperCase() + source.slice(2)
}

/** What stands between the brackets of a class for this set. Nothing, where no class can say it. */
function printMembers(set: CharacterSet): string | undefined {
  if (set.kind !== 'union') return printAsEscape(set) ?? rangesOf(set)?.map(printRange).join('')
  const members = set.members.map(printMembers)
  return members.includes(undefined) ? undefined : members.join('')
}

/** Nothing, where the set depends on one of Unicode's properties. */
function rangesOf(set: CharacterSet): readonly Range[] | undefined {
  switch (set.kind) {
    case 'ranges':
    case 'escape':
      return set.ranges
    case 'complement': {
      const ranges = rangesOf(set.of)
      return ranges && complement(ranges)
    }
    case 'intersection': {
      const left = rangesOf(set.left)
      const right = rangesOf(set.right)
      return left && right && intersect(left, right)
    }
    case 'union': {
      const members = set.members.map(rangesOf)
      return members.every((ranges) => ranges !== undefined) ? merge(members.flat()) : undefined
    }
  }
}

function printRange([first, last]: Range): string {
  const start = printCharacter(first, SPECIAL_IN_CLASS)
  return first === last ? start : `${start}-${printCharacter(last, SPECIAL_IN_CLASS)}`
}

/** ASCII and the Latin letters stand as they are. */
function printCharacter(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code)
  if (special.test(character)) return `\\${character}`
  if (/[ -~\xc0-\u024f]/.test(character)) return character
  const hex = code.toString(16).toUpperCase()
  // Without braces, two halves of a surrogate pair would join.
  if (code > 0xffff || /\p{Cs}/u.test(character)) return `\\u{${hex}}`
  return CONTROL_ESCAPES.get(character) ?? `\\u${hex.padStart(4, '0')}`
}
