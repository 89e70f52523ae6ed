import { LIMITS } from '../../vocabulary/limits.ts'
import { readEscape } from './escapes.ts'
import { codeOf } from './ranges.ts'
import type { Scanner } from './scanner.ts'
import {
  malformed,
  PatternError,
  unsupported,
  type CharacterSet,
  type Part,
  type Repetition,
} from './syntax.ts'
import { UNICODE_BOUNDARY } from './unicode-classes.ts'

const LINE_END = String.raw`[\n\r\x85\u2028\u2029]`
const NOT_INSIDE_CRLF = String.raw`(?!(?<=\r)\n)`
const START_OF_LINE = `(?:^|(?<=${LINE_END}))${NOT_INSIDE_CRLF}(?!$)`
const END_OF_LINE = `(?=${LINE_END}|$)${NOT_INSIDE_CRLF}`

/** The escapes that cannot stand in a class. */
const ESCAPED_PARTS = new Map<string, Part>([
  ['b', { kind: 'assertion', source: '\\b' }],
  ['B', { kind: 'assertion', source: '\\B' }],
  ['A', { kind: 'assertion', source: '^' }],
  ['z', { kind: 'assertion', source: '$' }],
  ['Z', { kind: 'assertion', source: `(?=(?:\\r\\n|${LINE_END})?$)${NOT_INSIDE_CRLF}` }],
  ['R', { kind: 'atom', source: String.raw`(?:\r\n|[\n-\r\x85\u2028\u2029])` }],
])

const COUNTS = /\{(\d+)(,(\d*))?\}/y

/** Reads a pattern in the union of XPath's and Java's grammars. It throws a `PatternError`. */
export class PatternParser {
  readonly #scanner: Scanner
  readonly #readClass: (scanner: Scanner) => CharacterSet
  /** The name of each capturing group so far, if it has one. */
  readonly #groups: (string | undefined)[] = []
  #depth = 0

  constructor(scanner: Scanner, readClass: (scanner: Scanner) => CharacterSet) {
    this.#scanner = scanner
    this.#readClass = readClass
  }

