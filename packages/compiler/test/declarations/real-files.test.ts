import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { build } from '@samm/compiler/build.ts'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'
import { aspect, filesIn, model, rulesOf } from '../support.ts'
import { catalogue, sync } from './support.ts'

const OLD = 'com.example.a/1.0.0/Pump'
const NEW = 'com.example.a/2.0.0/Pump'
const PUMPS = { ...model(OLD, aspect('Pump', 'older')), ...model(NEW, aspect('Pump', 'newer')) }
const IMPORTS = { '#aspect/*': { require: './.samm/*.cjs', default: './.samm/*.js' } }
const modules = { modules: '.samm' }

const run = (program: string, args: string[], cwd: string) =>
  execFileSync(program, args, { cwd, encoding: 'utf8' })

test('every specifier can be imported and required, and git sees none of them', async () => {
  const use = (load: string) => `
    const main = async (load) => console.log(JSON.stringify([
      Object.keys((await load('#aspect/Pump')).default.properties),
      Object.keys((await load('#aspect/Pump@1.0.0')).Pump.properties),
      (await load('#aspect/${OLD}/schema')).default.required,
      (await load('#aspect/Pump/validator')).is((await load('#aspect/Pump/sample')).default),
      (await load('#aspect/Pump@1.0.0/validator')).is({ newer: '' }),
      typeof (await load('#aspect/Pump/openapi')).default.paths,
      typeof (await load('#aspect/Pump/asyncapi')).default.asyncapi,
      (await load('#aspect/Pump/docs')).default.includes('<html'),
      (await load('#aspect/Pump/diagram')).default.includes('<svg'),
    ]))
    main(${load})`
  const root = tempProject({
    ...PUMPS,
    'package.json': JSON.stringify({ imports: IMPORTS }),
    'use.mjs': use('(specifier) => import(specifier)'),
    'use.cjs': use('require'),
  })
  expect(await sync(root, modules)).toMatchObject({ ok: true })
  const expected = [['newer'], ['older'], ['older'], true, false, 'object', 'string', true, true]
  expect(JSON.parse(run(process.execPath, ['use.mjs'], root))).toEqual(expected)
  // Jest cannot require an ES module.
  const asInJest = ['--no-experimental-require-module', 'use.cjs']
  expect(JSON.parse(run(process.execPath, asInJest, root))).toEqual(expected)

  const { imports } = JSON.parse(readFileSync(join(root, '.samm/import-map.json'), 'utf8'))
  expect(imports).toMatchObject({
    'aspect:Pump': './Pump.js',
    'aspect:Pump@1.0.0/sample': './Pump@1.0.0/sample.js',
  })
  run('git', ['init', '--quiet'], root)
  expect(run('git', ['status', '--porcelain'], root)).not.toContain('.samm')
  for (const path of filesIn(join(root, '.samm')))
    expect(readFileSync(join(root, '.samm', path), 'utf8')).not.toContain(root)
})

test('tsc has exact types for each of its module settings, in a CommonJS package', async () => {
  const use = (types: string, suffix: string, sample: string) => `
    import Pump from '${types}'
    import { parse } from '${suffix}'
    ${sample ? `import sample from '${sample}'` : `const sample: Pump = { newer: '' }`}
    import { path } from 'unplugin-samm/runtime'
    export const values: string[] = [parse({}).newer, sample.newer, path(Pump).to('newer').get(sample)]
    // @ts-expect-error: neither the payload nor the meta class is \`any\`
    sample.older
    // @ts-expect-error
    Pump.properties.newer.characteristic.unit
    // @ts-expect-error
    parse({}).older`
  const ofPrefix = (prefix: string) =>
    use(`${prefix}Pump`, `${prefix}Pump/validator`, `${prefix}Pump/sample`)
  const root = tempProject({
    ...model(NEW, aspect('Pump', 'newer')),
    'package.json': JSON.stringify({ imports: IMPORTS }),
    'scheme.ts': ofPrefix('aspect:'),
    'subpath.ts': ofPrefix('#aspect/'),
    'subpath.mts': ofPrefix('#aspect/'),
    'generated.ts': use(`./aspects/${NEW}.js`, `./aspects/${NEW}.validator.js`, ''),
  })
  const options = { ...modules, emit: { validator: true }, cache: false }
  expect((await build(options, { root })).unwrap().ok).toBe(true)

  function errorsIn(files: string[], settings: object) {
    const { options } = ts.convertCompilerOptionsFromJson(
      { strict: true, lib: ['es2020'], types: [], skipDefaultLibCheck: true, ...settings },
      root,
    )
    const program = ts.createProgram(
      files.map((name) => join(root, name)),
      options,
    )
    return ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
      const message = ts.flattenDiagnosticMessageText(messageText, ' ')
      return `${file && relative(root, file.fileName)}: ${message}`
    })
  }
  const node10 = { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' }
  const paths = { 'aspect:*': [join(root, '.samm/*')] }
  const declared = ['aspects.d.ts', 'scheme.ts', 'generated.ts']
  expect(errorsIn(declared, node10)).toEqual([])
  expect(errorsIn(['scheme.ts'], { ...node10, paths })).toEqual([])
  for (const module of ['node16', 'nodenext'])
    expect(errorsIn([...declared, 'subpath.ts', 'subpath.mts'], { module })).toEqual([])
})

