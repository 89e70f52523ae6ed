import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const urn = (version: string, name = 'A') => `urn:samm:com.example.test:${version}#${name}`
const ID = '<urn:samm:com.example.shared:1.0.0#id>'

const shared = (root: string, type = 'int') => ({
  [`${root}/com.example.shared/1.0.0/Id.ttl`]: turtle(
    `${ID} a samm:Property ; samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:${type} ] .`,
  ),
})
const aspect = (root: string, version: string, properties: string, name = 'A') => ({
  [`${root}/com.example.test/${version}/${name}.ttl`]: turtle(
    `:${name} a samm:Aspect ; samm:properties ( ${properties} ) .`,
    { namespace: urn(version, '') },
  ),
})
const versions = () =>
  tempProject({
    ...shared('aspect-models'),
    ...aspect('aspect-models', '1.0.0', ''),
    ...aspect('aspect-models', '1.0.1', ID),
    ...aspect('aspect-models', '1.1.0', ID),
  })

test('fails for a breaking change that the version does not announce', () => {
  expect(
    sammc(['diff', urn('1.0.0'), 'aspect-models/com.example.test/1.0.1/A.ttl'], versions()),
  ).toEqual({
    status: 1,
    stderr: '',
    stdout: `${urn('1.0.0')} -> ${urn('1.0.1')}
  Breaks producers:
    minor  $.id  A mandatory Property is new.
  Breaks producers, and needs a minor step. Error: the version is too low, and must be at least 1.1.0.
`,
  })
})

test('passes when it does, and finds what a version folder refers to', () => {
  const { status, stdout } = sammc(
    ['diff', '1.0.0', '1.1.0', '--format', 'json'],
    `${versions()}/aspect-models/com.example.test`,
  )
  expect(status).toBe(0)
  expect(JSON.parse(stdout)).toEqual({
    aspects: [
      {
        old: urn('1.0.0'),
        new: urn('1.1.0'),
        breaks: 'producers',
        neededStep: 'minor',
        actualStep: 'minor',
        lowestVersion: '1.1.0',
        versionTooLow: false,
        unannounced: false,
        changes: [
          {
            kind: 'mandatory-property-added',
            path: '$.id',
            message: 'A mandatory Property is new.',
            breaks: 'producers',
            step: 'minor',
          },
        ],
      },
    ],
    diagnostics: [],
  })
})

test('pairs the Aspects of two checkouts, each with its own shared elements', () => {
  const folder = tempProject({
    ...shared('old'),
    ...aspect('old', '1.0.0', ID),
    ...aspect('old', '1.2.0', ''),
    ...aspect('old', '1.0.0', '', 'Gone'),
    ...aspect('old', '1.0.0', '', 'Faulty'),
    ...shared('new', 'string'),
    ...aspect('new', '1.0.0', ID),
    ...aspect('new', '1.10.0', ''),
    ...aspect('new', '1.0.0', '', 'New'),
    ...aspect('new', '1.0.0', ':x', 'Faulty'),
  })
  const { status, stdout } = sammc(['diff', 'old', 'new', '--format', 'json'], folder)
  const { aspects, diagnostics } = JSON.parse(stdout)
  expect(status).toBe(1)
  expect(
    aspects.map((diff: any) => [diff.old, diff.new, diff.changes[0]?.kind, diff.unannounced]),
  ).toEqual([
    [urn('1.0.0'), urn('1.0.0'), 'structure-changed', true],
    [undefined, urn('1.0.0', 'New'), 'aspect-added', false],
    [urn('1.2.0'), urn('1.10.0'), undefined, false],
    [urn('1.0.0', 'Gone'), undefined, 'aspect-removed', true],
  ])
  expect(diagnostics).toMatchObject([{ path: 'new/com.example.test/1.0.0/Faulty.ttl', line: 2 }])
})

test.each([
  [[urn('1.0.0')], 'Name two things'],
  [[urn('1.0.0'), urn('9.0.0')], 'No model defines'],
  [[urn('1.0.0'), ID.slice(1, -1)], 'There is no Aspect'],
  [[urn('1.0.0'), 'Missing.ttl'], 'does not exist'],
])('refuses the call %j', (args, message) => {
  expect(sammc(['diff', ...args], versions())).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
