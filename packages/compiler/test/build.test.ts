import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build, type BuildContext } from '../src/build.ts'
import type { Options } from '../src/options.ts'
import { writeOutputs } from '../src/output/writer.ts'
import { aspect, filesIn, model, rulesOf } from './support.ts'

const [A, B] = ['com.example.a/1.0.0/Alpha', 'com.example.b/1.0.0/Beta']

function project(files: Record<string, string> = {}, defaults: Options = {}) {
  const root = tempProject({ ...model(A), ...model(B), ...files })
  const out = (path = '') => join(root, 'aspects', path)
  const run = async (options: Options = {}, context: BuildContext = {}) =>
    (
      await build(
        { emit: { schema: true }, dts: false, ...defaults, ...options },
        { root, ...context },
      )
    ).unwrap()
  const remove = (id: string) => rmSync(join(root, `aspect-models/${id}.ttl`))
  return { root, out, run, remove }
}

const statesOf = ({ aspects }: { aspects: readonly { state: string }[] }) =>
  aspects.map(({ state }) => state)

describe.each([true, false])('with cache: %s', (cache) => {
  test('unchanged files keep their time', async () => {
    const { root, out, run } = project({}, { cache })
    await run()
    for (const name of [`${A}.schema.json`, `${B}.schema.json`]) utimesSync(out(name), 1000, 1000)
    writeFiles(root, model(B, aspect('Beta', 'other')))
    expect(await run()).toMatchObject({
      ok: true,
      written: [out(`${B}.schema.json`)],
      unchanged: 1,
    })
    expect(statSync(out(`${A}.schema.json`)).mtimeMs).toBe(1_000_000)
  })

  test("stale outputs go with their folders, and the user's files stay", async () => {
    const { out, run, remove } = project(
      { 'aspects/com.example.a/1.0.0/Alpha.notes.md': 'mine' },
      { cache },
    )
    await run({ emit: { schema: true, sample: true } })
    remove(B)
    await run()
    expect(filesIn(out())).toEqual([`${A}.notes.md`, `${A}.schema.json`])
    expect(existsSync(out('com.example.b'))).toBe(false)
  })

  test("a user's file in an output's place is not replaced, now or later", async () => {
    const { out, run } = project({ [`aspects/${A}.schema.json`]: 'mine' }, { cache })
    expect([rulesOf(await run()), rulesOf(await run())]).toEqual([
      ['foreign-file'],
      ['foreign-file'],
    ])
    expect(readFileSync(out(`${A}.schema.json`), 'utf8')).toBe('mine')
    expect(existsSync(out(`${B}.schema.json`))).toBe(true)
  })

  test('builds that split the Aspects share a folder and its index', async () => {
    const { out, run, remove } = project({}, { cache, emit: { docs: { diagram: false } } })
    await Promise.all([run({ include: 'com.example.a' }), run({ exclude: 'com.example.a' })])
    expect(filesIn(out())).toEqual([`${A}.html`, `${B}.html`, 'index.html'])
    expect(readFileSync(out('index.html'), 'utf8')).toMatch(/Alpha[^]*Beta/)
    expect((await run({ include: 'com.example.a' }, { check: true })).diagnostics).toEqual([])
    remove(B)
    await run({ exclude: 'com.example.a' })
    expect(filesIn(out())).toEqual([`${A}.html`, 'index.html'])
    expect(readFileSync(out('index.html'), 'utf8')).not.toContain('Beta')
    await run()
    expect(readdirSync(out()).filter((name) => name.startsWith('.'))).toEqual([
      '.samm-manifest.json',
    ])
  })
})

test('an edited output is made again, but not removed', async () => {
  const { out, run, remove } = project()
  await run()
  writeFiles(out(), { [`${A}.schema.json`]: 'edited', [`${B}.schema.json`]: 'edited' })
  remove(B)
  expect(rulesOf(await run())).toEqual(['edited-output'])
  expect(readFileSync(out(`${A}.schema.json`), 'utf8')).toContain('label')
  expect(readFileSync(out(`${B}.schema.json`), 'utf8')).toBe('edited')
})

