import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  expand,
  expandedValuesOf,
  expectedValuesOf,
} from '../../../../scripts/test-support/json-ld.js'
import { aspectOf, NAMESPACE } from '../../../../scripts/test-support/models.ts'
import { validModels } from '../../../../scripts/test-support/random-models.ts'
import { contextOf, emitContext } from '../../src/emit/context/index.ts'
import { sampleOf } from '../../src/emit/sample/sample.ts'
import { loadAspect } from '../../src/load/load.ts'
import type { Aspect } from '../../src/model/elements.ts'
import { payloadOf } from '../../src/payload/payload.ts'
import { XSD } from '../../src/vocabulary/namespaces.ts'
import { aspectWith, either, many, property, single, typed } from '../payloads/support.ts'

const TEXT = 'samm-c:Text'
const TEXTS = 'samm-c:MultiLanguageText'
const INT = typed('xsd:int')
const as = (name: string, key: string) =>
  `[ samm:property :${name} ; samm:payloadName "${key}" ; samm:optional true ]`
const entity = (name: string, uses: string, more = '') =>
  `:${name} a samm:Entity ; samm:properties ( ${uses} ) ${more} .`
const aspectUsing = (uses: string, ...rest: string[]) =>
  aspectOf(`:Test a samm:Aspect ; samm:properties ( ${uses} ) . ${rest.join('\n')}`)
const messagesOf = (aspect: Aspect) => emitContext(aspect).diagnostics.map(({ message }) => message)

async function expectExpansion(aspect: Aspect, payload: unknown) {
  const values = await expandedValuesOf(payload, contextOf(aspect))
  expect(values).toEqual(expectedValuesOf(payload, payloadOf(aspect)))
}

test.each([
  [typed('xsd:date'), { '@type': `${XSD}date` }],
  [TEXTS, { '@container': '@language' }],
  [many('List', INT), { '@type': `${XSD}int`, '@container': '@list' }],
  [many('SortedSet', INT), { '@type': `${XSD}int`, '@container': '@list' }],
  [many('Collection', INT), { '@type': `${XSD}int`, '@container': '@list' }],
  [many('Set', INT), { '@type': `${XSD}int`, '@container': '@set' }],
  [many('Set', many('List', INT)), { '@type': `${XSD}int`, '@container': '@list' }],
  [many('List', TEXTS), { '@type': '@json' }],
  [either(INT, TEXTS), {}],
])('%s', async (characteristic, coercion) => {
  const aspect = await aspectWith(characteristic)
  expect(contextOf(aspect)['@context']).toMatchObject({
    Test: { '@id': `${NAMESPACE}Test` },
    value: { '@id': `${NAMESPACE}value`, ...coercion },
  })
  await expectExpansion(aspect, sampleOf(aspect).unwrap())
})

test('a key with two meanings is scoped, also around a recursion', async () => {
  const aspect = await aspectUsing(
    `${as('title', 'label')} ${as('part', 'part')}`,
    entity('Part', `${as('number', 'label')} ${as('maker', 'maker')} ${as('part', 'part')}`),
    entity('Maker', `${as('names', 'label')} ${as('part', 'part')}`),
    property('title', TEXT) + property('number', INT) + property('names', TEXTS),
    property('part', single(':Part')) + property('maker', single(':Maker')),
  )
  const maker = { label: { en: 'Acme' }, part: { label: 3, maker: { label: { de: 'B' } } } }
  await expectExpansion(aspect, { label: 'Car', part: { label: 1, part: { label: 2, maker } } })
})

test('a key may stand in its own value, and only what jsonld.js misreads is reported', async () => {
  const nested = (innerUses: string) =>
    aspectUsing(
      as('outer', 'items'),
      entity('Outer', `${as('inner', 'items')} ${as('title', 'label')}`),
      entity('Inner', innerUses),
      property('outer', many('List', single(':Outer'))) + property('inner', single(':Inner')),
      property('title', TEXT) + property('number', INT),
    )
  const harmless = await nested(':number')
  expect(messagesOf(harmless)).toEqual([])
  await expectExpansion(harmless, { items: [{ label: 'a', items: { number: 1 } }] })
  const misread = await nested(as('number', 'label'))
  expect(messagesOf(misread)).toEqual([expect.stringContaining('jsonld.js')])
})

