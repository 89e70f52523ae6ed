import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  repository,
  sammc,
  tempProject,
  writeFiles,
} from '../../../scripts/test-support/project.ts'
import { aspect, filesIn, model } from '../../compiler/test/support.ts'

const PUMP = 'com.example.a/1.0.0/Pump'
const bin = join(repository, 'bin/sammc.js')

function start(args: string[], cwd: string) {
  const child = spawn(process.execPath, [bin, ...args], { cwd })
  onTestFinished(() => void child.kill('SIGKILL'))
  let log = ''
  child.stderr.on('data', (chunk) => (log += chunk))
  return { child, log: () => log, exit: once(child, 'exit').then(([status]) => status) }
}

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 25 })

test('writes types, schema and declarations, and a check follows the models', () => {
  const root = tempProject(model(PUMP))
  expect(sammc(['build'], root)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('Built 1 Aspect into aspects: 3 files written.'),
  })
  expect(filesIn(join(root, 'aspects'))).toEqual([`${PUMP}.schema.json`, `${PUMP}.ts`])
  expect(readFileSync(join(root, 'aspects.d.ts'), 'utf8')).toContain(`declare module 'aspect:Pump'`)
  expect(sammc(['build', '--check'], root).status).toBe(0)
  writeFiles(root, model(PUMP, aspect('Pump', 'other')))
  expect(sammc(['build', '--check'], root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('3 files out of date'),
  })
})

test('a build from the cache imports no library', () => {
  const root = tempProject({
    ...model(PUMP),
    'samm.config.json':
      '{ "emit": { "types": true, "validator": true, "openapi": true, "docs": true, "aas": true } }',
    'hooks.js': `export const resolve = async (id, context, next) => (/^[a-z@][^:]*$/.test(id) && (await import('node:fs')).writeSync(1, id + '\\n'), next(id, context))`,
    'spy.js': `import { register } from 'node:module'; register('./hooks.js', import.meta.url)`,
  })
  sammc(['build'], root)
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', './spy.js', bin, 'build'], {
    cwd: root,
    encoding: 'utf8',
  })
  expect(stderr).toContain('1 from the cache')
  expect(new Set(stdout.trim().split('\n'))).toEqual(
    new Set(['@commander-js/extra-typings', 'fastest-levenshtein']),
  )
})

