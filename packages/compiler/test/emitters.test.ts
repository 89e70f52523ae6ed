import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { defineEmitter, type Emitter } from '@samm/core/emit/definition.ts'
import { stemOf } from '@samm/core/emit/emitter.ts'
import { payloadOf } from '@samm/core/payload/payload.ts'
import { describe, expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build } from '../src/build.ts'
import { createCompiler } from '../src/compiler.ts'
import type { Options } from '../src/options.ts'
import { filesIn, model, rulesOf } from './support.ts'

const [A, B] = ['com.example.a/1.0.0/Alpha', 'com.example.b/1.0.0/Beta']

const keys = defineEmitter({
  name: 'keys',
  emit(aspect, { prefix = '' }: { prefix?: string }) {
    const content = prefix + payloadOf(aspect).root.fields.map(({ key }) => key)
    return { files: [{ path: `${stemOf(aspect)}.keys.txt`, content }] }
  },
})

const atPath = (pathOf: (name: string) => string): Emitter => ({
  name: 'keys',
  emit: ({ name }) => ({ files: [{ path: pathOf(name), content: name }] }),
})

function project() {
  const root = tempProject({ ...model(A), ...model(B) })
  const out = (path = '') => join(root, 'aspects', path)
  const attempt = (emitter: object, options: Options = {}) =>
    build(
      { emitters: [emitter as Emitter], emit: { keys: true }, dts: false, ...options },
      { root },
    )
  const run = async (emitter: object, options?: Options) =>
    (await attempt(emitter, options)).unwrap()
  return { root, out, attempt, run, read: (path: string) => readFileSync(out(path), 'utf8') }
}

test('an emitter gets its options, and its files go when it leaves `emit`', async () => {
  const { out, run, read } = project()
  await run(keys, { emit: { keys: { prefix: '> ' } } })
  expect(read(`${A}.keys.txt`)).toBe('> label')
  await run(keys, { emit: { schema: true } })
  expect(filesIn(out())).toEqual([`${A}.schema.json`, `${B}.schema.json`])
})

test('it brings what it needs, has a link in the docs, and lists all Aspects in an index', async () => {
  const { out, run, read } = project()
  const index = { path: 'all.txt', entry: ({ name }) => name, render: (names) => names.join() }
  const full = { ...keys, endings: { '.keys.txt': 'Keys' }, needs: ['sample'], index }
  const emit = { keys: true, docs: { diagram: false } } as const
  await run(full, { emit, include: 'Beta' })
  await run(full, { emit, exclude: 'Beta' })
  expect(existsSync(out(`${A}.sample.json`))).toBe(true)
  expect(read(`${A}.html`)).toContain('<a href="Alpha.keys.txt">Keys</a>')
  expect(read('all.txt')).toBe('Alpha,Beta')
  expect(read('index.html')).toMatch(/Alpha[^]*Beta/)
})

test('its module is served and declared', async () => {
  const { root } = project()
  const emitters = [{ ...keys, module: { suffix: 'names', content: 'text' } } as const]
  const compiler = (await createCompiler({ emitters }, { root })).unwrap()
  expect((await compiler.module('aspect:Alpha/names')).code).toBe('export default "label"\n')
  expect(rulesOf(await compiler.module('aspect:Alpha/keys'))).toEqual(['unknown-suffix'])
  await compiler.writeDeclarations()
  expect(readFileSync(join(root, 'aspects.d.ts'), 'utf8')).toContain(`'aspect:Alpha/names'`)
})

test.each([
  [{ name: 'keys' }, {}, '"emitters[0].emit" must be a function, but is missing'],
  [{ ...keys, name: 'a,b' }, {}, '"emitters[0].name" must be a name'],
  [{ ...keys, ending: {} }, {}, 'no option "emitters[0].ending"'],
  [{ ...keys, needs: ['shema'] }, {}, '"emitters[0].needs" must be a list of "types"'],
  [{ ...keys, name: 'schema' }, {}, 'Two emitters have the name "schema"'],
  [keys, { emitters: [keys, { ...keys }] }, 'Two emitters have the name "keys"'],
  [{ ...keys, module: { suffix: 'docs', content: 'text' } }, {}, 'the suffix "docs"'],
  [keys, { emit: { kyes: true } }, 'no option "emit.kyes"'],
  [{ ...keys, options: {} }, { emit: { keys: { prefix: '' } } }, 'no option "emit.keys.prefix"'],
  [{ ...keys, cacheKey: () => JSON.parse('') }, {}, 'The configuration cannot be read'],
])('faulty options are refused, case %#', async (emitter, options, message) => {
  expect((await project().attempt(emitter, options)).diagnostics).toMatchObject([
    { code: 'ERR_CONFIG', message: expect.stringContaining(message) },
  ])
})

