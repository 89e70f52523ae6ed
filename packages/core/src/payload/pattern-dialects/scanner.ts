import { codeOf, withBothCases, type Range } from './ranges.ts'
import type { CharacterSet } from './syntax.ts'

/** Between `\Q` and `\E`, Java takes every character as itself. */
function expandQuotes(text: string): string {
  const escape = (character: string): string => `\\x{${codeOf(character).toString(16)}}`
  return text.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
    quoted === undefined ? whole : [...quoted].map(escape).join(''),
  )
}

/** Reads the text of a pattern from left to right. */
export class Scanner {
  /** The letters of Java's flags that are in force, as `(?i)` sets them. */
  flags: ReadonlySet<string> = new Set()
  /** The first thing met that only JavaScript would read. */
  javaScriptOnly?: string
  readonly text: string
  #position = 0

  constructor(text: string) {
    this.text = expandQuotes(text)
  }

  get isAtEnd(): boolean {
    return this.#position >= this.text.length
  }

  sees(start: string): boolean {
    return this.text.startsWith(start, this.#position)
  }

  /** Moves past `start`, if that comes next. */
  take(start: string): boolean {
    if (!this.sees(start)) return false
    this.#position += start.length
    return true
  }

  /** Moves past a match, if one comes next. The expression must be sticky. */
  match(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.#position
    const match = expression.exec(this.text) ?? undefined
    if (match) this.#position += match[0].length
    return match
  }

  /** The next character, or the empty string at the end. */
  next(): string {
    return this.match(/./suy)?.[0] ?? ''
  }

  /** With the flag `x`, white space and comments do not count. */
  skipComments(): void {
    if (this.flags.has('x')) this.match(/(?:[ \t-\r]|#.*)*/y)
  }

  noteJavaScriptOnly(what: string): void {
    this.javaScriptOnly ??= what
  }

  /** The characters that a range stands for, under the flags in force. */
  setOfRange(range: Range): CharacterSet {
    const ranges = this.flags.has('i') ? withBothCases(range, this.flags.has('u')) : [range]
    return { kind: 'ranges', ranges }
  }
}
