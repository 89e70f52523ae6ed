import { RegExpParser, type AST } from '@eslint-community/regexpp'
import type { Pattern } from '../../payload/shape.ts'
import { charactersOf } from './characters.ts'
import type { Random } from './random.ts'

/** Lengths in code points, both included. */
interface Span {
  readonly min: number
  readonly max: number
}

interface Attempt {
  readonly random: Random
  readonly length: Span
  /** A text whose characters are taken wherever the pattern allows them at the same position. */
  readonly guide?: string
  /** Draws from every printable character, and repeats more freely. */
  readonly wild?: boolean
}

type Node = AST.Pattern | AST.Alternative | AST.Element

const MOST_STEPS = 2_000_000
const trees = new WeakMap<Pattern, AST.Pattern | undefined>()
const spans = new WeakMap<Node, Span>()

/** A text that most likely matches. Negative lookarounds and word boundaries are left to luck, so the caller must check it. */
export function textFromPattern(pattern: Pattern, attempt: Attempt): string | undefined {
  if (!trees.has(pattern)) trees.set(pattern, parse(pattern))
  const tree = trees.get(pattern)
  if (!tree || spanOf(tree).min > attempt.length.max) return undefined
  const writer = new Writer(pattern.flags, attempt)
  writer.write(tree, attempt.length)
  return writer.text.join('')
}

function parse({ source, flags }: Pattern): AST.Pattern | undefined {
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === 'u' })
  } catch {
    // The engine took it, so it is nested too deeply or newer than the parser. Other candidates may still fit.
    return undefined
  }
}

const times = (count: number, length: number): number => (count && length ? count * length : 0)
const sum = (parts: readonly Span[]): Span =>
  parts.reduce((a, b) => ({ min: a.min + b.min, max: a.max + b.max }), { min: 0, max: 0 })

function spanOf(node: Node): Span {
  if (!spans.has(node)) spans.set(node, measure(node))
  return spans.get(node)!
}

function measure(node: Node): Span {
  switch (node.type) {
    case 'Assertion':
      return { min: 0, max: 0 }
    case 'Backreference':
      return !node.ambiguous && node.resolved.end <= node.start
        ? spanOf(node.resolved)
        : { min: 0, max: 0 }
    case 'Alternative':
      return sum(node.elements.map(spanOf))
    case 'Quantifier':
      return {
        min: times(node.min, spanOf(node.element).min),
        max: times(node.max, spanOf(node.element).max),
      }
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives
        .map(spanOf)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }))
    default:
      return { min: 1, max: 1 }
  }
}

/** Walks a pattern, and hands each part the lengths that still let the whole come out right. */
class Writer {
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

  write(node: Node, wanted: Span): void {
    if (this.#steps++ > MOST_STEPS) return
    switch (node.type) {
      case 'Character':
        this.text.push(String.fromCodePoint(node.value))
        return
      case 'Alternative':
        return this.#sequence(node.elements, wanted)
      case 'Quantifier':
        return this.#repeat(node, wanted)
      case 'Pattern':
      case 'Group':
        return this.#choose(node.alternatives, wanted)
      case 'CapturingGroup':
        return this.#capture(node, wanted)
      case 'Backreference':
        return this.#recall(node)
      case 'Assertion':
        return this.#assertion(node, wanted)
      default:
        return this.#character(node.raw)
    }
  }

  #character(source: string): void {
    const { allows, plain, any } = charactersOf(source, this.#flags)
    const guided = this.#guide[this.text.length]
    if (guided !== undefined && allows(guided)) this.text.push(guided)
    else if (any.length) this.text.push(this.#attempt.random.pick(this.#attempt.wild ? any : plain))
  }

  #choose(alternatives: readonly AST.Alternative[], wanted: Span): void {
    const fitting = alternatives.filter(
      (each) => spanOf(each).max >= wanted.min && spanOf(each).min <= wanted.max,
    )
    const filled = this.#attempt.wild ? fitting : fitting.filter((each) => spanOf(each).max > 0)
    this.write(
      this.#attempt.random.pick([filled, fitting, alternatives].find(({ length }) => length)!),
      wanted,
    )
  }

  #sequence(nodes: readonly Node[], wanted: Span): void {
    const start = this.text.length
    const rests: Span[] = [{ min: 0, max: 0 }]
    for (const node of nodes.toReversed()) rests.push(sum([rests.at(-1)!, spanOf(node)]))
    nodes.forEach((node, index) => {
      const [used, rest] = [this.text.length - start, rests[nodes.length - index - 1]!]
      this.write(node, { min: wanted.min - used - rest.max, max: wanted.max - used - rest.min })
    })
  }

  #repeat({ element, min, max }: AST.Quantifier, wanted: Span): void {
    const { random, wild } = this.#attempt
    const each = spanOf(element)
    if (!each.max) return min ? this.write(element, wanted) : undefined
    const least = Math.min(
      max,
      Math.max(min, wanted.min > 0 ? Math.max(1, Math.ceil(wanted.min / each.max)) : 0),
    )
    const most = Math.max(least, Math.min(max, each.min ? Math.floor(wanted.max / each.min) : max))
    const usual =
      each.max === 1 && max > 1
        ? random.between(wild ? 0 : 4, wild ? 16 : 8)
        : random.between(0, wild ? 3 : 1)
    const count = Math.min(most, Math.max(least, usual), MOST_STEPS - this.#steps)
    this.#sequence(Array<Node>(Math.max(0, count)).fill(element), wanted)
  }

  #capture(group: AST.CapturingGroup, wanted: Span): void {
    const start = this.text.length
    this.#choose(group.alternatives, wanted)
    if (group.references.length) this.#captures.set(group, this.text.slice(start))
  }

  #recall({ resolved }: AST.Backreference): void {
    const characters = [resolved].flat().flatMap((group) => this.#captures.get(group) ?? [])
    this.#steps += characters.length
    for (const character of characters) this.text.push(character)
  }

  #assertion(node: AST.Assertion, wanted: Span): void {
    if (node.kind === 'lookahead' && !node.negate) this.#lookAhead(node, wanted)
    // At the start of a pattern, nothing else writes what must come before.
    if (node.kind === 'lookbehind' && !node.negate && !this.text.length)
      this.#choose(node.alternatives, { min: 0, max: wanted.max })
  }

  /** Writes what the lookahead asks for, takes it back, and lets it guide what follows. */
  #lookAhead({ alternatives }: AST.LookaheadAssertion, wanted: Span): void {
    const start = this.text.length
    this.#choose(alternatives, {
      min: 0,
      max: Math.max(wanted.max, this.#attempt.length.max - start),
    })
    this.text.splice(start).forEach((character, index) => {
      this.#guide[start + index] = character
    })
  }
}
