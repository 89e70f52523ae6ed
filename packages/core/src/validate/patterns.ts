import type { LiteralTerm } from '../migrate/graph.ts'
import { readPattern } from '../payload/pattern.ts'
import type { Pattern } from '../payload/shape.ts'
import type { Scope } from './scope.ts'

/** Returns the pattern, or reports why the literal is none. */
export function checkPattern(scope: Scope, term: LiteralTerm): Pattern | undefined {
  const pattern = readPattern(term.value)
  if (typeof pattern !== 'string') return pattern
  const data = { subject: scope.subject, pattern: term.value, reason: pattern }
  scope.report('invalid-pattern', data, term)
  return undefined
}
