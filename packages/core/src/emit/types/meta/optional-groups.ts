import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp'

function canBeSkipped({ parent }: AST.Node): boolean {
  if (!parent) return false
  const isChoice = 'alternatives' in parent && parent.alternatives.length > 1
  const isNegated = parent.type === 'Assertion' && parent.negate
  const isOptional = parent.type === 'Quantifier' && parent.min === 0
  return isChoice || isNegated || isOptional || canBeSkipped(parent)
}

/**
 * For each capturing group of a pattern, whether the pattern can match without it. Empty where the
 * pattern is not legal.
 */
export function optionalGroupsOf(pattern: string): boolean[] {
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