  parse(): Part[][] {
    const alternatives = this.#readAlternatives()
    if (!this.#scanner.isAtEnd) throw malformed("unmatched ')'")
    return alternatives
  }

  #readAlternatives(): Part[][] {
    const alternatives = [this.#readSequence()]
    while (this.#scanner.take('|')) alternatives.push(this.#readSequence())
    return alternatives
  }

  #readSequence(): Part[] {
    const scanner = this.#scanner
    const parts: Part[] = []
    for (;;) {
      scanner.skipComments()
      if (scanner.isAtEnd || scanner.sees('|') || scanner.sees(')')) return parts
      // Such flags hold to the end of the group around them.
      const [, on, off] = scanner.match(/\(\?([a-zA-Z]*)(?:-([a-zA-Z]*))?\)/y) ?? []
      if (on === undefined) parts.push(this.#readRepetitionOf(this.#readPart()))
      else this.#setFlags(on, off)
    }
  }

  #setFlags(on: string, off = ''): void {
    const [unknown] = /[^imsuxdU]/.exec(on + off) ?? []
    if (unknown) throw malformed(`there is no flag ${unknown}`)
    if (on.includes('d')) throw unsupported('the flag d')
    // `U` brings `u` with it.
    const flags = new Set([...this.#scanner.flags, ...on.replace('U', 'Uu')])
    for (const flag of off.replace('U', 'Uu')) flags.delete(flag)
    this.#scanner.flags = flags
  }

  #readPart(): Part {
    const scanner = this.#scanner
    if (scanner.match(/[*+?]/y)) throw malformed('nothing to repeat')
    if (scanner.match(COUNTS)) throw unsupported('a count with nothing to repeat')
    if (scanner.match(/\{,\d+\}/y))
      throw new PatternError('a count needs its minimum, as in {0,5}', false)

    const character = scanner.next()
    const isMultiline = scanner.flags.has('m')
    switch (character) {
      case '(':
        return this.#readGroup()
      case '[':
        return { kind: 'set', set: this.#readClass(scanner) }
      case '\\':
        return this.#readEscapedPart()
      case '.':
        return { kind: 'atom', source: scanner.flags.has('s') ? '[\\s\\S]' : '.' }
      case '^':
        return { kind: 'assertion', source: isMultiline ? START_OF_LINE : '^' }
      case '$':
        return { kind: 'assertion', source: isMultiline ? END_OF_LINE : '$' }
      default:
        if (character === '{') scanner.noteJavaScriptOnly('a { without a backslash')
        return this.#literal(codeOf(character))
    }
  }

  #literal(code: number): Part {
    return { kind: 'set', set: this.#scanner.setOfRange([code, code]) }
  }

  #readGroup(): Part {
    const scanner = this.#scanner
    if (++this.#depth > LIMITS.nesting) throw unsupported('groups that are nested this deeply')
    const outerFlags = scanner.flags
    const { opening, captures } = this.#readOpening()
    const alternatives = this.#readAlternatives()
    if (!scanner.take(')')) throw malformed('unterminated group')
    scanner.flags = outerFlags
    this.#depth--
    return { kind: 'group', opening, captures, alternatives }
  }

  #readOpening(): { opening: string; captures: boolean } {
    const scanner = this.#scanner
    const [lookaroundOrAtomic] = scanner.match(/\?(?:<?[=!]|>)/y) ?? []
    if (lookaroundOrAtomic) return { opening: `(${lookaroundOrAtomic}`, captures: false }

    const [, on, off] = scanner.match(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?:/y) ?? []
    if (on !== undefined) {
      this.#setFlags(on, off)
      return { opening: '(?:', captures: false }
    }

    const [, name] = scanner.match(/\?<([^>]+)>/y) ?? []
    if (name === undefined && scanner.sees('?')) throw malformed('invalid group')
    if (name !== undefined) this.#checkName(name)
    this.#groups.push(name)
    return { opening: name === undefined ? '(' : `(?<${name}>`, captures: true }
  }

  #checkName(name: string): void {
    if (this.#groups.includes(name)) throw malformed('duplicate capture group name')
    const isJavaName = /^[A-Za-z][A-Za-z0-9]*$/.test(name)
    if (!isJavaName) this.#scanner.noteJavaScriptOnly(`the group name ${name}`)
  }

  #readEscapedPart(): Part {
    const scanner = this.#scanner
    if (scanner.sees('b{g}')) throw unsupported('\\b{g}')
    if (scanner.flags.has('U')) {
      if (scanner.take('b')) return { kind: 'assertion', source: UNICODE_BOUNDARY }
      if (scanner.take('B')) return { kind: 'assertion', source: `(?!${UNICODE_BOUNDARY})` }
    }
    for (const [letter, part] of ESCAPED_PARTS) {
      if (scanner.take(letter)) return part
    }
    const group = this.#readGroupNumber()
    if (group === undefined) {
      const escape = readEscape(scanner)
      return typeof escape === 'number' ? this.#literal(escape) : { kind: 'set', set: escape }
    }
    if (group < 1 || group > this.#groups.length) {
      throw new PatternError('it refers back to a group that does not come before', false)
    }
    if (scanner.flags.has('i')) throw unsupported('a back reference that alone ignores case')
    return { kind: 'backreference', group }
  }

  /** The number of a back reference takes a second digit only if there is such a group. */
  #readGroupNumber(): number | undefined {
    const scanner = this.#scanner
    const [, name] = scanner.match(/k<([^>]*)>/y) ?? []
    if (name !== undefined) return this.#groups.indexOf(name) + 1
    for (let group = this.#groups.length; group >= 10; group--) {
      if (scanner.take(String(group))) return group
    }
    const [digit] = scanner.match(/[1-9]/y) ?? []
    return digit ? Number(digit) : undefined
  }

  /** The part itself, where no quantifier follows it. */
  #readRepetitionOf(part: Part): Part {
    const scanner = this.#scanner
    scanner.skipComments()
    const counts = this.#readCounts()
    if (!counts) return part
    if (counts.min > counts.max) throw malformed('numbers out of order in {} quantifier')
    let mode: Repetition['mode'] = 'greedy'
    if (scanner.take('?')) mode = 'lazy'
    else if (scanner.take('+')) mode = 'possessive'
    return { kind: 'repetition', part, ...counts, mode }
  }

  #readCounts(): { min: number; max: number } | undefined {
    const scanner = this.#scanner
    if (scanner.take('*')) return { min: 0, max: Infinity }
    if (scanner.take('+')) return { min: 1, max: Infinity }
    if (scanner.take('?')) return { min: 0, max: 1 }
    const [, min, comma, max] = scanner.match(COUNTS) ?? []
    if (min === undefined) return undefined
    if (!comma) return { min: Number(min), max: Number(min) }
    return { min: Number(min), max: max ? Number(max) : Infinity }
  }
}
