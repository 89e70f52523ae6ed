import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { formatDetailed, formatShort } from '@samm/core/diagnostics/format.ts'
import { toSarif } from '@samm/core/diagnostics/sarif.ts'
import { loadAspect, validate } from '@samm/core/load/load.ts'
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { trait, using } from './support.ts'

const quiet = { rules: { undocumented: 'off' } } as const
const faultsOf = async (body: string) =>
  (await validate({ text: turtle(body), path: 'my models/A.ttl' }, quiet)).diagnostics
const badExample = turtle(
  trait('xsd:string', 'RegularExpressionConstraint ; samm:value "^a"', 'samm:exampleValue "b"'),
)

test("a diagnostic has its kind's own data, its element and its place", async () => {
  expect(
    await faultsOf(
      trait(
        'xsd:string',
        'LengthConstraint ; samm-c:minValue "3"^^xsd:nonNegativeInteger',
        'samm:exampleValue "ab"',
      ),
    ),
  ).toMatchObject([
    {
      rule: 'value-breaks-constraint',
      element: `${NAMESPACE}p`,
      path: 'my models/A.ttl',
      line: 3,
      data: { fault: { kind: 'length', min: 3, actual: 2 } },
    },
  ])
})

test.each([
  [
    ':C a samm-c:Measurement ; samm:dataType xsd:float ; samm-c:unit unit:kilometer .',
    'Did you mean unit:kilometre?',
  ],
  [
    ':C a samm-c:Measurement ; samm:dataType xsd:float ; samm:unit unit:metre .',
    'Did you mean samm-c:unit in place of samm:unit?',
  ],
  [
    ':C a samm-c:SingleEntity ; samm:dataType :Postion .\n:Position a samm:Entity .',
    'Did you mean :Position? Looked in: this file; the models in memory.',
  ],
  [':C a samm:Enumeration ; samm:dataType xsd:int .', 'Did you mean samm-c:Enumeration?'],
  [':C a samm-c:Code ; samm:dataType xds:int .', 'Did you mean "xsd:"?'],
  [':C a samm-c:Code\n samm:dataType xsd:int .', 'A ";" is missing after the value on line 4.'],
])('the hint for %s', async (rest, hint) => {
  expect(await faultsOf(using(rest))).toMatchObject([{ hint }])
})

test('advice on style is a warning in validate, and quiet in a build', async () => {
  const text = turtle(':my_aspect a samm:Aspect ; samm:preferredName "Mine"@en .')
  expect((await validate({ text })).diagnostics).toMatchObject([
    { rule: 'naming', severity: 'warning', hint: 'Name it :MyAspect.' },
    { rule: 'undocumented', severity: 'warning', data: { missing: ['samm:description'] } },
  ])
  expect((await loadAspect({ text })).diagnostics).toEqual([])
  expect((await loadAspect({ text }, { rules: { naming: 'error' } })).ok).toBe(false)
})

test('strict and rules decide what stops a build, but cannot unblock one', async () => {
  expect((await loadAspect({ text: badExample }, { strict: true })).ok).toBe(false)
  expect(
    (
      await loadAspect(
        { text: badExample },
        { strict: true, rules: { ERR_WRONG_EXAMPLE_VALUE: 'warning' } },
      )
    ).ok,
  ).toBe(true)
  expect(
    (await validate({ text: badExample }, { rules: { 'example-breaks-pattern': 'off' } })).valid,
  ).toBe(true)
  expect(
    (await loadAspect({ text: turtle(using('')) }, { rules: { ERR_UNRESOLVED: 'off' } })).ok,
  ).toBe(false)
})

test('the short and the detailed format', async () => {
  const body = ':speed a samm:Property .'
  const [fault] = await faultsOf(body)
  expect(formatShort(fault)).toBe(
    'my models/A.ttl:2:1 error ERR_MIN_COUNT: Property :speed has no samm:characteristic.',
  )
  const detailed = formatDetailed(fault, { textOf: () => turtle(body) })
  expect(detailed).toContain('> 2 | :speed a samm:Property .\n    | ^^^^^^\n')
  expect(detailed).toContain('Add samm:characteristic with a samm:Characteristic.')
  expect(detailed).not.toContain('\x1b')
  expect(formatDetailed(fault, { color: true })).toContain('\x1b[31m')
})

test('SARIF passes its schema', async () => {
  const schema = JSON.parse(
    readFileSync(
      createRequire(import.meta.url).resolve(
        '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
      ),
      'utf8',
    ),
  )
  const accepts = new Ajv({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    unicodeRegExp: false,
  }).compile({ ...schema, $schema: undefined, id: undefined })
  const log = JSON.parse(
    JSON.stringify(toSarif(await faultsOf(using(':c a samm-c:Code .')), { version: '1.0.0' })),
  )
  expect(accepts(log), JSON.stringify(accepts.errors)).toBe(true)
  expect(accepts({ ...log, runs: [{}] })).toBe(false)
  expect(log.runs[0].results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'my%20models/A.ttl' },
    region: { startLine: 3 },
  })
})