test.each([
  ['a missing element', ':Beta a samm:Aspect ; samm:properties ( :gone ) .'],
  ['a syntax error', ':Beta a samm:Aspect ; ; ('],
])('a model with %s keeps its outputs, and stops no other', async (_, body) => {
  const { root, out, run, remove } = project()
  await run()
  writeFiles(root, { ...model(A, aspect('Alpha', 'other')), ...model(B, body) })
  expect(await run()).toMatchObject({ ok: false, written: [out(`${A}.schema.json`)], removed: [] })
  remove(B)
  expect(await run()).toMatchObject({ ok: true, removed: [out(`${B}.schema.json`)] })
})

test('nothing goes for a folder of models that is not there, or for a build of one file', async () => {
  const { run } = project()
  await run()
  expect(await run({ models: 'aspect-modles' })).toMatchObject({ ok: false, removed: [] })
  expect(await run({ models: `aspect-models/${A}.ttl` })).toMatchObject({ ok: true, removed: [] })
})

test('outputs go when an edit of the configuration leaves their Aspect out', async () => {
  const { root, out, run } = project({ 'samm.config.json': '{}' })
  await run()
  writeFiles(root, { 'samm.config.json': '{ "exclude": ["Beta"] }' })
  await run()
  expect(filesIn(out())).toEqual([`${A}.schema.json`])
})

test('a check reports each difference and changes nothing', async () => {
  const { root, out, run, remove } = project()
  await run()
  writeFileSync(
    out(`${A}.schema.json`),
    readFileSync(out(`${A}.schema.json`), 'utf8').replaceAll('\n', '\r\n'),
  )
  expect((await run({}, { check: true })).ok).toBe(true)
  remove(B)
  writeFiles(root, { ...model(A, aspect('Alpha', 'other')), ...model('com.example.c/1.0.0/Gamma') })
  const { diagnostics } = await run({}, { check: true })
  expect(diagnostics.map(({ data }) => data)).toEqual([
    { state: 'out of date' },
    { state: 'no longer generated' },
    { state: 'missing' },
  ])
  expect(filesIn(out())).toEqual([`${A}.schema.json`, `${B}.schema.json`])
})

describe('the cache', () => {
  test('redoes only what depends on a change, and restores lost outputs', async () => {
    const shared = (characteristic: string) =>
      model(
        'com.example.a/1.0.0/shared',
        `:part a samm:Property ; samm:characteristic samm-c:${characteristic} .`,
      )
    const { root, out, run } = project({
      ...model(A, ':Alpha a samm:Aspect ; samm:properties ( :part ) .'),
      ...shared('Text'),
    })
    expect(statesOf(await run())).toEqual(['built', 'built'])
    writeFiles(root, shared('Boolean'))
    expect(statesOf(await run())).toEqual(['built', 'cached'])
    rmSync(out(), { recursive: true })
    expect(statesOf(await run())).toEqual(['cached', 'cached'])
    expect(readFileSync(out(`${A}.schema.json`), 'utf8')).toContain('boolean')
    expect(statesOf(await run({ nullable: true }))).toEqual(['built', 'built'])
  })

  test.each([
    [
      'cut short',
      (paths: string[]) =>
        paths.forEach((path) => writeFileSync(path, readFileSync(path).subarray(0, -2))),
    ],
    [
      'foreign',
      (paths: string[]) =>
        paths.forEach((path) => writeFileSync(path, '{"files":[],"diagnostics":[]}')),
    ],
    [
      "under another's name",
      (paths: string[]) => paths.slice(1).forEach((path, index) => renameSync(path, paths[index]!)),
    ],
  ])('ignores entries that are %s', async (_, damage) => {
    const { root, run } = project({}, { cache: 'cache' })
    await run()
    damage(
      filesIn(join(root, 'cache'))
        .filter((name) => name.endsWith('.samm'))
        .map((name) => join(root, 'cache', name)),
    )
    const report = await run()
    expect([statesOf(report), report.unchanged, report.diagnostics]).toEqual([
      ['built', 'built'],
      2,
      [],
    ])
  })

  test('drops its old entries, and no other file', async () => {
    const old = [`${'0'.repeat(32)}.samm`, 'mine.txt']
    const { root, run } = project(Object.fromEntries(old.map((name) => [`cache/${name}`, ''])), {
      cache: 'cache',
    })
    for (const name of old) utimesSync(join(root, 'cache', name), 1000, 1000)
    await run()
    expect(old.map((name) => existsSync(join(root, 'cache', name)))).toEqual([false, true])
  })

  test('that cannot be written is one warning', async () => {
    const report = await project({ cache: 'a file' }).run({ cache: 'cache' })
    expect([report.ok, rulesOf(report)]).toEqual([true, ['cache-unwritable']])
  })
})