describe('a fault of an emitter', () => {
  const throwing = () => JSON.parse('{')
  test.each([
    ['emitter-threw', throwing],
    ['emitter-threw', () => undefined],
    ['emitter-threw', () => ({ files: [{ path: 'a', content: {} }] })],
    ['emitter-error', () => ({ files: [], diagnostics: [{ severity: 'error', message: 'No.' }] })],
  ])('is %s, keeps its last files, and stops nothing else, case %#', async (rule, fail) => {
    const { out, run } = project()
    await run(keys)
    const emit = (aspect) => (aspect.name === 'Alpha' ? fail() : keys.emit(aspect, {}))
    const report = await run({ name: 'keys', emit }, { emit: { keys: true, sample: true } })
    expect(report.diagnostics).toMatchObject([{ rule, path: expect.stringContaining('Alpha.ttl') }])
    expect(filesIn(out())).toHaveLength(4)
  })

  test('that is a warning follows the option `rules`', async () => {
    const { run } = project()
    const emit = () => ({ files: [], diagnostics: [{ severity: 'warning', message: 'Hm.' }] })
    const warning = { code: 'WARN_EMITTER', message: 'keys: Hm.' }
    expect(await run({ ...keys, emit })).toMatchObject({
      ok: true,
      diagnostics: [warning, warning],
    })
    expect(rulesOf(await run({ ...keys, emit }, { rules: { WARN_EMITTER: 'off' } }))).toEqual([])
  })
})

describe('a path', () => {
  test.each(['../x', '/x', 'a\\b', 'a//b', '', '.samm-manifest.json'])(
    '"%s" is refused',
    async (path) => {
      const { root, out, run } = project()
      expect(
        rulesOf(
          await run(
            atPath(() => path),
            { include: 'Alpha' },
          ),
        ),
      ).toEqual(['invalid-output-path'])
      expect([existsSync(out()), existsSync(join(root, 'x'))]).toEqual([false, false])
    },
  )

  test('must have an ending, where the emitter declares any', async () => {
    const report = await project().run(
      { ...keys, endings: { '.csv': false } },
      { include: 'Alpha' },
    )
    expect(rulesOf(report)).toEqual(['invalid-output-path'])
  })

  test('is given once', async () => {
    const { run, read } = project()
    const report = await run(
      atPath(() => `${A}.schema.json`),
      { emit: { keys: true, schema: true } },
    )
    expect(rulesOf(report)).toEqual(['duplicate-output', 'duplicate-output'])
    expect(read(`${A}.schema.json`)).toContain('$schema')
  })

  test("outside the stem still has its Aspect's fate", async () => {
    const { root, out, run } = project()
    const flat = atPath((name) => `keys/of/${name}.txt`)
    await run(flat)
    writeFiles(root, model(B, ':Beta a samm:Aspect ; ; ('))
    await run(flat)
    await run(flat, { include: 'Beta' })
    expect(filesIn(out())).toEqual(['keys/of/Alpha.txt', 'keys/of/Beta.txt'])
    rmSync(join(root, `aspect-models/${B}.ttl`))
    await run(flat)
    expect(filesIn(out())).toEqual(['keys/of/Alpha.txt'])
  })
})

describe('the cache of an inline emitter', () => {
  const closingOver = (prefix: string): Emitter => ({
    name: 'keys',
    emit: (aspect) => keys.emit(aspect, { prefix }),
  })

  test('lasts as long as the object, so no closure gives a stale hit', async () => {
    const { run, read } = project()
    const first = closingOver('1 ')
    await run(first)
    expect((await run(first)).aspects[0].state).toBe('cached')
    await run(closingOver('2 '))
    expect(read(`${A}.keys.txt`)).toBe('2 label')
  })

  test('follows its `cacheKey`', async () => {
    const { run } = project()
    const stateWith = async (prefix: string) =>
      (await run({ ...closingOver(prefix), cacheKey: () => prefix })).aspects[0].state
    expect([await stateWith('1'), await stateWith('1'), await stateWith('2')]).toEqual([
      'built',
      'cached',
      'built',
    ])
  })

  test('tells apart options that JSON cannot', async () => {
    const { run, read } = project()
    for (const prefix of [/a/, /b/]) await run(keys, { emit: { keys: { prefix } } })
    expect(read(`${A}.keys.txt`)).toBe('/b/label')
  })
})
