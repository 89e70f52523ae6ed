import { schemaOf } from '@samm/core/emit/schema/index.ts'
import { loadAspect } from '@samm/core/load/load.ts'
import { fromMemory } from '@samm/core/resolve/strategies.ts'
import fc from 'fast-check'
import { Parser } from 'n3'
import { expect, test } from 'vitest'
import { NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { move, newVersion, textsOf, workspaceOf } from './support.ts'

type Texts = Record<string, string>

const RUNS = { seed: 18, numRuns: 40, endOnFailure: true }
const NAMESPACES = [
  NAMESPACE,
  'urn:samm:com.example.shared:1.0.0#',
  'urn:samm:org.example.shared:2.0.0#',
]

/** As n3's parser reads them, which is not the one that the edits check themselves with. */
function triplesOf(files: Texts, rename = (iri: string) => iri) {
  const quads = Object.values(files).flatMap((text) => new Parser().parse(text))
  return quads
    .map(({ subject, predicate, object }) =>
      [subject, predicate, object]
        .map((term) => (term.termType === 'BlankNode' ? '[]' : rename(term.id)))
        .join(' '),
    )
    .sort()
}

/** Without namespaces, and without the order of alternatives, which follows their URNs. */
function normalise(json: unknown): string {
  if (typeof json === 'string') return json.replace(/urn:samm:[^#]*#/g, '')
  if (typeof json !== 'object' || json === null) return String(json)
  const members = Array.isArray(json) ? json : Object.entries(json)
  return `[${members.map(normalise).sort().join()}]`
}

async function schemaIn(files: Texts) {
  const [urn] = workspaceOf(files).files.flatMap(({ summary }) => summary.aspects)
  const aspect = (await loadAspect({ urn }, { models: [fromMemory(files)] })).unwrap()
  return normalise(schemaOf(aspect))
}

const steps = fc.array(fc.record({ element: fc.nat(), namespace: fc.nat(2), file: fc.nat(1) }), {
  minLength: 3,
  maxLength: 6,
})

test('random moves keep the triples and the payload', async () => {
  let done = 0
  const property = fc.asyncProperty(validModels, steps, async (model, moves) => {
    let files: Texts = { 'Model.ttl': model }
    const schema = await schemaIn(files)
    for (const step of moves) {
      const definitions = workspaceOf(files).files.flatMap((file) =>
        file.summary.defines.map((urn) => ({ urn, file })),
      )
      const { urn, file } = definitions[step.element % definitions.length]
      const namespace = NAMESPACES[step.namespace]
      const target = `${step.namespace}-${step.file}.ttl`
      if (target === file.path) continue
      const result = await move({ [file.path]: file.text, ...files }, urn, target, { namespace })
      if (!result.ok) {
        // Only an Entity that extends an abstract one depends on the file that it is in.
        expect(model).toContain('samm:AbstractEntity')
        expect(result.diagnostics[0].message).toMatch(/would (no longer|also) use/)
        continue
      }
      const newUrn = namespace + urn.split('#')[1]
      const expected = triplesOf(files, (iri) => (iri === urn ? newUrn : iri))
      files = { ...files, ...textsOf(result.value) }
      expect(triplesOf(files)).toEqual(expected)
      done++
    }
    expect(await schemaIn(files)).toEqual(schema)
  })
  await fc.assert(property, RUNS)
  expect(done).toBeGreaterThan(RUNS.numRuns * 2)
})

test('a new version of a random model differs in its version alone', async () => {
  const property = fc.asyncProperty(validModels, async (model) => {
    const [copy] = (await newVersion({ 'Model.ttl': model })).unwrap()
    expect(copy.text).toBe(model.replace(NAMESPACE, 'urn:samm:com.example.test:1.1.0#'))
  })
  await fc.assert(property, RUNS)
})
