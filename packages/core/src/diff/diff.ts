import { checkArguments } from '../emit/checked.ts'
import type { Aspect } from '../model/elements.ts'
import { payloadOf } from '../payload/payload.ts'
import type { Payload } from '../payload/shape.ts'
import { tryUrn } from '../urn/urn.ts'
import { finding } from './change.ts'
import { compareTexts } from './meaning.ts'
import { pairUp } from './pairing.ts'
import { ShapeComparison, type Position } from './shapes.ts'
import { judgeChanges, type Verdict } from './verdict.ts'

export interface AspectDiff extends Verdict {
  /** The URN of the old Aspect. In a comparison of folders, an Aspect that is new has none. */
  readonly old?: string
  /** The URN of the new Aspect. In a comparison of folders, an Aspect that is gone has none. */
  readonly new?: string
}

const ROOT: Position = { path: '$' }

const rootOf = (within: string): Position => ({ ...ROOT, within })

const versionOf = ({ urn }: Aspect): string => tryUrn(urn)?.version ?? '0.0.0'

/**
 * What changed in the payloads of an Aspect, its Operations and its Events, and whether the version
 * number says so.
 */
export function diffAspects(before: Aspect, after: Aspect): AspectDiff {
  for (const aspect of [before, after]) checkArguments(aspect, {}, {}).unwrap()
  const old = payloadOf(before)
  const now = payloadOf(after)
  const comparison = new ShapeComparison()
  comparison.report(ROOT, compareTexts('Aspect', before, after))
  comparison.compareObjects(old.root, now.root, ROOT)
  compareOperations(old, now, comparison)
  compareEvents(old, now, comparison)
  return {
    old: before.urn,
    new: after.urn,
    ...judgeChanges(comparison.changes, versionOf(before), versionOf(after)),
  }
}

function compareOperations(old: Payload, now: Payload, comparison: ShapeComparison): void {
  const { pairs, removed } = pairUp(old.operations, now.operations, (each) => each.operation.name)
  for (const { before, after } of pairs) {
    const { name } = after.operation
    if (!before) {
      const message = `The Operation ${name} is new.`
      comparison.report(ROOT, [finding('operation-added', 'neither', message)])
      continue
    }
    comparison.report(ROOT, compareTexts('Operation', before.operation, after.operation))
    comparison.compareObjects(before.input, after.input, rootOf(`input of ${name}`))
    comparison.compareFields(before.output, after.output, rootOf(`output of ${name}`))
  }
  for (const { operation } of removed) {
    const message = `The Operation ${operation.name} is gone.`
    comparison.report(ROOT, [finding('operation-removed', 'consumers', message)])
  }
}

function compareEvents(old: Payload, now: Payload, comparison: ShapeComparison): void {
  const { pairs, removed } = pairUp(old.events, now.events, ({ event }) => event.name)
  for (const { before, after } of pairs) {
    const { name } = after.event
    if (!before) {
      comparison.report(ROOT, [finding('event-added', 'neither', `The Event ${name} is new.`)])
      continue
    }
    comparison.report(ROOT, compareTexts('Event', before.event, after.event))
    comparison.compareObjects(before.parameters, after.parameters, rootOf(`parameters of ${name}`))
  }
  for (const { event } of removed) {
    const message = `The Event ${event.name} is gone.`
    comparison.report(ROOT, [finding('event-removed', 'consumers', message)])
  }
}
