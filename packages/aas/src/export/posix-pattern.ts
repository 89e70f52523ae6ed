// `SMT/AllowedValue` is a POSIX extended regular expression, and our patterns are ECMAScript's.

import type { AST } from '@eslint-community/regexpp'
import { getOrCreate } from '@samm/core/common/maps.ts'
import type { Pattern } from '@samm/core/payload/shape.ts'
import { loadRegexpp } from '@samm/host/libraries.cjs'

/** The pattern uses what POSIX lacks, such as a lookahead or a Unicode property. */
class UntranslatableError extends Error {}

/** What stands for `\d`, `\w` and `\s` inside brackets. */
const CLASS_ESCAPES = { digit: '0-9', word: 'A-Za-z0-9_', space: '[:space:]' }

/** Inside brackets, nothing can be escaped. These characters are literal only in certain places. */
const SPECIAL_IN_BRACKETS = /[[\]\\^-]/

function toCharacter({ value }: AST.Character): string {
  const character = String.fromCodePoint(value)
  // AAS forbids most of these in a text.
  if (/[^\P{C}\t\n\r]/u.test(character)) throw new UntranslatableError()
  return character
}

const escape = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')

function printRange(range: AST.CharacterClassRange): string {
  const min = toCharacter(range.min)
  const max = toCharacter(range.max)
  if (SPECIAL_IN_BRACKETS.test(min + max)) throw new UntranslatableError()
  return `${min}-${max}`
}

function printClassMember(member: AST.CharacterClassElement): string {
  if (member.type === 'Character') return toCharacter(member)
  if (member.type === 'CharacterClassRange') return printRange(member)
  if (member.type !== 'CharacterSet' || member.kind === 'property' || member.negate) {
    throw new UntranslatableError()
  }
  return CLASS_ESCAPES[member.kind]
}

function printClass({ elements, negate }: AST.CharacterClass): string {
  const members = new Set(elements.map(printClassMember))
  const take = (character: string): string => (members.delete(character) ? character : '')
  const first = take(']')
  // A second backslash changes nothing for POSIX, and makes it literal for other dialects too.
  const last = take('\\').repeat(2) + take('[') + take('^') + take('-')
  const inside = first + [...members].join('') + last
  if (!inside || inside.startsWith('^')) throw new UntranslatableError()
  return negate ? `[^${inside}]` : `[${inside}]`
}

function printSet(set: AST.CharacterSet): string {
  if (set.kind === 'any') return '.'
  if (set.kind === 'property') throw new UntranslatableError()
  return `[${set.negate ? '^' : ''}${CLASS_ESCAPES[set.kind]}]`
}

/** Whether a quantifier is lazy does not change what matches. */
function printQuantifier({ element, raw, greedy }: AST.Quantifier): string {
  const sign = raw.slice(element.raw.length, greedy ? undefined : -1)
  return printElement(element) + sign
}

function printElement(element: AST.Element): string {
  switch (element.type) {
    case 'Character':
      return escape(toCharacter(element))
    case 'CharacterClass':
      return printClass(element)
    case 'CharacterSet':
      return printSet(element)
    case 'Quantifier':
      return printQuantifier(element)
    case 'Group':
    case 'CapturingGroup':
      if ('modifiers' in element && element.modifiers) break
      return `(${printAlternatives(element.alternatives)})`
    case 'Assertion':
      if (element.kind === 'start' || element.kind === 'end') return element.raw
  }
  throw new UntranslatableError()
}

function printAlternatives(alternatives: readonly AST.Alternative[]): string {
  const printed = alternatives.map(({ elements }) => elements.map(printElement).join(''))
  if (printed.includes('')) throw new UntranslatableError()
  return printed.join('|')
}

function translate({ source, flags }: Pattern): string | undefined {
  const { parseRegExpLiteral } = loadRegexpp()
  try {
    return printAlternatives(parseRegExpLiteral(new RegExp(source, flags)).pattern.alternatives)
  } catch (error) {
    if (error instanceof UntranslatableError) return undefined
    throw error
  }
}

const translations = new WeakMap<Pattern, string | undefined>()

/** Nothing where POSIX cannot say the same. */
export const toPosixPattern = (pattern: Pattern): string | undefined =>
  getOrCreate(translations, pattern, () => translate(pattern))
