import { spawn } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build } from '../../compiler/src/build.ts'
import { model } from '../../compiler/test/support.ts'
import { createNodes } from '../src/plugin.ts'
import { workspace } from './workspace.ts'

const HIT = /charger:samm-build.*(local cache|existing outputs match)/
const CHARGER = 'apps/charger/generated/com.example.charging/1.0.0/Charger'

test('Nx misses, hits and restores, and misses after an edit in the other package', () => {
  const { root, run, changeUnit } = workspace('nx', 'nx')
  const start = () => run('run', 'charger:start', '--output-style=static').log
  const first = start()
  expect(first).toContain('gives 11 kW')
  expect(first).not.toMatch(HIT)

  rmSync(join(root, 'apps/charger/generated'), { recursive: true })
  writeFiles(root, {
    'apps/charger/generated/notes.md': 'mine',
    'apps/charger/src/unrelated.js': '',
  })
  const second = start()
  expect(second).toContain('gives 11 kW')
  expect(second).toMatch(HIT)
  expect(readFileSync(join(root, 'apps/charger/generated/notes.md'), 'utf8')).toBe('mine')

  changeUnit('megawatt')
  expect(start()).toContain('gives 11 MW')
})

test('the generator adds the plugin, which adds an edge and a target that fails for a faulty model', () => {
  const { root, run, changeUnit } = workspace('nx', 'nx')
  // Without the dependency in package.json, only the models link the two projects.
  writeFiles(root, {
    'nx.json': '{\n  // kept\n  "analytics": false\n}\n',
    'apps/charger/package.json': '{ "name": "charger" }',
  })
  expect(run('generate', 'unplugin-samm:init').status).toBe(0)
  expect(readFileSync(join(root, 'nx.json'), 'utf8')).toMatch(/\/\/ kept[^]*unplugin-samm\/nx/)
  run('graph', '--file=graph.json')
  expect(
    JSON.parse(readFileSync(join(root, 'graph.json'), 'utf8')).graph.dependencies.charger,
  ).toMatchObject([{ target: '@example/models' }])
  changeUnit('kilowat')
  expect(run('run', '@example/models:samm-validate')).toMatchObject({
    status: 1,
    log: expect.stringContaining('kilowatt'),
  })
})

test.skipIf(process.platform === 'win32')('the executor watches the other package', async () => {
  const { root, env, program, changeUnit } = workspace('nx', 'nx')
  const child = spawn(process.execPath, [program, 'run', 'charger:samm-build', '--watch'], {
    cwd: root,
    env,
    detached: true,
    stdio: 'ignore',
  })
  onTestFinished(() => void process.kill(-child.pid!, 'SIGKILL'))
  const shows = (unit: string) =>
    vi.waitFor(() => expect(readFileSync(join(root, `${CHARGER}.js`), 'utf8')).toContain(unit), {
      timeout: 90_000,
    })
  await shows('kW')
  changeUnit('megawatt')
  await shows('MW')
})

test('targets have exact inputs and outputs, and the same fingerprint in any folder', async () => {
  const [, infer] = createNodes
  const files = {
    'app/project.json': '{}',
    'app/samm.config.json': '{ "models": "../aspect-models" }',
    ...model('com.example.a/1.0.0/Pump'),
  }
  const targetsIn = async (workspaceRoot: string) =>
    (await infer(['app/samm.config.json'], { buildTargetName: 'make' }, { workspaceRoot }))[0]![1]
      .projects.app!.targets
  const targets = await targetsIn(tempProject(files))
  expect(targets.make).toMatchObject({
    cache: true,
    inputs: expect.arrayContaining([
      '{workspaceRoot}/aspect-models/**/*.{ttl,TTL}',
      '{workspaceRoot}/app/samm.config.json',
    ]),
    outputs: [
      'aspects/.samm-manifest.json',
      'aspects/com.example.a/1.0.0/Pump.*',
      'aspects.d.ts',
      'aspects.d.ts.map',
    ].map((path) => `{workspaceRoot}/app/${path}`),
  })
  expect(await targetsIn(tempProject(files))).toEqual(targets)
  expect(
    (await targetsIn(tempProject({ ...files, 'app/samm.config.json': '{' }))).make,
  ).toMatchObject({ cache: false })
})

async function buildTargetIn(workspaceRoot: string) {
  const [, infer] = createNodes
  const [[, { projects }]] = await infer(['samm.config.js'], undefined, { workspaceRoot })
  return projects['.'].targets['samm-build']
}

test('a build is not restored while there are stale outputs to remove', async () => {
  const gone = model('com.example.a/1.0.0/Gone')
  const config = 'export default { emit: { schema: true }, dts: false }'
  const root = tempProject({
    ...model('com.example.a/1.0.0/Pump'),
    ...gone,
    'samm.config.js': config,
  })
  await build({}, { root })
  expect((await buildTargetIn(root)).cache).toBe(true)
  rmSync(join(root, Object.keys(gone)[0]))
  expect((await buildTargetIn(root)).cache).toBe(false)
  await build({}, { root })
  expect((await buildTargetIn(root)).cache).toBe(true)
})

test("a user's emitter is an input, and is cached if it declares its endings", async () => {
  const targetWith = (members: string) =>
    buildTargetIn(
      tempProject({
        ...model('com.example.a/1.0.0/Pump'),
        'samm.config.js': `import own from './own.ts'\nexport default { emitters: [own], emit: { own: true } }`,
        'own.ts': `export default { name: 'own', emit: () => ({ files: [] }), ${members} }`,
      }),
    )
  const declared = await targetWith(`endings: { '.txt': false }`)
  expect(declared).toMatchObject({
    cache: true,
    inputs: expect.arrayContaining(['{workspaceRoot}/own.ts']),
  })
  expect(await targetWith(`endings: { '.txt': false }`)).toEqual(declared)
  expect((await targetWith('')).cache).toBe(false)
})
