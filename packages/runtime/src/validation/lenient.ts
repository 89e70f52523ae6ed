import type { LenientResult, LenientValidator, PayloadIssue } from '../validation.ts'
import { passes } from './cache.ts'
import { toIssue, type Fault } from './faults.ts'
import type { Inspection } from './inspectors.ts'
import { isNumber } from './numbers.ts'
import {
  describeDepth,
  inspectPayload,
  MOST_ISSUES,
  toValidator,
  type PayloadChecks,
} from './validator.ts'

/** Whether a fault makes the TypeScript type untrue. To that, 1.5 is as good as a whole number. */
function breaksType([kind, expected]: Fault, value: unknown): boolean {
  if (kind === 'type') return !(isNumber(value) && expected.endsWith(' number'))
  return kind === 'required' || kind === 'enumeration' || kind === 'either'
}

/** An Entity with only warnings is always nearer than one with an error. */
const weighLeniently = (fault: Fault, value: unknown): number =>
  breaksType(fault, value) ? 2 ** 32 : 1

export function createLenientValidator<Payload>(
  ...checks: PayloadChecks
): LenientValidator<Payload> {
  function test(value: unknown): boolean {
    if (passes(checks[0], value)) return true
    const inspection: Inspection = {
      weigh: weighLeniently,
      report(fault, faultyValue) {
        inspection.isDone ||= breaksType(fault, faultyValue)
      },
    }
    return inspectPayload(checks, value, inspection) && !inspection.isDone
  }

  return toValidator<Payload, LenientResult<Payload>>(test, (value) => {
    const warnings: PayloadIssue[] = []
    if (passes(checks[0], value)) return { ok: true, value: value as Payload, warnings }

    const issues: PayloadIssue[] = []
    const notes: { warningsTruncated?: true } = {}
    const inspection: Inspection = {
      weigh: weighLeniently,
      report(fault, faultyValue, position) {
        const list = breaksType(fault, faultyValue) ? issues : warnings
        if (list.length < MOST_ISSUES) list.push(toIssue(fault, faultyValue, position))
        // An error may still follow the last warning, so only errors end the walk.
        else if (list === warnings) notes.warningsTruncated = true
        else inspection.isDone = true
      },
    }
    if (!inspectPayload(checks, value, inspection))
      return { ok: false, issues: [describeDepth()], warnings: [] }
    if (inspection.isDone) return { ok: false, issues, truncated: true, warnings, ...notes }
    if (issues.length) return { ok: false, issues, warnings, ...notes }
    return { ok: true, value: value as Payload, warnings, ...notes }
  })
}
