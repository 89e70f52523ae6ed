import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { createCompiler } from '../src/compiler.ts'
import { declarationsPath } from '../src/declarations/place.ts'
import type { Options } from '../src/options.ts'
import { aspect, model, rulesOf } from './support.ts'

const MODELS = {
  ...model('com.example.a/1.9.0/Pump', aspect('Pump', 'older')),
  ...model('com.example.a/1.10.0/Pump', aspect('Pump', 'newer')),
  ...model('com.example.a/1.0.0/Valve'),
  ...model('com.example.b/2.0.0/Valve'),
}

async function open(files: Record<string, string> = {}, options: Options = {}) {
  const root = tempProject({ ...MODELS, ...files })
  const compiler = (await createCompiler(options, { root })).unwrap()
  const valueOf = async (specifier: string) =>
    (
      await import(
        `data:text/javascript,${encodeURIComponent((await compiler.module(specifier)).code!)}`
      )
    ).default
  async function declarations() {
    await compiler.refresh()
    expect(await compiler.writeDeclarations()).toEqual([])
    return readFileSync(join(root, 'aspects.d.ts'), 'utf8')
  }
  return { root, compiler, valueOf, declarations }
}

describe('specifiers', () => {
  test.each([
    ['aspect:Pump', 'newer'],
    ['aspect:Pump@1.9.0', 'older'],
    ['aspect:com.example.a/1.9.0/Pump', 'older'],
    ['aspect:Valve@2.0.0', 'label'],
  ])('%s', async (specifier, property) => {
    const { valueOf } = await open()
    expect(Object.keys((await valueOf(specifier)).properties)).toEqual([property])
    expect((await valueOf(`${specifier}/schema`)).required).toEqual([property])
  })

  test('every suffix gives its kind of value, whatever format the files have', async () => {
    const { valueOf } = await open(
      {},
      {
        emit: {
          openapi: { baseUrl: 'https://example.com', separateFiles: true },
          diagram: { format: 'dot' },
        },
      },
    )
    expect(await valueOf('aspect:Pump/sample')).toEqual({ newer: expect.any(String) })
    expect((await valueOf('aspect:Pump/openapi')).servers[0].url).toContain('https://example.com')
    expect(await valueOf('aspect:Pump/context')).toHaveProperty('@context.Pump')
    expect(await valueOf('aspect:Pump/asyncapi')).toHaveProperty('asyncapi')
    expect(await valueOf('aspect:Pump/docs')).toContain('</html>')
    expect(await valueOf('aspect:Pump/diagram')).toContain('</svg>')
    expect(await valueOf('aspect:Pump/validator')).toHaveProperty('~standard')
  })

  test.each([
    ['aspect:Pmup/schema', { rule: 'unknown-aspect', hint: 'Did you mean aspect:Pump/schema?' }],
    [
      'aspect:Pump@3.0.0',
      { rule: 'unknown-aspect', hint: expect.stringContaining('aspect:com.example.a/1.10.0/Pump') },
    ],
    [
      'aspect:Valve',
      {
        rule: 'ambiguous-aspect',
        data: {
          specifiers: ['aspect:com.example.a/1.0.0/Valve', 'aspect:com.example.b/2.0.0/Valve'],
        },
      },
    ],
    ['aspect:Pump/shema', { rule: 'unknown-suffix', hint: 'Did you mean /schema?' }],
    ['aspect:Pump@1', { rule: 'invalid-specifier' }],
    ['aspect:', { rule: 'invalid-specifier' }],
  ])('%s is a fault', async (specifier, expected) => {
    const { code, diagnostics } = await (await open()).compiler.module(specifier)
    expect([code, diagnostics]).toMatchObject([undefined, [expected]])
  })

  test('follow include and exclude', async () => {
    const { compiler, valueOf } = await open({}, { exclude: ['com.example.b', 'Pump@1.10.0'] })
    expect((await valueOf('aspect:Pump/schema')).required).toEqual(['older'])
    expect(rulesOf(await compiler.module('aspect:Valve/schema'))).toEqual([])
    expect(rulesOf(await compiler.module('aspect:Valve@2.0.0'))).toEqual(['excluded-aspect'])
  })

  test('a broken highest version is an error, and no step back to a lower one', async () => {
    const { root, compiler } = await open(
      model('com.example.a/1.10.0/Pump', ':Pump a samm:Aspect ; ; ('),
    )
    const path = join(root, 'aspect-models/com.example.a/1.10.0/Pump.ttl')
    expect(await compiler.module('aspect:Pump')).toMatchObject({
      diagnostics: [{ path, line: expect.any(Number) }],
      inputs: [path],
    })
    expect(rulesOf(await compiler.module('aspect:Pump@1.9.0/schema'))).toEqual([])
  })

  test("a full specifier reaches the user's resolvers", async () => {
    const { valueOf } = await open(
      {},
      { resolvers: [(urn) => (urn.name === 'Remote' ? turtle(aspect('Remote')) : undefined)] },
    )
    expect((await valueOf('aspect:com.example.test/1.0.0/Remote/schema')).required).toEqual([
      'label',
    ])
  })
})

