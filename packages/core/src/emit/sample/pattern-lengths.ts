import type { AST } from '@eslint-community/regexpp'

export type PatternNode = AST.Pattern | AST.Alternative | AST.Element

/** Lengths in code points, both included. */
export interface Lengths {
  readonly min: number
  readonly max: number
}

export const NO_LENGTH: Lengths = { min: 0, max: 0 }

export const addLengths = (a: Lengths, b: Lengths): Lengths => ({
  min: a.min + b.min,
  max: a.max + b.max,
})

const known = new WeakMap<PatternNode, Lengths>()

/** How short and how long a text that matches a part of a pattern can be. */
export function lengthsOfNode(node: PatternNode): Lengths {
  const lengths = known.get(node) ?? measure(node)
  known.set(node, lengths)
  return lengths
}

/** Zero times endless is zero here. */
const multiply = (count: number, length: number): number => (count && length ? count * length : 0)

function measure(node: PatternNode): Lengths {
  switch (node.type) {
    case 'Assertion':
      return NO_LENGTH
    case 'Backreference':
      if (node.ambiguous || node.resolved.end > node.start) return NO_LENGTH
      return lengthsOfNode(node.resolved)
    case 'Alternative':
      return node.elements.map(lengthsOfNode).reduce(addLengths, NO_LENGTH)
    case 'Quantifier': {
      const each = lengthsOfNode(node.element)
      return { min: multiply(node.min, each.min), max: multiply(node.max, each.max) }
    }
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return node.alternatives
        .map(lengthsOfNode)
        .reduce((a, b) => ({ min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }))
    default:
      return { min: 1, max: 1 }
  }
}
