import type { PayloadIssue, PayloadResult, Validator } from '../validation.ts'
import { passes } from './cache.ts'
import { toIssue } from './faults.ts'
import { visit, type Inspection, type Inspector } from './inspectors.ts'

/** A hostile payload must not fill the memory with its issues. */
export const MOST_ISSUES: number = 100

export class PayloadError extends Error {
  readonly issues: readonly PayloadIssue[]
  /** The payload has more issues than those that are listed. */
  readonly truncated: boolean

  constructor(issues: readonly PayloadIssue[], truncated: boolean = false) {
    const lines = issues.slice(0, 10).map(({ message }) => message)
    if (issues.length > 10) lines.push(`And ${truncated ? 'over ' : ''}${issues.length - 10} more.`)
    super(lines.join('\n'))
    this.name = 'PayloadError'
    this.issues = issues
    this.truncated = truncated
  }
}

/** One kind of payload. Only the output of an Operation has a `property`. */
export type PayloadChecks = readonly [
  test: (value: unknown) => boolean,
  inspect: Inspector,
  property?: PayloadIssue['property'],
]

/** Walks a payload. Gives `false` if it is too deep for that. */
export function inspectPayload(
  [, inspect, property]: PayloadChecks,
  value: unknown,
  inspection: Inspection,
): boolean {
  return passes(() => {
    visit(inspect, value, { property }, inspection)
    return true
  }, value)
}

export const describeDepth = (): PayloadIssue => toIssue(['depth', 'nested less deeply'], {}, {})

export function toValidator<Payload, Result extends PayloadResult<Payload>>(
  test: (value: unknown) => boolean,
  validateValue: (value: unknown) => Result,
): Validator<Payload> & { readonly validate: (value: unknown) => Result } {
  return {
    is: test as (value: unknown) => value is Payload,
    validate: validateValue,
    parse(value) {
      const { issues, truncated } = validateValue(value)
      if (issues) throw new PayloadError(issues, truncated)
      return value as Payload
    },
    '~standard': { version: 1, vendor: 'unplugin-samm', validate: validateValue },
  }
}

export function createValidator<Payload>(...checks: PayloadChecks): Validator<Payload> {
  const test = (value: unknown): boolean => passes(checks[0], value)
  return toValidator(test, (value): PayloadResult<Payload> => {
    if (test(value)) return { ok: true, value: value as Payload }
    const issues: PayloadIssue[] = []
    const inspection: Inspection = {
      report(...finding) {
        if (issues.length < MOST_ISSUES) issues.push(toIssue(...finding))
        else inspection.isDone = true
      },
    }
    // Without an issue, only the depth can have failed the test.
    if (!inspectPayload(checks, value, inspection) || !issues.length)
      return { ok: false, issues: [describeDepth()] }
    return inspection.isDone ? { ok: false, issues, truncated: true } : { ok: false, issues }
  })
}
