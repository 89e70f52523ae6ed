import fc from 'fast-check'
import { Parser } from 'n3'
import { expect, test } from 'vitest'
import { readTriples, toCanonical } from '../../../../scripts/test-support/json-ld.js'
import { aspectOf, NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { emitJsonLd, jsonLdOf } from '../../src/emit/jsonld/index.ts'
import { loadAspect } from '../../src/load/load.ts'
import type { Aspect } from '../../src/model/elements.ts'
import { fromMemory } from '../../src/resolve/strategies.ts'
import { toQuads } from '../../src/write/quads.ts'

const triplesOf = async (aspect: Aspect) => toCanonical(await readTriples(jsonLdOf(aspect)))

async function expectSameTriples(text: string) {
  const aspect = (await loadAspect({ text })).unwrap()
  expect(await triplesOf(aspect)).toBe(await toCanonical(new Parser().parse(text)))
}

test('the form is that of ESMF: a flat graph with lists, prefixes and a vocabulary', async () => {
  const aspect = await aspectOf(`
    :Test a samm:Aspect ; samm:preferredName "Test"@en ;
      samm:properties ( [ samm:property :speed ; samm:optional true ] ) .
    :speed a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "fast" .`)
  const { files, diagnostics } = emitJsonLd(aspect)
  expect(diagnostics).toEqual([])
  expect(files.map(({ path }) => path)).toEqual(['com.example.test/1.0.0/Test.jsonld'])
  expect(JSON.parse(files[0]!.content as string)).toEqual({
    '@graph': [
      {
        '@id': `${NAMESPACE}Test`,
        '@type': 'samm:Aspect',
        'samm:preferredName': { '@language': 'en', '@value': 'Test' },
        'samm:properties': { '@list': [{ '@id': '_:b0' }] },
      },
      {
        '@id': '_:b0',
        'samm:property': { '@id': `${NAMESPACE}speed` },
        'samm:optional': { '@value': 'true', '@type': 'xsd:boolean' },
      },
      {
        '@id': `${NAMESPACE}speed`,
        '@type': 'samm:Property',
        'samm:characteristic': { '@id': 'samm-c:Text' },
        'samm:exampleValue': 'fast',
      },
    ],
    '@context': expect.objectContaining({
      samm: 'urn:samm:org.eclipse.esmf.samm:meta-model:2.2.0#',
      '@vocab': NAMESPACE,
    }),
  })
})

test.each([
  ['an unused element', ':unused a samm:Property ; samm:characteristic samm-c:Text .'],
  ['a default that is written out', ':Test samm:events () .'],
  ['a triple of another vocabulary', ':Test <http://example.com/ids> ( 1 ( 2.50 ) [] ) .'],
  ['an IRI whose scheme is a prefix', ':Test samm:see <unit:metre>, <samm:x> .'],
  ['a name that is a prefix', ':Thing :unit unit:metre ; :xsd 12345678901234567890123 .'],
  ['a blank node with two uses', ':A :p _:shared . :B :p _:shared . _:shared :p _:shared .'],
])('%s comes back', (_name, more) =>
  expectSameTriples(turtle(`:Test a samm:Aspect ; samm:properties () . ${more}`)),
)

test('the triples of random models come back', () =>
  fc.assert(fc.asyncProperty(validModels, expectSameTriples), { seed: 1, numRuns: 8 }))

test('an old file is migrated, and the files that it uses stay out', async () => {
  const own = ':Test a samm:Aspect ; samm:properties ( <urn:samm:com.example.other:1.0.0#name> ) .'
  const other = turtle(':name a samm:Property ; samm:characteristic samm-c:Text .', {
    namespace: 'urn:samm:com.example.other:1.0.0#',
  })
  const models = [fromMemory({ 'Other.ttl': other })]
  const loaded = await loadAspect({ text: turtle(own, { version: '2.0.0' }) }, { models })
  expect(await triplesOf(loaded.unwrap())).toBe(await toCanonical(new Parser().parse(turtle(own))))
})

test('an Aspect that was changed in code is described as it now is', async () => {
  const loaded = await aspectOf(':Test a samm:Aspect ; samm:properties () .')
  const changed = { ...loaded, description: { en: 'Changed' } }
  expect(await triplesOf(changed)).toBe(await toCanonical(toQuads(changed)))
})