test('they stay while a model is broken, come back when lost, and go with the model', async () => {
  const root = tempProject(PUMPS)
  const read = (path: string) => readFileSync(join(root, '.samm', path), 'utf8')
  await sync(root, modules)
  for (const body of [':Pump a samm:Aspect ; samm:properties ( :gone ) .', ':Pump a ; (']) {
    writeFiles(root, model(NEW, body))
    expect(await sync(root, modules)).toMatchObject({ ok: true, written: [], removed: [] })
  }

  rmSync(join(root, `aspect-models/${NEW}.ttl`))
  rmSync(join(root, `.samm/${OLD}/schema.js`))
  expect((await sync(root, modules, true)).ok).toBe(false)
  expect((await sync(root, modules)).ok).toBe(true)
  expect(read('Pump.js')).toContain(`${OLD}.js`)
  expect(read(`${OLD}/schema.js`)).toContain('older')
  expect(filesIn(join(root, '.samm')).filter((path) => path.includes('2.0.0'))).toEqual([])
  expect((await sync(root, modules, true)).ok).toBe(true)
})

test('of a large folder, they hold what the sources name', async () => {
  const root = tempProject({ ...catalogue, 'app.ts': `import '#aspect/Part7/validator'` })
  await sync(root, { modules: 'generated' })
  expect(filesIn(join(root, 'generated')).filter((path) => /^Part\d+\.js$/.test(path))).toEqual([
    'Part7.js',
  ])
  writeFiles(root, { 'app.ts': '' })
  await sync(root, { modules: 'generated' })
  expect(existsSync(join(root, 'generated/Part7.js'))).toBe(false)
})

test.each(['.', '..', 'src', 'aspects', 'aspect-models'])(
  '%s is refused as their folder',
  async (folder) => {
    const root = tempProject({ ...model(OLD), 'src/main.ts': '' })
    const report = await sync(root, { modules: folder, dts: false })
    expect([rulesOf(report), report.written]).toEqual([['shared-modules-folder'], []])
  },
)

test("a user's file in their folder is neither replaced nor removed", async () => {
  const root = tempProject({
    ...model(OLD),
    '.samm/import-map.json': 'mine',
    '.samm/notes': 'mine',
  })
  expect((await sync(root, modules)).diagnostics).toMatchObject([
    { rule: 'foreign-file', data: { option: 'modules' } },
  ])
  for (const name of ['import-map.json', 'notes'])
    expect(readFileSync(join(root, '.samm', name), 'utf8')).toBe('mine')
})

test('beside a single model file, they hold an Aspect that only an import names', async () => {
  const valve = 'com.example.a/1.0.0/Valve'
  const root = tempProject({ ...model(OLD), ...model(valve), 'app.ts': `import 'aspect:${valve}'` })
  const report = await sync(root, { models: `aspect-models/${OLD}.ttl`, modules: '.samm' })
  expect(report.diagnostics).toEqual([])
  expect(existsSync(join(root, `.samm/${valve}.js`))).toBe(true)
})

test("a short specifier's declarations change with its types, which Vue's cache needs", async () => {
  const root = tempProject(model(OLD))
  async function syncAlias() {
    await sync(root, { modules: '.samm' })
    return readFileSync(join(root, '.samm/Pump.d.ts'), 'utf8')
  }
  const first = await syncAlias()
  writeFiles(root, model(OLD, `# A comment.\n${aspect('Pump')}`))
  expect(await syncAlias()).toBe(first)
  writeFiles(root, model(OLD, aspect('Pump', 'renamed')))
  expect(await syncAlias()).not.toBe(first)
})
