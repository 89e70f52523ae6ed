import { blocksBuild, ruleOf, type Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Severity } from '../diagnostics/rule.ts'
import { chosenFor, type RuleOptions } from './rule-settings.ts'

export interface SeverityOptions extends RuleOptions {
  readonly strict?: boolean
}

type Level = Severity | 'off'

function regrade(
  diagnostics: readonly Diagnostic[],
  levelOf: (diagnostic: Diagnostic) => Level,
): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    const severity = levelOf(diagnostic)
    return severity === 'off' ? [] : [{ ...diagnostic, severity }]
  })
}

/** As a modeller wants it: does this follow SAMM? */
export function forValidation(
  diagnostics: readonly Diagnostic[],
  options: SeverityOptions,
): Diagnostic[] {
  return regrade(diagnostics, (diagnostic) => {
    if (blocksBuild(diagnostic) && diagnostic.severity === 'error') return 'error'
    return chosenFor(diagnostic, options) ?? diagnostic.severity
  })
}

/** As an app developer wants it: can I use this? */
export function forBuild(
  diagnostics: readonly Diagnostic[],
  options: SeverityOptions,
): Diagnostic[] {
  return regrade(diagnostics, (diagnostic) => {
    if (blocksBuild(diagnostic)) return 'error'
    const chosen = chosenFor(diagnostic, options)
    if (chosen) return chosen
    if (ruleOf(diagnostic.rule).advice) return 'off'
    return options.strict ? diagnostic.severity : 'warning'
  })
}
