import { nextVersionOf } from '@samm/core/edit/new-version.ts'
import { parseUrn } from '@samm/core/urn/parse.ts'
import { expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { newVersion, textsOf } from './support.ts'

const NEXT = 'urn:samm:com.example.test:1.1.0#'
const property = (name: string) => `:${name} a samm:Property ; samm:characteristic samm-c:Text .`
const trip = turtle(':Trip a samm:Aspect ; samm:properties ( :driver ) .')

test.each([
  ['major', '2.0.0'],
  ['minor', '1.10.0'],
  ['micro', '1.9.4'],
] as const)('a %s step from 1.9.3 gives %s', (step, version) => {
  const urn = parseUrn('urn:samm:com.example.test:1.9.3#Trip').unwrap()
  expect(String(nextVersionOf(urn, step))).toBe(`urn:samm:com.example.test:${version}#`)
})

test('only the URNs of the namespace change, wherever they stand', async () => {
  const model = (own: string) =>
    `# Licence\r\n${turtle('', { namespace: own })}` +
    `PREFIX again:   <${own}>\r\n` +
    `: a samm:Namespace .\r\n` +
    `:Trip\ta samm:Aspect;samm:properties(again:a # first\r\n` +
    `  <${own}b> [ samm:property <${own}c> ] <urn:samm:com.example.test:1.0.01#d>\r\n` +
    `  <urn:samm:com.example.test2:1.0.0#e>) ; samm:description "1.0.0"@en .`
  const result = await newVersion({ 'A.ttl': model(NAMESPACE) })
  expect(textsOf(result.unwrap())).toEqual({ 'new/A.ttl': model(NEXT) })
  expect(result.diagnostics).toEqual([])
})

test('a BAMM model stays one, though its version is also that of BAMM', async () => {
  const model = (version: string) => `
    @prefix : <urn:bamm:com.example.test:${version}#> .
    @prefix bamm: <urn:bamm:io.openmanufacturing:meta-model:1.0.0#> .
    :Trip a bamm:Aspect ; bamm:name "Trip" ; bamm:properties () .`
  const [copy] = (await newVersion({ 'A.ttl': model('1.0.0') })).unwrap()
  expect(copy.text).toBe(model('1.1.0'))
})

test('names that come from a base or from part of a URN change too', async () => {
  const body = `@base <${NAMESPACE}> . @prefix part: <urn:samm:com.example.test:> .
    <#Trip> a samm:Aspect ; samm:properties ( part:1.0.0\\#driver ) . ${property('driver')}`
  const [copy] = (await newVersion({ 'A.ttl': turtle(body) })).unwrap()
  expect(copy.summary).toMatchObject({ defines: [`${NEXT}Trip`, `${NEXT}driver`], uses: [] })
})

test.each([
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
])('a file in %s keeps its encoding', async (_, encode) => {
  const model = (namespace: string) => encode(turtle(`# Größe\n${property('a')}`, { namespace }))
  const [copy] = (await newVersion({ 'A.ttl': model(NAMESPACE) })).unwrap()
  expect(Buffer.from(copy.bytes)).toEqual(model(NEXT))
})

test('the old URN in a text or a comment stays, with a warning', async () => {
  const body = `# Was ${NAMESPACE}b.\n:a a samm:Property ;\nsamm:exampleValue "${NAMESPACE}a" .`
  const { diagnostics } = await newVersion({ 'A.ttl': turtle(body) })
  expect(diagnostics).toMatchObject([
    { rule: 'old-urn-in-text', path: 'new/A.ttl', line: 2 },
    { rule: 'old-urn-in-text', path: 'new/A.ttl', line: 4 },
  ])
})

test('the files of the namespace that a copy needs come along, and no others', async () => {
  const result = await newVersion({
    'Trip.ttl': trip,
    'Driver.ttl': turtle(':driver a samm:Property ; samm:characteristic :Name .'),
    'Name.ttl': turtle(':Name a samm:Characteristic ; samm:dataType xsd:string .'),
    'Unused.ttl': turtle(property('unused')),
  })
  const paths = Object.keys(textsOf(result.unwrap()))
  expect(paths).toEqual(['new/Trip.ttl', 'new/Driver.ttl', 'new/Name.ttl'])
})

test('another namespace that leads back to the old version gets a warning', async () => {
  const namespace = 'urn:samm:com.example.shared:1.0.0#'
  const { diagnostics } = await newVersion({
    'Trip.ttl': trip.replace(':driver', `<${namespace}driver>`) + ':Name a samm:Characteristic .',
    'Driver.ttl': turtle(`:driver samm:characteristic <${NAMESPACE}Name> .`, { namespace }),
  })
  expect(diagnostics).toMatchObject([{ rule: 'old-version-in-use', path: 'Driver.ttl' }])
})

test('what the new version has already is not copied again', async () => {
  const result = await newVersion({
    'Trip.ttl': trip,
    'Driver.ttl': turtle(property('driver')),
    'new/Driver.ttl': turtle(property('driver'), { namespace: NEXT }),
  })
  expect(Object.keys(textsOf(result.unwrap()))).toEqual(['new/Trip.ttl'])
})

test.each([
  [
    'a needed file would replace one of the new version',
    { 'new/Driver.ttl': turtle(property('pilot'), { namespace: NEXT }) },
    { rule: 'edit-refused', path: 'Driver.ttl' },
  ],
  [
    'the new version has the Aspect in another file',
    { 'new/Journey.ttl': turtle(':Trip a samm:Aspect .', { namespace: NEXT }) },
    { rule: 'edit-refused', path: 'Trip.ttl' },
  ],
  [
    'a needed file has a syntax error',
    { 'Driver.ttl': turtle(':driver a') },
    { rule: 'syntax', path: 'Driver.ttl' },
  ],
])('it is refused if %s', async (_, files, fault) => {
  const driver = turtle(property('driver'))
  const result = await newVersion({ 'Trip.ttl': trip, 'Driver.ttl': driver, ...files })
  expect(result).toMatchObject({ ok: false, diagnostics: [fault] })
})
