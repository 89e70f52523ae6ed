import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { tempProject } from '../../../../scripts/test-support/project.ts'
import { brokenModels, validModels } from '../../../../scripts/test-support/random-models.ts'
import { isError } from '../../src/diagnostics/diagnostic.ts'
import { sampleOf, sampleOfField, sampleOfObject } from '../../src/emit/sample/sample.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { emitTypes } from '../../src/emit/types/index.ts'
import { validatorOf } from '../../src/emit/validator/index.ts'
import { loadAspect, validate } from '../../src/load/load.ts'
import type { Aspect } from '../../src/model/elements.ts'
import { payloadOf } from '../../src/payload/payload.ts'
import type { Json } from '../../src/payload/shape.ts'
import { accepting } from './support.ts'

// For a longer search: RANDOM_SEED=7 RANDOM_RUNS=2000 vitest run random-models
const seed = Number(process.env.RANDOM_SEED ?? 1)
const numRuns = Number(process.env.RANDOM_RUNS ?? 40)

/** Copies of a payload with one value replaced or left out. */
function* changed(json: Json): Generator<Json> {
  if (typeof json !== 'object' || json === null) return
  for (const [key, value] of Object.entries(json)) {
    const withValue = (other: Json | undefined): Json => {
      const entries = Object.entries(json).flatMap(([each, old]) =>
        each !== key ? [[each, old]] : other === undefined ? [] : [[each, other]],
      )
      return Array.isArray(json) ? entries.map(([, member]) => member) : Object.fromEntries(entries)
    }
    for (const other of [undefined, null, 7.5, 'x', [], {}, ...changed(value)])
      yield withValue(other)
  }
}

/** Holds the sample to the schema and the validator, and those two to each other. */
async function expectAgreement(
  aspect: Aspect,
  sample: Json,
  nullable: boolean,
  draft: 'draft-04' | '2020-12',
) {
  const schema = schemaOf(aspect, { draft, nullable })
  const [accepts, validator] = [accepting(schema), await validatorOf(aspect, { nullable })]
  expect(validator.validate(sample).issues).toBeUndefined()
  expect(accepts(sample)).toBe(true)
  // Ajv does not look at a key `__proto__` in a schema, and its test for equal objects trips over `constructor` and `toString`.
  if (/"(__proto__|constructor|toString)"/.test(JSON.stringify(schema))) return validator
  for (const payload of changed(sample)) {
    const kinds = validator.validate(payload).issues?.map(({ kind }) => kind)
    expect(validator.is(payload), JSON.stringify(payload)).toBe(!kinds)
    expect(kinds ?? []).not.toContain('depth')
    expect(validator.lenient.is(payload)).toBe(validator.lenient.validate(payload).ok)
    if (!kinds) expect(accepts(payload), JSON.stringify(payload)).toBe(true)
    else if (kinds.includes('required') && !JSON.stringify(schema).includes('anyOf'))
      expect(accepts(payload), JSON.stringify(payload)).toBe(false)
  }
  return validator
}

/** Collects samples, and then lets one run of tsc say which of them their types refuse. */
function typeChecker() {
  const files: Record<string, string> = {}
  return {
    async add(aspect: Aspect, sample: Json) {
      const name = `model${Object.keys(files).length}`
      files[`${name}.d.ts`] = (await emitTypes(aspect, { format: 'js' })).files.find(({ path }) =>
        path.endsWith('.d.ts'),
      )!.content as string
      files[`${name}-use.ts`] =
        `import type Payload from './${name}.js'\nexport const sample: Payload = ${JSON.stringify(sample)}`
    },
    errors() {
      const folder = tempProject(files)
      const options = {
        strict: true,
        noEmit: true,
        skipDefaultLibCheck: true,
        types: [],
        lib: ['lib.es2020.d.ts'],
        module: ts.ModuleKind.NodeNext,
      }
      const program = ts.createProgram(
        Object.keys(files).map((path) => join(folder, path)),
        options,
      )
      return ts
        .getPreEmitDiagnostics(program)
        .map(
          ({ file, messageText }) =>
            `${ts.flattenDiagnosticMessageText(messageText, ' ')}\n${file?.text.slice(0, 2000)}`,
        )
    },
  }
}

const drafts = fc.constantFrom('draft-04', '2020-12')

test('a valid model builds, and its samples fit its schema, its validators and its type', async () => {
  const types = typeChecker()
  await fc.assert(
    fc.asyncProperty(
      validModels,
      fc.nat(),
      fc.boolean(),
      drafts,
      async (text, seed, nullable, draft) => {
        expect((await validate({ text })).diagnostics.filter(isError)).toEqual([])
        const aspect = (await loadAspect({ text })).unwrap()
        const sample = sampleOf(aspect, { seed })
        expect(sample.diagnostics).toEqual([])
        const { operations, events } = await expectAgreement(
          aspect,
          sample.unwrap(),
          nullable,
          draft,
        )
        for (const { operation, input, output } of payloadOf(aspect).operations) {
          operations[operation.name]!.input.parse(sampleOfObject(input, { seed }).unwrap())
          if (output)
            operations[operation.name]!.output!.parse(sampleOfField(output, { seed }).unwrap())
        }
        for (const { event, parameters } of payloadOf(aspect).events)
          events[event.name]!.parse(sampleOfObject(parameters, { seed }).unwrap())
        await types.add(aspect, sample.unwrap())
      },
    ),
    { seed, numRuns },
  )
  expect(types.errors()).toEqual([])
})

test('a broken model throws nothing: it gets an error with its line, or its sample fits', async () => {
  const types = typeChecker()
  const outcomes = new Set<boolean>()
  await fc.assert(
    fc.asyncProperty(brokenModels, fc.boolean(), drafts, async (text, nullable, draft) => {
      const [{ valid }, loaded] = [await validate({ text }), await loadAspect({ text })]
      outcomes.add(loaded.ok)
      const sample = loaded.flatMap((aspect) => sampleOf(aspect))
      if (!loaded.ok || !sample.ok) {
        expect(sample.diagnostics).toContainEqual(
          expect.objectContaining({ severity: 'error', line: expect.any(Number) }),
        )
        // Only a file without an Aspect may be valid and yet give none.
        if (valid && !loaded.ok)
          expect(loaded.diagnostics).toMatchObject([{ rule: 'no-single-aspect' }])
        return
      }
      await expectAgreement(loaded.value, sample.value, nullable, draft)
      await types.add(loaded.value, sample.value)
    }),
    { seed, numRuns: 3 * numRuns },
  )
  expect([...outcomes].sort()).toEqual([false, true])
  expect(types.errors()).toEqual([])
})
