import fc from 'fast-check'
import { expect, test } from 'vitest'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { varyPayload } from '../../../../scripts/test-support/schema-judge.js'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import { importSchema } from '../../src/import/json-schema/index.ts'
import { loadAspect } from '../../src/load/load.ts'
import { accepting } from '../payloads/support.ts'

// For a longer search: RANDOM_SEED=7 RANDOM_RUNS=2000 vitest run import/round-trip
const seed = Number(process.env.RANDOM_SEED ?? 1)
const numRuns = Number(process.env.RANDOM_RUNS ?? 20)

async function expectSameVerdicts(text: string, draft: 'draft-04' | '2020-12') {
  const original = (await loadAspect({ text })).unwrap()
  const schema = schemaOf(original, { draft })
  const { turtle } = (await importSchema({ schema }, original.urn)).unwrap()
  const imported = (await loadAspect({ text: turtle })).unwrap()

  const sample = sampleOf(original).unwrap()
  const [before, after] = [await validatorOf(original), await validatorOf(imported)]
  expect(after.validate(sample).issues).toBeUndefined()
  // Ajv does not look at a key `__proto__`, and its test for equal objects trips over the others.
  if (/"(__proto__|constructor|toString)"/.test(JSON.stringify(schema))) return

  const [acceptsBefore, acceptsAfter] = [accepting(schema), accepting(schemaOf(imported))]
  for (const payload of varyPayload(sample, 300)) {
    const shown = JSON.stringify(payload)
    expect(acceptsAfter(payload), shown).toBe(acceptsBefore(payload))
    // A validator checks more than a schema can say, such as that a number is whole.
    if (before.is(payload)) expect(after.is(payload), shown).toBe(true)
    if (!acceptsBefore(payload)) expect(after.is(payload), shown).toBe(false)
  }
}

test('a random model that goes to JSON Schema and back gives the same verdicts', () => {
  const drafts = fc.constantFrom('draft-04' as const, '2020-12' as const)
  return fc.assert(fc.asyncProperty(validModels, drafts, expectSameVerdicts), { seed, numRuns })
})
