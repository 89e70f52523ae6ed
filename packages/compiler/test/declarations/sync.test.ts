import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { declarationsPath } from '@samm/compiler/declarations/place.ts'
import { writeDeclarations } from '@samm/compiler/declarations/write.ts'
import { openProject } from '@samm/compiler/project.ts'
import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'
import { aspect, model, rulesOf } from '../support.ts'
import { catalogue, sync } from './support.ts'

const PUMP = 'com.example.a/1.0.0/Pump'
const broken = model(
  'com.example.a/1.0.0/Valve',
  ':Valve a samm:Aspect ; samm:properties ( :no ) .',
)
const declarationsIn = (root: string) => readFileSync(join(root, 'aspects.d.ts'), 'utf8')

test('writes the declarations and no artifacts, and ignores a model that nothing imports', async () => {
  const root = tempProject({ ...model(PUMP), ...broken, 'app.ts': `import 'aspect:Pump'` })
  const before = readdirSync(root)
  expect(await sync(root, { emit: { schema: true } })).toMatchObject({ ok: true, diagnostics: [] })
  const added = readdirSync(root).filter((name) => !before.includes(name))
  expect(added).toEqual(['.cache', 'aspects.d.ts', 'aspects.d.ts.map'])
  expect(readFileSync(join(root, 'aspects.d.ts.map'), 'utf8')).not.toContain(root)
  expect(await sync(root)).toMatchObject({ ok: true, written: [] })
})

test.each([
  ['app.ts', `import Valve from 'aspect:Valve'`, false],
  ['app.ts', `import type {\n  Valve,\n} from "aspect:Valve"`, false],
  ['app.ts', `export * from 'aspect:Valve/validator'`, false],
  ['app.ts', `const url = 'http://a'; await import( 'aspect:Valve')`, false],
  ['app.cjs', `require('aspect:Valve')`, false],
  ['App.vue', `<p>Don't</p>\n<script>import 'aspect:Valve'</script>`, false],
  ['app.ts', `// import Valve from 'aspect:Valve'`, true],
  ['app.ts', `/*\nimport Valve from 'aspect:Valve'\n*/`, true],
  ['app.ts', "const example = `\nimport 'aspect:Valve'\n`", true],
  ['app.ts', `const label = 'aspect:Valve', style = 'aspect:16/9'`, true],
  ['app.ts', `await import('aspect:' + name)`, true],
  ['inner/app.ts', `import Valve from 'aspect:Valve'`, true],
])('with a broken model, %s holding %j passes: %s', async (path, text, ok) => {
  const root = tempProject({ ...model(PUMP), ...broken, 'inner/package.json': '{}', [path]: text })
  expect((await sync(root)).ok).toBe(ok)
  expect(declarationsIn(root)).toContain(`'aspect:Pump'`)
})

test('an import that names no Aspect is an error at its place', async () => {
  const root = tempProject({ ...model(PUMP), 'app.ts': `\nimport Pump from 'aspect:Pmup'` })
  expect((await sync(root)).diagnostics).toMatchObject([
    { rule: 'unknown-aspect', path: join(root, 'app.ts'), line: 2, column: 19 },
  ])
})

test('a check writes nothing, and fails only when the types would change', async () => {
  const root = tempProject(model(PUMP))
  const check = async () => rulesOf(await sync(root, {}, true))
  expect(await check()).toEqual(['outdated-output'])
  expect(existsSync(join(root, 'aspects.d.ts'))).toBe(false)

  await sync(root)
  rmSync(join(root, 'aspects.d.ts.map'))
  writeFiles(root, model(PUMP, `# A comment.\n${aspect('Pump')}`))
  expect(await check()).toEqual([])
  writeFiles(root, model(PUMP, aspect('Pump', 'renamed')))
  expect(await check()).toEqual(['outdated-output'])
  expect(declarationsIn(root)).not.toContain('renamed')
})

test('a large folder has the names of all its Aspects, however they are written', async () => {
  const root = tempProject({
    ...catalogue,
    ...model('com.example.a/1.0.0/Late', ':Late samm:properties ( ) ; a samm:Aspect .'),
    ...model('com.example.a/1.0.0/Shared', '# :Old a samm:Aspect .\n:Shared a samm:Entity .'),
    ...model('com.example.other/1.0.0/Part1'),
    'app.ts': `import type Part from 'aspect:Part7'`,
  })
  await sync(root, { exclude: ['Part[2-6]*', 'Part1?', 'Part[089]'] })
  expect(declarationsIn(root).match(/(?<=')aspect:.*(?=' \{\}$)/gm)).toEqual([
    'aspect:Late',
    'aspect:Late@1.0.0',
    'aspect:com.example.many/1.0.0/Part1',
    'aspect:com.example.other/1.0.0/Part1',
  ])
})

test('the declarations were out of date only where the sources could see that', async () => {
  const root = tempProject({ ...catalogue, ...model(PUMP), 'app.ts': `import 'aspect:Pump'` })
  async function wereOutdated(...asked: string[]) {
    const project = (await openProject({ cache: false }, { root })).unwrap()
    return (await writeDeclarations(project, { asked })).outdated
  }
  expect(await wereOutdated()).toBe(false)
  writeFiles(root, model('com.example.a/1.0.0/New'))
  expect(await wereOutdated('aspect:Part3')).toBe(false)
  writeFiles(root, model(PUMP, aspect('Pump', 'renamed')))
  expect(await wereOutdated()).toBe(true)
  writeFiles(root, model('com.example.a/2.0.0/Pump'))
  expect(await wereOutdated()).toBe(true)
  expect(await wereOutdated()).toBe(false)
})

test.each([
  ['SvelteKit', { 'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }' }, 'src'],
  [
    'NestJS',
    {
      'tsconfig.json': '{}',
      'tsconfig.build.json': '{ "extends": "./tsconfig.json", "include": ["src"] }',
    },
    'src',
  ],
  ['Nuxt', { 'nuxt.config.ts': '', 'tsconfig.json': '{ "files": [] }' }, 'shared'],
])('in a fresh clone of a %s project, the file lies in its folder', async (_, files, folder) => {
  const root = tempProject({ 'src/main.ts': '', ...files })
  expect(await declarationsPath({ root, dts: true })).toBe(join(root, folder, 'aspects.d.ts'))
})

test("the file moves with the tsconfig, and a user's file of that name stays", async () => {
  const root = tempProject({ ...model(PUMP), 'src/main.ts': '', 'app/aspects.d.ts': 'export {}' })
  await sync(root)
  writeFiles(root, { 'tsconfig.json': '{ "include": ["src"] }' })
  await sync(root)
  const paths = ['aspects.d.ts', 'aspects.d.ts.map', 'src/aspects.d.ts', 'app/aspects.d.ts']
  expect(paths.filter((path) => existsSync(join(root, path)))).toEqual(paths.slice(2))
})