test('a refresh follows the models, and a configuration that breaks and is mended', async () => {
  const { root, compiler } = await open()
  const after = async (files: Record<string, string>) => {
    writeFiles(root, files)
    await compiler.refresh()
    return compiler.module('aspect:Pump/schema')
  }
  const { fingerprint } = await after({})
  expect(
    (await after(model('com.example.b/2.0.0/Valve', aspect('Valve', 'other')))).fingerprint,
  ).toBe(fingerprint)
  expect((await after(model('com.example.a/2.0.0/Pump'))).fingerprint).not.toBe(fingerprint)
  expect(rulesOf(await after({ 'samm.config.json': '{' }))).toEqual(['unreadable-config'])
  expect(compiler.watched.files).toContain(join(root, 'samm.config.json'))
  expect(
    rulesOf(
      await after({ 'samm.config.json': '{ "emit": { "sample": true }, "include": "Pump@2.*" }' }),
    ),
  ).toEqual([])
  expect((await compiler.artifacts()).files.map(({ path }) => path)).toEqual([
    'com.example.a/2.0.0/Pump.sample.json',
  ])
})

describe('the declarations', () => {
  test('let TypeScript check every form of specifier', async () => {
    const { root, declarations } = await open({
      'app.ts': `
        import Pump from 'aspect:Pump'
        import type Older from 'aspect:Pump@1.9.0'
        import { parse } from 'aspect:com.example.a/1.9.0/Pump/validator'
        import { is } from 'aspect:Pump/validator'
        import sample from 'aspect:Pump/sample'
        import schema from 'aspect:Valve@2.0.0/schema'
        import page from 'aspect:Pump/docs'
        const older: Older = parse(schema.properties)
        export const values: [string, string, string, boolean] = [Pump.properties.newer.get(sample), older.older, page, is(older)]
        // @ts-expect-error: that Property is of the older version
        export const wrong: Pump = { older: '' }
        // @ts-expect-error: two namespaces have that name
        export { default } from 'aspect:Valve'`,
    })
    await declarations()
    const options = {
      strict: true,
      noEmit: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      module: ts.ModuleKind.NodeNext,
      skipDefaultLibCheck: true,
    }
    const program = ts.createProgram(
      ['app.ts', 'aspects.d.ts'].map((name) => join(root, name)),
      options,
    )
    expect(
      ts
        .getPreEmitDiagnostics(program)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([])
  })

  test('stay while a model is broken, and go with it', async () => {
    const { root, declarations } = await open()
    const good = await declarations()
    for (const body of [
      ':Pump a samm:Aspect ; samm:properties ( :gone ) .',
      ':Pump a samm:Aspect ; ; (',
    ]) {
      writeFiles(root, model('com.example.a/1.10.0/Pump', body))
      expect(await declarations()).toBe(good)
    }
    rmSync(join(root, 'aspect-models/com.example.a/1.10.0'), { recursive: true })
    expect(await declarations()).toContain(
      `'aspect:Pump' { export * from 'aspect:com.example.a/1.9.0/Pump'`,
    )
  })

  test('of a large folder hold what the sources mention, and what was asked for', async () => {
    const many = Object.assign(
      {},
      ...Array.from({ length: 60 }, (_, index) => model(`com.example.many/1.0.0/Part${index}`)),
    )
    const { compiler, declarations } = await open({
      ...many,
      'src/app.ts': `import type Part from 'aspect:Part7'`,
    })
    await compiler.module('aspect:Part9/schema')
    expect((await declarations()).match(/(?<=\/\/ Aspect .*\/)\w+$/gm)).toEqual(['Part7', 'Part9'])
  })

  test("never replace a file of the user's", async () => {
    const { root, compiler } = await open({ 'aspects.d.ts': 'declare const mine: 1' })
    expect(await compiler.writeDeclarations()).toMatchObject([{ rule: 'foreign-file' }])
    expect(readFileSync(join(root, 'aspects.d.ts'), 'utf8')).toBe('declare const mine: 1')
  })

  test('can be turned off', async () => {
    const { root, compiler } = await open({}, { dts: false })
    await compiler.writeDeclarations()
    expect(existsSync(join(root, 'aspects.d.ts'))).toBe(false)
  })

  test.each([
    [{}, 'aspects.d.ts'],
    [{ 'tsconfig.json': '{}' }, 'aspects.d.ts'],
    [{ 'tsconfig.json': '{ "include": ["src"], /* comment */ }' }, 'src/aspects.d.ts'],
    [
      { 'tsconfig.json': '{ "include": ["vite.config.ts", "app/**/*.ts"] }', 'app/main.ts': '' },
      'app/aspects.d.ts',
    ],
    [
      {
        'tsconfig.json': '{ "extends": "./base.json" }',
        'base.json': '{ "include": ["src/**/*"] }',
      },
      'src/aspects.d.ts',
    ],
    [
      {
        'tsconfig.json':
          '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
        'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
        'tsconfig.app.json': '{ "include": ["src"] }',
      },
      'src/aspects.d.ts',
    ],
  ])('lie where %j includes them', async (files, expected) => {
    const root = tempProject({ 'src/main.ts': '', ...files })
    expect(await declarationsPath({ root, dts: true })).toBe(join(root, expected))
  })
})
