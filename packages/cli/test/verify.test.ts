import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'

const MODEL = 'com.example.fleet/1.0.0/Movement.ttl'
const GOOD = JSON.stringify({
  isMoving: true,
  speed: 12.5,
  speedWarning: 'green',
  position: { latitude: 53.5, longitude: 9.9 },
})
const BAD = `{
  "isMoving": true,
  "speed": 1, "speed": "fast",
  "speedWarning": "green",
  "position": {
    "latitude": 123
  }
}`

const project = (files: Record<string, string | Uint8Array> = {}) =>
  tempProject({
    [`aspect-models/${MODEL}`]: readFileSync(join(repository, 'fixtures/models', MODEL)),
    'good.json': GOOD,
    'bad.json': BAD,
    ...files,
  })

test('names each fault with its line, in every payload', () => {
  const folder = project({
    'broken.json': '{\n  "speed": 1,\n}',
    'crlf.json': BAD.replace('123', '1, "longitude": 2').replaceAll('\n', '\r\n'),
    'utf 16.json': Buffer.from(`\uFEFF${GOOD}`, 'utf16le'),
  })
  expect(
    sammc(
      [
        'verify',
        'Movement',
        'bad.json',
        'broken.json',
        'crlf.json',
        'utf 16.json',
        '--format',
        'short',
      ],
      folder,
    ),
  ).toEqual({
    status: 1,
    stdout: `bad.json:3:24 error ERR_PAYLOAD: speed must be a number, but is "fast".
bad.json:5:15 error ERR_PAYLOAD: position.longitude is missing.
bad.json:6:17 error ERR_PAYLOAD: position.latitude must be at most 90, but is 123.
broken.json:3:1 error ERR_PAYLOAD_SYNTAX: The payload is not JSON: property name expected.
crlf.json:3:24 error ERR_PAYLOAD: speed must be a number, but is "fast".
`,
    stderr: '1 of 4 payloads fits. 5 errors.\n',
  })
})

test('takes a URN, prints JSON, and goes on past a missing file', () => {
  const { status, stdout } = sammc(
    [
      'verify',
      'urn:samm:com.example.fleet:1.0.0#Movement',
      'gone.json',
      'good.json',
      'bad.json',
      '--format',
      'json',
    ],
    project(),
  )
  const { files, diagnostics } = JSON.parse(stdout)
  expect(status).toBe(2)
  expect(files).toEqual([
    { path: 'gone.json', valid: false },
    { path: 'good.json', valid: true },
    { path: 'bad.json', valid: false },
  ])
  expect(diagnostics.slice(0, 2)).toMatchObject([
    { code: 'ERR_PAYLOAD_FILE', path: 'gone.json' },
    {
      code: 'ERR_PAYLOAD',
      line: 3,
      element: 'urn:samm:com.example.fleet:1.0.0#speed',
      data: { jsonPath: '$.speed', expected: 'a number' },
    },
  ])
})

test("takes a Turtle file, standard input and an Operation's output, and shows a code frame", () => {
  const args = [
    join(repository, 'bin/sammc.js'),
    'verify',
    join(repository, 'fixtures/models', MODEL),
    '-',
    '--output',
    'limitSpeed',
  ]
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: tempProject(),
    input: '"blue"',
    encoding: 'utf8',
  })
  expect(status).toBe(1)
  expect(stdout).toContain(
    '<stdin>:1:1 error ERR_PAYLOAD: The payload must be one of "green", "yellow", "red", but is "blue".',
  )
  expect(stdout).toContain('> 1 | "blue"')
})

test('follows the option nullable', () => {
  const folder = project({
    'samm.config.json': '{ "nullable": true }',
    'null.json': GOOD.replace('{', '{ "licencePlate": null, '),
  })
  expect(sammc(['verify', 'Movement@1.0.0', 'null.json'], folder)).toEqual({
    status: 0,
    stdout: '',
    stderr: '1 of 1 payload fits.\n',
  })
})

test('warns with --lenient of what leaves the type true', () => {
  const folder = project({
    'plate.json': GOOD.replace('{', '{ "licencePlate": "?", '),
    'null.json': GOOD.replace('{', '{ "licencePlate": null, '),
  })
  const verify = (file: string) => sammc(['verify', 'Movement', file, '--lenient'], folder)
  expect(verify('plate.json')).toEqual({
    status: 0,
    stdout: expect.stringContaining('plate.json:1:19 warning WARN_PAYLOAD: licencePlate must be'),
    stderr: '1 of 1 payload fits. 1 warning.\n',
  })
  expect(verify('null.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('--nullable'),
  })
})

test('sees every digit, and says where its list of issues stops', () => {
  const folder = tempProject({
    'Ids.ttl': turtle(`:Ids a samm:Aspect ; samm:properties ( :ids ) .
      :ids a samm:Property ; samm:characteristic [ a samm-c:List ; samm:dataType xsd:long ] .`),
    'ids.json': `{ "ids": [9223372036854775807${',9223372036854775808'.repeat(10_001)}] }`,
  })
  const { stdout } = sammc(['verify', 'Ids.ttl', 'ids.json'], folder)
  expect(stdout).toContain('The list stops at 10000 issues.')
  expect(stdout).toContain(
    'ids[1] must be at most 9223372036854775807, but is 9223372036854775808.',
  )
  expect(stdout).not.toContain('ids[0]')
})

test.each([
  [['Movement'], 2, 'at least one payload'],
  [['Movment', 'good.json'], 2, 'aspect:Movement'],
  [['Movement', 'good.json', '--event', 'Stoped'], 2, 'Did you mean Stopped?'],
  [['Faulty', 'good.json'], 1, 'Faulty.ttl:2:'],
])('answers %j with exit code %i', (args, status, message) => {
  const folder = project({
    'aspect-models/Faulty.ttl': turtle(':Faulty a samm:Aspect ; samm:properties ( :missing ) .'),
  })
  expect(sammc(['verify', ...args], folder)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
