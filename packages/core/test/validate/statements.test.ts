import { loadGraph, loadModel, validate } from '@samm/core/load/load.ts'
import type { ModelElement } from '@samm/core/model/elements.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { modelsWithStatement } from '../../../../scripts/test-support/random-statements.ts'

const RUNS = Number(process.env.STATEMENT_RUNS ?? 250)
const QUIET = { rules: { undocumented: 'off', naming: 'off', 'refused-by-esmf': 'off' } } as const

/** All that a value holds, as text. An object that is met again stands as its number. */
function dump(root: unknown) {
  const numbers = new Map<object, number>()
  return JSON.stringify(root, (key, value) => {
    if (key === 'place') return undefined
    if (typeof value === 'bigint') return String(value)
    if (typeof value !== 'object' || value === null) return value
    if (numbers.has(value)) return `#${numbers.get(value)}`
    numbers.set(value, numbers.size)
    return value
  })
}

/**
 * The marks of a Property count only where they reach a field, so they are read from the payload.
 */
const withoutUses = (elements: readonly ModelElement[]) =>
  dump(elements).replace(/"(optional|notInPayload)":\w+|,"payloadName":"(?:[^"\\]|\\.)*"/g, '')

async function meaningOf(text: string) {
  const { elements, aspects } = (await loadModel({ text })).unwrap()
  return withoutUses(elements) + dump(aspects.map((aspect) => keysOf(payloadOf(aspect))))
}

const keysOf = ({ root, entities }: ReturnType<typeof payloadOf>) =>
  [root, ...entities].map(({ fields }) => fields.map(({ key, optional }) => [key, optional]))

const rulesIn = async (text: string) =>
  (await validate({ text }, QUIET)).diagnostics.map(({ rule }) => rule)

const countTriples = async (text: string) => (await loadGraph({ text })).unwrap().length

test('a statement that is added to a model changes it, or gets a diagnostic', async () => {
  const outcomes = { reported: 0, changed: 0 }
  await fc.assert(
    fc.asyncProperty(modelsWithStatement, async ({ before, after, statement }) => {
      const rules = await rulesIn(after)
      if (rules.length > 0 && rules.length > (await rulesIn(before)).length) {
        outcomes.reported++
        return
      }
      const wasThereAlready = (await countTriples(after)) === (await countTriples(before))
      fc.pre(!wasThereAlready)
      expect(await meaningOf(after), statement).not.toBe(await meaningOf(before))
      outcomes.changed++
    }),
    { seed: 16, numRuns: RUNS, endOnFailure: true },
  )
  // Both outcomes must be common, or the statements are too wild or too tame to show anything.
  expect(Math.min(outcomes.reported, outcomes.changed)).toBeGreaterThan(RUNS / 10)
})
