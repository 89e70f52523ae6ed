import Ajv from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { diffAspects } from '../../src/diff/diff.ts'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { schemaOf } from '../../src/emit/schema/schema.ts'
import { loadAspect } from '../../src/load/load.ts'
import type { Aspect } from '../../src/model/elements.ts'
import { toTurtle } from '../../src/write/serialise.ts'

/** Each changes one spot of a serialised model. */
const MUTATIONS: [RegExp, string][] = [
  [/(?<=samm:optional )true/g, 'false'],
  [/(?<=samm:properties \(\s+):\w+/g, ''],
  [/(?<=samm:properties \(\s+):\w+/g, '[ samm:property $& ; samm:optional true ]'],
  [/(?<=samm:dataType )xsd:\w+/g, 'xsd:string'],
  [/(?<=samm:dataType )xsd:\w+/g, 'xsd:double'],
  [/(?<=samm:dataType )xsd:\w+/g, 'xsd:short'],
  [/samm-c:(List|Collection)\b/g, 'samm-c:Set'],
  [/samm-c:m(in|ax)Value/g, 'samm:see'],
  [/(?<=samm-c:values \(\s+)\S+/g, ''],
  [/samm:AbstractEntity/g, 'samm:Entity'],
  [/samm:extends :[A-Z]\w*/g, 'samm:see <urn:example:nothing>'],
]

const validatorOf = (aspect: Aspect) =>
  new Ajv({ strict: false, validateFormats: false }).compile(schemaOf(aspect, { draft: '2020-12' }))

test('where producers are said not to break, old samples fit the new schema, and the reverse for consumers', async () => {
  let checked = 0
  await fc.assert(
    fc.asyncProperty(validModels, fc.nat(), async (model, pick) => {
      // Ajv's test for equal objects calls these keys as methods.
      const one = (
        await loadAspect({ text: model.replace(/"(toString|valueOf)"/g, '"$1Key"') })
      ).unwrap()
      const text = toTurtle(one)
      const mutants = MUTATIONS.flatMap(([pattern, replacement]) =>
        [...text.matchAll(pattern)].map(
          ({ 0: found, index }) =>
            text.slice(0, index) +
            replacement.replace('$&', found) +
            text.slice(index + found.length),
        ),
      )
      const other = mutants.length
        ? (await loadAspect({ text: mutants[pick % mutants.length]! })).value
        : undefined
      for (const [before, after] of other
        ? ([
            [one, other],
            [other, one],
          ] as const)
        : []) {
        const keepsProducers = ['neither', 'consumers'].includes(diffAspects(before, after).breaks)
        const keepsConsumersOnTheWayBack = ['neither', 'producers'].includes(
          diffAspects(after, before).breaks,
        )
        if (!keepsProducers && !keepsConsumersOnTheWayBack) continue
        const accepts = validatorOf(after)
        for (const sample of [1, 2].flatMap((seed) => sampleOf(before, { seed }).value ?? [])) {
          expect(accepts(sample), JSON.stringify(accepts.errors)).toBe(true)
          checked++
        }
      }
    }),
    { seed: 10, numRuns: 30 },
  )
  expect(checked).toBeGreaterThan(10)
})
