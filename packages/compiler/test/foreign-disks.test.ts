import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build } from '../src/build.ts'
import { aspect, filesIn, model, rulesOf } from './support.ts'

// The real disk, made to behave as those of Windows and macOS do.
vi.mock('node:fs', { spy: true })
const realFs = await vi.importActual<typeof fs>('node:fs')
afterEach(() => void vi.resetAllMocks())

const ID = 'com.example.a/1.0.0/'

function project(files: Record<string, string>) {
  const root = tempProject(files)
  const options = { emit: { schema: true }, dts: false, cache: false }
  return {
    root,
    out: join(root, 'aspects'),
    run: async () => (await build(options, { root })).unwrap(),
  }
}

function ignoreCaseIn(folder: string) {
  const fold = (path: unknown) =>
    typeof path === 'string' && path.startsWith(folder) && path.endsWith('.schema.json')
      ? folder + path.slice(folder.length).toLowerCase()
      : path
  for (const name of [
    'readFileSync',
    'statSync',
    'lstatSync',
    'existsSync',
    'renameSync',
    'rmSync',
  ])
    vi.mocked(fs[name]).mockImplementation((...args: unknown[]) => realFs[name](...args.map(fold)))
}

test('where case is ignored, an Aspect can change the case of its name', async () => {
  const { root, out, run } = project(model(`${ID}a`, aspect('Pump')))
  ignoreCaseIn(out)
  await run()
  writeFiles(root, model(`${ID}a`, aspect('PUMP')))
  expect(await run()).toMatchObject({ ok: true, removed: [] })
  expect(fs.readFileSync(join(out, `${ID}PUMP.schema.json`), 'utf8')).toContain('#PUMP')
})

test('where case is ignored, two Aspects cannot differ only in that', async () => {
  const { out, run } = project({
    ...model(`${ID}a`, aspect('Pump')),
    ...model(`${ID}b`, aspect('PUMP')),
  })
  ignoreCaseIn(out)
  expect(rulesOf(await run())).toContain('output-clash')
  expect((await run()).written).toEqual([])
})

test('a build waits for a file that a virus scanner holds', async () => {
  const { out, run } = project(model(`${ID}Pump`))
  vi.mocked(fs.renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('locked'), { code: 'EPERM' })
  })
  expect([(await run()).ok, filesIn(out)]).toEqual([true, [`${ID}Pump.schema.json`]])
})

test.each([
  ['linux', 'warning', 2],
  ['win32', 'error', 1],
])('on %s, an Aspect named Aux is a %s', async (platform, severity, written) => {
  const { run } = project({ ...model(`${ID}a`, aspect('Aux')), ...model(`${ID}Pump`) })
  const real = process.platform
  Object.defineProperty(process, 'platform', { value: platform })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: real }))
  const report = await run()
  expect(report.diagnostics).toMatchObject([{ rule: 'reserved-file-name', severity }])
  expect(report.written).toHaveLength(written)
})
