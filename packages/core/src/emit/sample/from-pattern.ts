import { RegExpParser, type AST } from '@eslint-community/regexpp'
import type { Pattern } from '../../payload/shape.ts'
import { charactersOf } from './characters.ts'
import {
  addLengths,
  lengthsOfNode,
  NO_LENGTH,
  type Lengths,
  type PatternNode,
} from './pattern-lengths.ts'
import type { Random } from './random.ts'

interface Attempt {
  readonly random: Random
  readonly length: Lengths
  /** A text whose characters are taken wherever the pattern allows them at the same position. */
  readonly guide?: string
  /** Draws from every printable character, and repeats more freely. */
  readonly wild?: boolean
}

const MOST_STEPS = 2_000_000
const trees = new WeakMap<Pattern, AST.Pattern | undefined>()

/**
 * A text that most likely matches. Negative lookarounds and word boundaries are left to luck, so
 * the caller must check it.
 */
export function makeTextFromPattern(pattern: Pattern, attempt: Attempt): string | undefined {
  if (!trees.has(pattern)) trees.set(pattern, parse(pattern))
  const tree = trees.get(pattern)
  if (!tree || lengthsOfNode(tree).min > attempt.length.max) return undefined
  const writer = new TextWriter(pattern.flags, attempt)
  writer.write(tree, attempt.length)
  return writer.text.join('')
}

function parse({ source, flags }: Pattern): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === 'u' })
  } catch {
    // The engine took it, so it is nested too deeply or newer than the parser. Other candidates
    // may still fit.
    return undefined
  }
}

/** Walks a pattern, and hands each part the lengths that still let the whole come out right. */
class TextWriter {
  readonly text: string[] = []
  readonly #flags: string
  readonly #attempt: Attempt
  readonly #guide: string[]
  readonly #captures = new Map<AST.CapturingGroup, string[]>()
  #steps = 0

  constructor(flags: string, attempt: Attempt) {
    this.#flags = flags
    this.#attempt = attempt
    this.#guide = [...(attempt.guide ?? '')]
  }

  write(node: PatternNode, wanted: Lengths): void {
    if (this.#steps++ > MOST_STEPS) return
    switch (node.type) {
      case 'Character':
        this.text.push(String.fromCodePoint(node.value))
        return
      case 'Alternative':
        return this.#writeSequence(node.elements, wanted)
      case 'Quantifier':
        return this.#writeRepetition(node, wanted)
      case 'Pattern':
      case 'Group':
        return this.#writeOneOf(node.alternatives, wanted)
      case 'CapturingGroup':
        return this.#writeCapture(node, wanted)
      case 'Backreference':
        return this.#writeBackreference(node)
      case 'Assertion':
        return this.#writeAssertion(node, wanted)
      default:
        return this.#writeCharacter(node.raw)
    }
  }

  #writeCharacter(source: string): void {
    const { random, wild } = this.#attempt
    const { allows, plain, any } = charactersOf(source, this.#flags)
    const guided = this.#guide[this.text.length]
    if (guided !== undefined && allows(guided)) this.text.push(guided)
    else if (any.length) this.text.push(random.pick(wild ? any : plain))
  }

  #writeOneOf(alternatives: readonly AST.Alternative[], wanted: Lengths): void {
    const { random, wild } = this.#attempt
    const fitting = alternatives.filter((alternative) => {
      const { min, max } = lengthsOfNode(alternative)
      return max >= wanted.min && min <= wanted.max
    })
    const preferred = wild ? fitting : fitting.filter((each) => lengthsOfNode(each).max > 0)
    const choices = [preferred, fitting].find(({ length }) => length > 0) ?? alternatives
    this.write(random.pick(choices), wanted)
  }

  #writeSequence(nodes: readonly PatternNode[], wanted: Lengths): void {
    // For each node, the lengths of all that follows it. The first node's come last.
    const following: Lengths[] = []
    let total = NO_LENGTH
    for (const node of nodes.toReversed()) {
      following.push(total)
      total = addLengths(total, lengthsOfNode(node))
    }
    const start = this.text.length
    for (const node of nodes) {
      const used = this.text.length - start
      const rest = following.pop() ?? NO_LENGTH
      this.write(node, { min: wanted.min - used - rest.max, max: wanted.max - used - rest.min })
    }
  }

  #writeRepetition(quantifier: AST.Quantifier, wanted: Lengths): void {
    const { element, min, max } = quantifier
    const each = lengthsOfNode(element)
    if (each.max === 0) {
      if (min > 0) this.write(element, wanted)
      return
    }
    const needed = wanted.min > 0 ? Math.max(1, Math.ceil(wanted.min / each.max)) : 0
    const allowed = each.min > 0 ? Math.floor(wanted.max / each.min) : max
    const least = Math.min(max, Math.max(min, needed))
    const most = Math.max(least, Math.min(max, allowed))
    const usual = this.#chooseCount(each.max === 1 && max > 1)
    const count = Math.min(most, Math.max(least, usual), MOST_STEPS - this.#steps)
    this.#writeSequence(Array<PatternNode>(Math.max(0, count)).fill(element), wanted)
  }

  /** A single character repeats to the length of a word, and a group hardly at all. */
  #chooseCount(isSingleCharacter: boolean): number {
    const { random, wild } = this.#attempt
    if (isSingleCharacter) return wild ? random.between(0, 16) : random.between(4, 8)
    return random.between(0, wild ? 3 : 1)
  }

  #writeCapture(group: AST.CapturingGroup, wanted: Lengths): void {
    const start = this.text.length
    this.#writeOneOf(group.alternatives, wanted)
    if (group.references.length) this.#captures.set(group, this.text.slice(start))
  }

  #writeBackreference({ resolved }: AST.Backreference): void {
    const characters = [resolved].flat().flatMap((group) => this.#captures.get(group) ?? [])
    this.#steps += characters.length
    for (const character of characters) this.text.push(character)
  }

  #writeAssertion(node: AST.Assertion, wanted: Lengths): void {
    if (node.kind === 'lookahead' && !node.negate) this.#writeLookahead(node, wanted)
    // At the start of a pattern, nothing else writes what must come before.
    if (node.kind === 'lookbehind' && !node.negate && !this.text.length)
      this.#writeOneOf(node.alternatives, { min: 0, max: wanted.max })
  }

  /** Writes what the lookahead asks for, takes it back, and lets it guide what follows. */
  #writeLookahead({ alternatives }: AST.LookaheadAssertion, wanted: Lengths): void {
    const start = this.text.length
    const max = Math.max(wanted.max, this.#attempt.length.max - start)
    this.#writeOneOf(alternatives, { min: 0, max })
    this.text.splice(start).forEach((character, index) => {
      this.#guide[start + index] = character
    })
  }
}
