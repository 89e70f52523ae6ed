import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Located } from '../migrate/graph.ts'
import { LIMITS } from '../vocabulary/limits.ts'
import type { Scope } from './scope.ts'

export function reportSlowPattern(scope: Scope, at: Located): void {
  scope.report('slow-pattern', { subject: scope.subject, limit: LIMITS.patternTime }, at)
}

/**
 * Whether a diagnostic may be absent on a machine that is less busy. Such a result is never cached.
 */
export const dependsOnClock = ({ rule }: Diagnostic): boolean => rule === 'slow-pattern'
