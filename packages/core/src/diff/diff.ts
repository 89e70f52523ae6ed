import type { Aspect } from '../model/elements.ts'
import { payloadOf } from '../payload/payload.ts'
import type { Payload } from '../payload/shape.ts'
import { tryUrn } from '../urn/urn.ts'
import { finding } from './change.ts'
import { compareTexts } from './meaning.ts'
import { pair } from './pairing.ts'
import { ShapeComparison } from './shapes.ts'
import { verdictOn, type Verdict } from './verdict.ts'

export interface AspectDiff extends Verdict {
  /** The URN of the old Aspect. In a comparison of folders, an Aspect that is new has none. */
  readonly old?: string
  /** The URN of the new Aspect. In a comparison of folders, an Aspect that is gone has none. */
  readonly new?: string
}

const ROOT = { path: '$' }

const versionOf = ({ urn }: Aspect): string => tryUrn(urn)?.version ?? '0.0.0'

/** What changed in the payloads of an Aspect, its Operations and its Events, and whether the version number says so. */
export function diffAspects(before: Aspect, after: Aspect): AspectDiff {
  const [old, now] = [payloadOf(before), payloadOf(after)]
  const comparison = new ShapeComparison()
  comparison.report(ROOT, compareTexts('Aspect', before, after))
  comparison.objects(old.root, now.root, ROOT)
  compareOperations(old, now, comparison)
  compareEvents(old, now, comparison)
  return {
    old: before.urn,
    new: after.urn,
    ...verdictOn(comparison.changes, versionOf(before), versionOf(after)),
  }
}

function compareOperations(old: Payload, now: Payload, comparison: ShapeComparison): void {
  const { pairs, removed } = pair(old.operations, now.operations, ({ operation }) => operation.name)
  for (const { before, after } of pairs) {
    const { name } = after.operation
    if (!before) {
      comparison.report(ROOT, [
        finding('operation-added', 'neither', `The Operation ${name} is new.`),
      ])
      continue
    }
    comparison.report(ROOT, compareTexts('Operation', before.operation, after.operation))
    comparison.objects(before.input, after.input, { ...ROOT, within: `input of ${name}` })
    comparison.fields(before.output, after.output, { ...ROOT, within: `output of ${name}` })
  }
  comparison.report(
    ROOT,
    removed.map(({ operation }) =>
      finding('operation-removed', 'consumers', `The Operation ${operation.name} is gone.`),
    ),
  )
}

function compareEvents(old: Payload, now: Payload, comparison: ShapeComparison): void {
  const { pairs, removed } = pair(old.events, now.events, ({ event }) => event.name)
  for (const { before, after } of pairs) {
    const { name } = after.event
    if (!before) {
      comparison.report(ROOT, [finding('event-added', 'neither', `The Event ${name} is new.`)])
      continue
    }
    comparison.report(ROOT, compareTexts('Event', before.event, after.event))
    comparison.objects(before.parameters, after.parameters, {
      ...ROOT,
      within: `parameters of ${name}`,
    })
  }
  comparison.report(
    ROOT,
    removed.map(({ event }) =>
      finding('event-removed', 'consumers', `The Event ${event.name} is gone.`),
    ),
  )
}