test.each([
  [['biuld'], 'Did you mean build?'],
  [['--disable-color', 'package', 'import'], 'Name a model and then "export"'],
  [['build', '--otu', 'x'], 'Did you mean --out?'],
  [['build', '--out'], '--out needs a value.'],
  [['build', '--out', '--watch'], '--out needs a value.'],
  [['build', '--out='], '--out needs a value.'],
  [['build', '--strict=no'], '--strict takes no value.'],
  [['build', '--emit', 'types,shema'], 'Did you mean "schema"?'],
  [['build', '--config', 'gone.json'], 'gone.json'],
  [['build', 'nowhere'], 'nowhere'],
  [['validate', '--format', 'xml'], 'It takes pretty, short, json, sarif.'],
])('%j is a wrong call', (args, message) => {
  expect(sammc(args, tempProject(model(PUMP)))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('gives its help and version', () => {
  const { version } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
  expect(sammc(['--version'], repository).stdout).toBe(`${version}\n`)
  expect(sammc(['--help'], repository).stdout).toContain('validate')
  expect(sammc(['build', '--help'], repository).stdout).toContain('--no-cache')
})

const manyModels = (property: string) =>
  Object.assign(
    {},
    ...Array.from({ length: 60 }, (_, index) =>
      model(`com.example.n${index}/1.0.0/Part`, aspect('Part', property)),
    ),
  )

test('two builds at once both succeed', async () => {
  const root = tempProject(manyModels('first'))
  const builds = [1, 2].map(() => start(['build', '--emit', 'schema'], root))
  expect(await Promise.all(builds.map(({ exit }) => exit))).toEqual([0, 0])
  expect(filesIn(join(root, 'aspects'))).toHaveLength(60)
  expect(sammc(['build', '--emit', 'schema', '--check', '--no-cache'], root).status).toBe(0)
})

test("what a killed build wrote is not taken for the user's", async () => {
  const root = tempProject(manyModels('first'))
  const args = ['build', '--emit', 'schema', '--no-cache']
  // Dies at the moment when it would move its tenth file into place.
  writeFiles(root, {
    'die.cjs': `const fs = require('fs'), { renameSync } = fs; let count = 0
    fs.renameSync = (...args) => (++count === 10 ? process.kill(process.pid, 'SIGKILL') : renameSync(...args))`,
  })
  spawnSync(process.execPath, ['--require', './die.cjs', bin, ...args], { cwd: root })
  expect(filesIn(join(root, 'aspects')).filter((path) => path.endsWith('.json'))).toHaveLength(9)

  writeFiles(root, manyModels('second'))
  rmSync(join(root, 'aspect-models/com.example.n0'), { recursive: true })
  expect(sammc(args, root).status).toBe(0)
  expect(filesIn(join(root, 'aspects'))).toHaveLength(59)
  expect(readdirSync(join(root, 'aspects')).filter((name) => name.startsWith('.'))).toEqual([
    '.samm-manifest.json',
  ])
})

test.skipIf(process.platform === 'win32')(
  'a write that runs out of room leaves the old output whole',
  () => {
    const root = tempProject({
      ...model(PUMP),
      'samm.config.json': '{ "emit": { "schema": true }, "dts": false, "cache": false }',
    })
    sammc(['build'], root)
    const before = readFileSync(join(root, `aspects/${PUMP}.schema.json`), 'utf8')
    writeFiles(
      root,
      model(PUMP, `${aspect('Pump')} :Pump samm:description "${'long '.repeat(2000)}"@en .`),
    )
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 4; exec "$0" "$1" build', process.execPath, bin],
      { cwd: root, encoding: 'utf8' },
    )
    expect([status, stderr]).toEqual([1, expect.stringContaining('file too large')])
    expect(readFileSync(join(root, `aspects/${PUMP}.schema.json`), 'utf8')).toBe(before)
  },
)

test('--watch follows every kind of change', async () => {
  const root = tempProject({ 'samm.config.json': '{ "emit": ' })
  const { child, log, exit } = start(['build', '--watch'], root)
  const schemaHas = (id: string, text: string) =>
    eventually(() =>
      expect(readFileSync(join(root, `aspects/${id}.schema.json`), 'utf8')).toContain(text),
    )
  const declares = (text: string) =>
    eventually(() => expect(readFileSync(join(root, 'aspects.d.ts'), 'utf8')).toContain(text))
  const goes = (id: string) =>
    eventually(() => expect(existsSync(join(root, `aspects/${id}.schema.json`))).toBe(false))
  const logs = (text: string) => eventually(() => expect(log()).toContain(text))
  const shared = (type: string) =>
    model(
      'com.example.shared/1.0.0/parts',
      `:part a samm:Property ; samm:characteristic samm-c:${type} .`,
    )

  // It starts with a broken configuration, and with no folder of models.
  await logs('ERR_CONFIG')
  writeFiles(root, { 'samm.config.json': '{ "emit": { "schema": true } }' })
  await logs('Built 0 Aspects')
  writeFiles(
    root,
    model(
      PUMP,
      ':Pump a samm:Aspect ; samm:properties ( <urn:samm:com.example.shared:1.0.0#part> ) .',
    ),
  )
  await logs('Built 0 of 1 Aspect')
  writeFiles(root, shared('Text'))
  await schemaHas(PUMP, '"string"')

  // An editor saves a dependency through a temporary file.
  const [[path, text]] = Object.entries(shared('Boolean')) as [[string, string]]
  writeFiles(root, { [`${path}~`]: text })
  renameSync(join(root, `${path}~`), join(root, path))
  await schemaHas(PUMP, '"boolean"')

  writeFiles(root, model('com.example.a/2.0.0/Pump'))
  await declares(`'aspect:Pump' { export * from 'aspect:com.example.a/2.0.0/Pump'`)
  await logs('2 Aspects (1 from the cache)')
  renameSync(join(root, 'aspect-models/com.example.a/2.0.0'), join(root, 'aspect-models/moved'))
  writeFiles(root, {
    'aspect-models/moved/Pump.ttl': Object.values(
      model('com.example.a/2.0.0/Pump', aspect('Pump', 'renamed')),
    )[0]!,
  })
  await schemaHas('com.example.a/2.0.0/Pump', 'renamed')
  rmSync(join(root, 'aspect-models/moved/Pump.ttl'))
  await goes('com.example.a/2.0.0/Pump')

  // A branch switch replaces the whole folder.
  rmSync(join(root, 'aspect-models'), { recursive: true })
  writeFiles(root, { ...model('com.example.c/1.0.0/Fan'), ...model('com.example.d/1.0.0/Belt') })
  await Promise.all([schemaHas('com.example.d/1.0.0/Belt', 'label'), goes(PUMP)])
  await new Promise((settled) => setTimeout(settled, 500))
  writeFiles(root, model('com.example.c/1.0.0/Fan', aspect('Fan', 'later')))
  await schemaHas('com.example.c/1.0.0/Fan', 'later')

  child.kill('SIGINT')
  expect(await exit).toBe(0)
})

test("--watch follows what a single file refers to, and a large folder's new imports", async () => {
  const part = (type: string) =>
    model(
      'com.example.a/1.0.0/part',
      `:part a samm:Property ; samm:characteristic samm-c:${type} .`,
    )
  const root = tempProject({
    ...manyModels('label'),
    ...part('Text'),
    ...model(PUMP, ':Pump a samm:Aspect ; samm:properties ( :part ) .'),
  })
  const builds = [[`aspect-models/${PUMP}.ttl`, '--out', 'single'], []].map((args) =>
    start(['build', '--watch', '--emit', 'schema', ...args], root),
  )
  await eventually(() => expect(builds.every(({ log }) => log().includes('Watching'))).toBe(true))
  writeFiles(root, part('Boolean'))
  await eventually(() =>
    expect(readFileSync(join(root, `single/${PUMP}.schema.json`), 'utf8')).toContain('boolean'),
  )
  await new Promise((settled) => setTimeout(settled, 500))
  writeFiles(root, { 'src/app.ts': `import type Pump from 'aspect:Pump'` })
  await eventually(() =>
    expect(readFileSync(join(root, 'aspects.d.ts'), 'utf8')).toContain(`'aspect:Pump'`),
  )
})
