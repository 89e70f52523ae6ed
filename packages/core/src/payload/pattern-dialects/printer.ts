import { printSet } from './print-set.ts'
import { unsupported, type Group, type Part, type Repetition } from './syntax.ts'

function printQuantifier(min: number, max: number): string {
  if (min === max) return `{${min}}`
  if (max !== Infinity) return min === 0 && max === 1 ? '?' : `{${min},${max}}`
  if (min === 0) return '*'
  return min === 1 ? '+' : `{${min},}`
}

const isLookaround = (part: Part): boolean =>
  part.kind === 'group' && /^\(\?<?[=!]/.test(part.opening)

/** Writes a parsed pattern as JavaScript for the flag `u`. */
export class PatternPrinter {
  /** For each group of the model's pattern, its number in ours. */
  readonly #groupNumbers: number[] = []
  #groupCount = 0
  #openLookbehinds = 0

  /** Whether we have capturing groups that the model's pattern has not. */
  get addsGroups(): boolean {
    return this.#groupCount > this.#groupNumbers.length
  }

  print(alternatives: Group['alternatives']): string {
    const printSequence = (parts: readonly Part[]): string =>
      parts.map((part) => this.#printPart(part)).join('')
    return alternatives.map(printSequence).join('|')
  }

  #printPart(part: Part): string {
    switch (part.kind) {
      case 'set':
        return printSet(part.set)
      case 'atom':
      case 'assertion':
        return part.source
      case 'backreference':
        // The brackets keep it apart from a digit that follows.
        return `(?:\\${this.#groupNumbers[part.group - 1]})`
      case 'group':
        return this.#printGroup(part)
      case 'repetition':
        return this.#printRepetition(part)
    }
  }

  #printGroup({ opening, captures, alternatives }: Group): string {
    if (opening === '(?>') return this.#printAtomic(() => this.print(alternatives))
    if (captures) this.#groupNumbers.push(++this.#groupCount)
    const looksBehind = opening === '(?<=' || opening === '(?<!'
    if (looksBehind) this.#openLookbehinds++
    const content = this.print(alternatives)
    if (looksBehind) this.#openLookbehinds--
    return `${opening}${content})`
  }

  /** A lookahead never gives back what it has matched. A back reference then consumes that. */
  #printAtomic(printContent: () => string): string {
    if (this.#openLookbehinds > 0) throw unsupported('an atomic group in a lookbehind')
    const number = ++this.#groupCount
    return `(?:(?=(${printContent()}))\\${number})`
  }

  #printRepetition(repetition: Repetition): string {
    const { part, min, max, mode } = repetition
    if (mode === 'possessive') return this.#printPossessive(repetition)
    const printed = this.#printPart(part)
    // With the flag `u`, a position takes a quantifier only in a group.
    const atom = part.kind === 'assertion' || isLookaround(part) ? `(?:${printed})` : printed
    return atom + printQuantifier(min, max) + (mode === 'lazy' ? '?' : '')
  }

  #printPossessive(repetition: Repetition): string {
    const { part, min, max } = repetition
    const printGreedy = (): string => this.#printRepetition({ ...repetition, mode: 'greedy' })
    if (part.kind !== 'set') return this.#printAtomic(printGreedy)
    // One character needs no group: it repeats until the count is full, or no more follow.
    const one = printSet(part.set)
    if (min === max) return printGreedy()
    if (max === Infinity) return `${printGreedy()}(?!${one})`
    return `(?:${one}{${max}}|${one}${printQuantifier(min, max - 1)}(?!${one}))`
  }
}
