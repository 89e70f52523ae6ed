import { blocksBuild, ruleOf, type Diagnostic } from '../diagnostics/diagnostic.ts'
import type { Severity } from '../diagnostics/rule.ts'

export interface SeverityOptions {
  readonly rules?: Readonly<Record<string, Severity | 'off'>>
  readonly strict?: boolean
}

/** A rule's name is more exact than its code, and wins. */
export const chosenFor = (
  { rule, code }: Diagnostic,
  { rules }: SeverityOptions,
): Severity | 'off' | undefined => rules?.[rule] ?? rules?.[code]

const graded = (diagnostic: Diagnostic, severity: Severity | 'off'): Diagnostic[] =>
  severity === 'off' ? [] : [{ ...diagnostic, severity }]

/** As a modeller wants it: does this follow SAMM? */
export const forValidation = (
  diagnostics: readonly Diagnostic[],
  options: SeverityOptions,
): Diagnostic[] =>
  diagnostics.flatMap((each) =>
    graded(
      each,
      blocksBuild(each) && each.severity === 'error'
        ? 'error'
        : (chosenFor(each, options) ?? each.severity),
    ),
  )

/** As an app developer wants it: can I use this? */
export const forBuild = (
  diagnostics: readonly Diagnostic[],
  options: SeverityOptions,
): Diagnostic[] =>
  diagnostics.flatMap((each) => {
    const byDefault = ruleOf(each.rule).advice ? 'off' : options.strict ? each.severity : 'warning'
    return graded(each, blocksBuild(each) ? 'error' : (chosenFor(each, options) ?? byDefault))
  })