test.each(['urn', 'http', 'Test', 'a b', '@odata.id'])('the key "%s" is mapped', async (key) => {
  const aspect = await aspectUsing(
    `${as('unit', key)} :part`,
    entity('Part', as('title', key)),
    property('unit', 'samm-c:UnitReference') + property('title', TEXT),
    property('part', single(':Part')),
  )
  await expectExpansion(aspect, { [key]: 'unit:metre', part: { [key]: 'a' } })
})

test('an Entity may use the terms that a credential protects', async () => {
  const aspect = await aspectWith(
    single(':Part'),
    entity('Part', ':id :name') + property('id', INT) + property('name', TEXT),
  )
  const credential = { '@protected': true, id: '@id', name: 'https://schema.org/name' }
  const [node] = await expand({
    '@context': [credential, contextOf(aspect)['@context']],
    id: 'urn:example:1',
    value: { id: 7, name: 'a' },
  })
  expect(node).toMatchObject({
    '@id': 'urn:example:1',
    [`${NAMESPACE}value`]: [{ [`${NAMESPACE}id`]: [{ '@value': 7 }] }],
  })
})

test.each([
  ['a:b', 'JSON-LD reads it as an IRI'],
  ['a/b', 'JSON-LD reads it as an IRI'],
  ['@id', 'JSON-LD keeps such names for its keywords'],
])('the key "%s" gets a warning', async (key, reason) => {
  const aspect = await aspectUsing(as('title', key), property('title', TEXT))
  expect(emitContext(aspect).diagnostics).toMatchObject([
    { message: `The JSON-LD context leaves out the key "${key}", since ${reason}.`, line: 2 },
  ])
})

test('two meanings that no scope can tell apart get a warning', async () => {
  const variants = await aspectWith(
    single(':Shape'),
    `:Shape a samm:AbstractEntity ; samm:properties () .
    ${entity('Circle', as('radius', 'size'), '; samm:extends :Shape')}
    ${entity('Box', as('width', 'size'), '; samm:extends :Shape')}
    ${property('radius', INT)} ${property('width', INT)}`,
  )
  expect(messagesOf(variants)).toEqual([expect.stringContaining('extend the same abstract one')])

  const recursion = await aspectWith(
    single(':A'),
    `${entity('A', as('toB', 'next'))} ${entity('B', as('toA', 'next'))}
    ${property('toB', single(':B'))} ${property('toA', single(':A'))}`,
  )
  expect(messagesOf(recursion)).toContainEqual(expect.stringContaining('within one recursion'))
})

test('a context that would double with each level is refused', async () => {
  const level = (index: number) =>
    `:E${index} a samm-c:Either ; samm-c:left :E${index + 1} ; samm-c:right :E${index + 1} .`
  const levels = Array.from({ length: 40 }, (_, index) => level(index)).join('\n')
  const last = ':E40 a samm:Characteristic ; samm:dataType xsd:int .'
  const aspect = await aspectWith(':E0', `${levels} ${last}`)
  expect(emitContext(aspect)).toMatchObject({ files: [], diagnostics: [{ code: 'ERR_LIMIT' }] })
})

test('the samples of random models expand with every value under its Property', async () => {
  let checked = 0
  const check = async (text: string) => {
    const aspect = (await loadAspect({ text })).unwrap()
    // jsonld.js loses a key `__proto__` when it copies a document.
    if (messagesOf(aspect).length || text.includes('__proto__')) return
    await expectExpansion(aspect, sampleOf(aspect).unwrap())
    checked++
  }
  const numRuns = Number(process.env.RANDOM_RUNS ?? 30)
  await fc.assert(fc.asyncProperty(validModels, check), { seed: 1, numRuns })
  expect(checked).toBeGreaterThan(numRuns / 3)
})
