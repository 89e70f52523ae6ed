import { createRequire } from 'node:module'
import type * as Regexpp from '@eslint-community/regexpp'

function canBeSkipped({ parent }: Regexpp.AST.Node): boolean {
  if (!parent) return false
  const isChoice = 'alternatives' in parent && parent.alternatives.length > 1
  const isNegated = parent.type === 'Assertion' && parent.negate
  return (
    isChoice ||
    isNegated ||
    (parent.type === 'Quantifier' && parent.min === 0) ||
    canBeSkipped(parent)
  )
}

/** For each capturing group of a pattern, whether the pattern can match without it. Empty where the pattern is not legal. */
export function optionalGroupsOf(pattern: string): boolean[] {
  // Few models have a StructuredValue, so the others do not pay for the parser.
  const { RegExpParser, visitRegExpAST } = createRequire(import.meta.url)(
    '@eslint-community/regexpp',
  ) as typeof Regexpp
  const groups: boolean[] = []
  try {
    visitRegExpAST(new RegExpParser().parsePattern(pattern), {
      onCapturingGroupEnter: (group) => void groups.push(canBeSkipped(group)),
    })
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  return groups
}
