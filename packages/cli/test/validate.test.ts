import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { model } from '../../compiler/test/support.ts'

const [GOOD, BAD] = ['com.example.a/1.0.0/Good', 'com.example.b/1.0.0/Bad']
const MODELS = { ...model(GOOD), ...model(BAD, ':Bad a samm:Aspect ; samm:properties ( :gone ) .') }
const badPath = `aspect-models/${BAD}.ttl`

test('gives one JSON object, with paths from the working directory', () => {
  const { status, stdout } = sammc(['validate', '--format', 'json'], tempProject(MODELS))
  const { files, diagnostics } = JSON.parse(stdout)
  expect([status, files]).toEqual([
    1,
    [
      { path: `aspect-models/${GOOD}.ttl`, valid: true },
      { path: badPath, valid: false },
    ],
  ])
  expect(diagnostics.filter(({ severity }: any) => severity === 'error')).toMatchObject([
    { path: badPath, line: 2, column: 40 },
  ])
})

test('gives code frames, single lines or SARIF', () => {
  const root = tempProject(MODELS)
  const report = (format: string) => sammc(['validate', '--format', format], root).stdout
  expect(report('pretty')).toContain('samm:properties ( :gone )')
  expect(
    report('short')
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('aspect-models/')),
  ).toEqual([])
  const error = JSON.parse(report('sarif')).runs[0].results.find(
    ({ level }: any) => level === 'error',
  )
  expect(error.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: badPath },
    region: { startLine: 2 },
  })
})

test('takes only the files that are named or included', () => {
  const root = tempProject(MODELS)
  for (const args of [[`aspect-models/${GOOD}.ttl`], ['--exclude', 'Bad']]) {
    expect(sammc(['validate', ...args], root)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Validated 1 file: all valid.'),
    })
  }
})

test("an installed package's models serve a named file, and their own faults are not the user's", () => {
  const installed = Object.entries(MODELS).map(([path, text]) => [
    `node_modules/shared-models/${path}`,
    text,
  ])
  const root = tempProject({
    ...Object.fromEntries(installed),
    'node_modules/shared-models/package.json': '{ "name": "shared-models" }',
    'samm.config.json': '{ "models": ["aspect-models", "shared-models"] }',
    ...model(
      'com.example.c/1.0.0/Own',
      ':Own a samm:Aspect ; samm:properties ( <urn:samm:com.example.a:1.0.0#label> ) .',
    ),
  })
  expect(sammc(['validate'], root).status).toBe(0)
  expect(sammc(['validate', 'aspect-models/com.example.c/1.0.0/Own.ttl'], root).status).toBe(0)
  expect(sammc(['validate', 'shared-models'], root).status).toBe(1)
})
