import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { validate } from '@samm/node/load.ts'
import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build } from '../src/build.ts'
import { createCompiler } from '../src/compiler.ts'
import type { Options } from '../src/options.ts'
import { openProject } from '../src/project.ts'
import { validateProject } from '../src/validate.ts'
import { model, rulesOf } from './support.ts'

const A = 'com.example.a/1.0.0'
const SHARED = 'com.example.shared/1.0.0'
const status = (id: string, word: string) => ({
  [`aspect-models/${id}/metadata.json`]: `\uFEFF{ "status": "${word}" }`,
})
const notes = (namespace: string, version: string) => ({
  [`aspect-models/${namespace}/RELEASE_NOTES.md`]: `## [${version}] - 2025-01-01`,
})
const shared = (comment = '') =>
  model(
    `${SHARED}/Id`,
    `${comment}\n:id a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "a" .`,
  )
const MODELS = {
  ...model(
    `${A}/A`,
    ':A a samm:Aspect ; samm:properties ( <urn:samm:com.example.shared:1.0.0#id> ) .',
  ),
  ...shared(),
  ...status(A, 'release'),
  ...status(SHARED, 'release'),
  ...notes('com.example.a', '1.0.0'),
  ...notes('com.example.shared', '1.0.0'),
}
const QUIET = { undocumented: 'off', 'catena-x-copyright': 'off' } as const
const PRESET: Options = { preset: 'catena-x', rules: { ...QUIET, 'catena-x-undocumented': 'off' } }

/** What `validate`, a build and a plugin's module all report. The last two share a cache. */
async function report(root: string, options: Options) {
  const validated = await validateProject((await openProject(options, { root })).unwrap())
  const built = (await build(options, { root })).unwrap()
  const compiler = (await createCompiler(options, { root })).unwrap()
  const expected = rulesOf(validated).sort()
  expect(rulesOf(built).sort()).toEqual(expected)
  expect(rulesOf(await compiler.module('aspect:A')).sort()).toEqual(expected)
  return expected
}

test('the preset follows the files beside the models, under a warm cache', async () => {
  const root = tempProject(MODELS)
  expect(await report(root, PRESET)).toEqual([])
  writeFiles(root, status(SHARED, 'draft'))
  expect(await report(root, PRESET)).toEqual(['catena-x-metadata', 'catena-x-unreleased-import'])
  expect(await report(root, { rules: PRESET.rules })).toEqual([])
  writeFiles(root, { ...status(SHARED, 'deprecated'), ...status(A, 'deprecated') })
  expect(await report(root, PRESET)).toEqual([])
  writeFiles(root, { ...MODELS, ...notes('com.example.a', '11.0.0') })
  expect(await report(root, PRESET)).toEqual(['catena-x-release-notes'])
  writeFiles(root, { ...MODELS, [`aspect-models/${A}/metadata.json`]: '{' })
  expect(await report(root, PRESET)).toEqual(['catena-x-metadata'])
})

test('an added model is not reviewed, but its status counts', async () => {
  const files = { 'Id.ttl': `sha256:${'0'.repeat(64)}` }
  const lock = { version: 1, models: { [SHARED]: { source: 'a', status: 'draft', files } } }
  const root = tempProject({ ...MODELS, 'samm.lock.json': JSON.stringify(lock) })
  rmSync(join(root, 'aspect-models', SHARED, 'metadata.json'))
  expect(await report(root, PRESET)).toEqual(['catena-x-unreleased-import'])
})

test('a missing metadata.json is watched, and the API reports it too', async () => {
  const root = tempProject(MODELS)
  const metadata = join(root, 'aspect-models', A, 'metadata.json')
  rmSync(metadata)
  expect((await createCompiler(PRESET, { root })).unwrap().watched.files).toContain(metadata)
  const file = join(root, 'aspect-models', A, 'A.ttl')
  const { diagnostics } = await validate({ file }, { preset: 'catena-x', rules: PRESET.rules })
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('is missing'), line: 2 }])
})

test('a comment or a path silences the file in which the fault lies', async () => {
  const root = tempProject(MODELS)
  const rules = { ...QUIET, [`aspect-models/${A}`]: { ERR_CATENA_X: 'off' } } as const
  const options: Options = { preset: 'catena-x', rules }
  expect(await report(root, options)).toEqual(['catena-x-undocumented'])
  writeFiles(root, shared('# samm-ignore catena-x-undocumented'))
  expect(await report(root, options)).toEqual([])
  writeFiles(root, shared('# samm-ignore catena-x-undocumentd'))
  expect(await report(root, options)).toEqual(['catena-x-undocumented', 'invalid-ignore'])
})

test('a path of rules that matches nothing is reported at its place', async () => {
  const config = '{ "rules": { "undocumented": "off",\n "old": { "naming": "off" } } }'
  const root = tempProject({ ...MODELS, 'samm.config.json': config })
  const { diagnostics } = await validateProject((await openProject({}, { root })).unwrap())
  expect(diagnostics).toMatchObject([{ rule: 'unmatched-pattern', line: 1 }])
})

test("an emitter's warning is silenced in builds and in modules", async () => {
  const body = `:A a samm:Aspect ; samm:properties ( [ samm:property :p ; samm:optional true ] ) .
    :p a samm:Property ; samm:characteristic [ a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ;
      samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "^(?!a)a$" ] ] .`
  const root = tempProject(model(`${A}/A`, body))
  async function rulesWith(rules?: Options['rules']) {
    const options = { emit: { sample: true }, rules }
    const compiler = (await createCompiler(options, { root })).unwrap()
    const built = (await build(options, { root })).unwrap()
    return [...rulesOf(built), ...rulesOf(await compiler.module('aspect:A/sample'))]
  }
  expect(await rulesWith()).toEqual(['incomplete-sample', 'incomplete-sample'])
  expect(await rulesWith({ '**/A.ttl': { 'incomplete-sample': 'off' } })).toEqual([])
  writeFiles(root, model(`${A}/A`, body.replace('\n', '\n# samm-ignore incomplete-sample\n')))
  expect(await rulesWith()).toEqual([])
})