describe('the output folder', () => {
  test('is never left through a link, a path or a changed manifest', async () => {
    const { root, out, run, remove } = project({ 'elsewhere/keep.txt': '' })
    mkdirSync(out())
    symlinkSync(join(root, 'elsewhere'), out('com.example.a'), 'junction')
    expect(rulesOf(await run())).toEqual(['outside-output'])
    expect(
      rulesOf(writeOutputs(join(root, 'dist'), [{ path: '../elsewhere/x', content: '' }])),
    ).toEqual(['outside-output'])

    renameSync(out(`${B}.schema.json`), join(root, 'elsewhere/keep.txt'))
    writeFileSync(
      out('.samm-manifest.json'),
      readFileSync(out('.samm-manifest.json'), 'utf8').replace(
        `${B}.schema.json`,
        '../elsewhere/keep.txt',
      ),
    )
    remove(B)
    await run()
    expect(filesIn(join(root, 'elsewhere'))).toEqual(['keep.txt'])
  })

  test('that is a file gives one error', async () => {
    expect(rulesOf(await project({ aspects: 'a file' }).run())).toEqual(['write-failed'])
  })

  test.skipIf(process.platform === 'win32' || process.getuid?.() === 0)(
    'that is read-only gives one error',
    async () => {
      const { out, run } = project()
      mkdirSync(out())
      chmodSync(out(), 0o555)
      expect((await run()).diagnostics).toMatchObject([
        { rule: 'write-failed', message: expect.stringContaining('permission denied') },
      ])
    },
  )
})

describe.each([`${B}.ttl`, 'flat.ttl'])('when %s gives no Aspect any more', (name) => {
  async function afterEmptying() {
    const path = `aspect-models/${name}`
    const made = project({}, { cache: false })
    renameSync(join(made.root, `aspect-models/${B}.ttl`), join(made.root, path))
    await made.run()
    writeFiles(made.root, { [path]: '' })
    return { ...made, path: join(made.root, path) }
  }

  test('every build names the file and keeps the outputs, until they are deleted', async () => {
    const { out, run, path } = await afterEmptying()
    const expected = { ok: false, removed: [], diagnostics: [{ rule: 'vanished-aspect', path }] }
    expect([await run(), await run()]).toMatchObject([expected, expected])
    rmSync(out(`${B}.schema.json`))
    expect((await run()).diagnostics).toEqual([])
  })

  test('the outputs go with the file', async () => {
    const { out, run, path } = await afterEmptying()
    await run()
    rmSync(path)
    expect(await run()).toMatchObject({ ok: true, removed: [out(`${B}.schema.json`)] })
  })

  test('it is no fault if the Aspect has moved, or the rule is off', async () => {
    const { root, run } = await afterEmptying()
    const off = await run({ rules: { 'vanished-aspect': 'off' } }, { check: true })
    expect(rulesOf(off)).toEqual(['outdated-output'])
    writeFiles(root, model('com.example.b/1.0.0/moved', aspect('Beta')))
    expect(await run()).toMatchObject({ ok: true, removed: [] })
  })
})

test('a pattern that matches nothing is a warning, at its option', async () => {
  const { root, run } = project({ 'samm.config.json': '{\n "exclude": ["Bta", "Alpha"] }' })
  const include = [join(root, 'aspect-models'), 'aspect-models\\com.example.b', '!drafts']
  expect(await run({ include })).toMatchObject({
    ok: true,
    aspects: [{ urn: expect.stringContaining('Beta') }],
    diagnostics: [{ data: { pattern: '!drafts' } }, { data: { pattern: 'Bta' }, line: 2 }],
  })
})

test('a guess at the encoding of the configuration is a warning', async () => {
  const { root, run } = project()
  writeFiles(root, { 'samm.config.json': Buffer.from('{ "outDir": "généré" }', 'latin1') })
  expect((await run()).diagnostics).toMatchObject([{ rule: 'legacy-encoding', column: 15 }])
})
