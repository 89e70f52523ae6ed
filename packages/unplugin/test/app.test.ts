import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repository, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build, BUNDLERS, configOf, runBundle, tsc } from './support/bundlers.ts'
import { appUsing, aspect, faulty, pathOf, plate } from './support/fleet.ts'

const APP = `
import Movement, { type SpatialPosition, TrafficLight } from 'aspect:Movement'
import ByVersion from 'aspect:Movement@1.0.0'
import InFull from 'aspect:com.example.fleet/1.0.0/Movement'
import schema from 'aspect:Movement/schema'
import sample from 'aspect:Movement@1.0.0/sample'
import openapi from 'aspect:com.example.fleet/1.0.0/Movement/openapi'
import asyncapi from 'aspect:Movement/asyncapi'
import docs from 'aspect:Movement/docs'
import diagram from 'aspect:Movement/diagram'
import validator, { is, parse } from 'aspect:Movement/validator'

const position: SpatialPosition = { latitude: 53.5, longitude: 9.9 }
const now: Movement = parse({ isMoving: true, speed: 31, speedWarning: 'green', position })
const speed: number = Movement.properties.speed.get(now)

console.log(JSON.stringify({
  speed,
  unit: Movement.properties.speed.characteristic.unit.symbol,
  lights: Object.values(TrafficLight),
  urns: [ByVersion.urn, InFull.urn],
  accepts: [is(sample), is({ ...now, speed: 'fast' })],
  standard: validator['~standard'].version,
  objects: ['properties' in schema, 'openapi' in openapi, 'asyncapi' in asyncapi],
  texts: [docs.includes('<html'), diagram.includes('<svg')],
}))
`

const WRONG = `import type Movement from 'aspect:Movement'
export const speed: Movement['speed'] = 'fast'
export { default } from 'aspect:Nowhere'
`

const URN = 'urn:samm:com.example.fleet:1.0.0#Movement'

describe.each(BUNDLERS)('%s', (bundler) => {
  test('bundles an app with every form of specifier, which runs, and which tsc accepts while it refuses a wrong use', async () => {
    const { transpile, ModuleKind, ScriptTarget } = (await import('typescript')).default
    const options = {
      include: ['Movement'],
      emit: { schema: true, openapi: { baseUrl: 'https://example.com' }, aas: { format: 'aasx' } },
    }
    const project = tempProject({
      ...configOf(bundler, options),
      'src/main.ts': APP,
      'src/wrong.ts': WRONG,
      'src/main.js': transpile(APP, { module: ModuleKind.ESNext, target: ScriptTarget.ES2022 }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          strict: true,
          noEmit: true,
          module: 'preserve',
          verbatimModuleSyntax: true,
          skipDefaultLibCheck: true,
        },
      }),
    })
    cpSync(
      join(repository, 'fixtures/models/com.example.fleet'),
      join(project, 'aspect-models/com.example.fleet'),
      { recursive: true },
    )

    expect(
      await build(
        bundler,
        project,
        bundler === 'webpack' || bundler === 'rspack' ? { performance: false } : {},
      ),
    ).toEqual({ errors: [], warnings: [] })
    expect(await runBundle(project)).toEqual({
      speed: 31,
      unit: 'km/h',
      lights: ['green', 'yellow', 'red'],
      urns: [URN, URN],
      accepts: [true, false],
      standard: 1,
      objects: [true, true, true],
      texts: [true, true],
    })

    const artifacts = join(project, 'dist/aspects/com.example.fleet/1.0.0')
    expect(readdirSync(artifacts).sort()).toEqual([
      'Movement.aasx',
      'Movement.openapi.yaml',
      'Movement.schema.json',
    ])
    expect(readFileSync(join(artifacts, 'Movement.openapi.yaml'), 'utf8')).toContain(
      'https://example.com',
    )
    const { default: JSZip } = await import('jszip')
    await expect(
      JSZip.loadAsync(readFileSync(join(artifacts, 'Movement.aasx')), { checkCRC32: true }),
    ).resolves.toBeDefined()

    expect(await tsc(project)).toEqual([
      'src/wrong.ts(2,14): error TS2322',
      'src/wrong.ts(3,25): error TS2307',
    ])
  })

  test('bundles only what is imported, and is not stopped by a faulty model beside it', async () => {
    const project = tempProject({
      ...configOf(bundler),
      ...appUsing('Car'),
      ...aspect('Car', 'speed'),
      ...plate('A1'),
      ...aspect('Truck', 'axles'),
      ...faulty('Wreck'),
      [pathOf('Scrap')]: 'This is no Turtle.',
    })
    expect(await build(bundler, project)).toEqual({ errors: [], warnings: [] })
    expect(await runBundle(project)).toEqual({ Car: 'speed A1' })
    expect(readdirSync(join(project, 'dist'))).toEqual(['main.js'])

    const bundle = readFileSync(join(project, 'dist/main.js'), 'utf8')
    expect(bundle).not.toMatch(/axles|node:|unplugin-samm|@prefix/)
    expect(bundle).not.toContain(project)
    expect(bundle.length).toBeLessThan(10_000)
  })

  test.each([
    ['imported', appUsing('Wreck'), {}],
    ['emitted', { 'src/main.js': 'console.log(1)' }, { emit: { schema: true } }],
  ])(
    'fails for a faulty model that is %s, with its place and a code frame',
    async (_how, app, options) => {
      const { errors } = await build(
        bundler,
        tempProject({ ...configOf(bundler, options), ...app, ...faulty('Wreck') }),
      )
      expect(errors.join('\n')).toContain(`${pathOf('Wreck')}:3:`)
      expect(errors.join('\n')).toMatch(/3 [|│] +samm:properties \( :nowhere \)/)
      expect(errors.join('\n')).not.toMatch(/^\s+at .*unplugin-samm/m)
    },
  )

  test('suggests the name of an Aspect, and of an option', async () => {
    const project = tempProject({
      ...configOf(bundler, { dts: false }),
      ...aspect('Truck', 'axles'),
      ...plate('A1'),
      ...appUsing('Truk'),
    })
    expect((await build(bundler, project)).errors.join('\n')).toContain('Truck')

    writeFiles(project, {
      ...configOf(bundler, { model: 'here' }),
      'src/main.js': 'console.log(1)',
    })
    expect((await build(bundler, project)).errors.join('\n')).toMatch(/"model"[^]*models/)
  })

  test('warns once of a fault that leaves the payload well defined, and goes on', async () => {
    const [path, text] = Object.entries(aspect('Car', 'speed', { hasPlate: false }))[0]!
    const project = tempProject({
      ...configOf(bundler, { emit: { schema: true }, outDir: '../api' }),
      ...appUsing('Car'),
      [path]: text.replace('samm-c:Text', 'samm-c:Boolean'),
    })
    expect(await build(bundler, project)).toEqual({
      errors: [],
      warnings: [expect.stringContaining(`${path}:4:`)],
    })
    expect(existsSync(join(project, 'api/com.example.fleet/1.0.0/Car.schema.json'))).toBe(true)
  })
})
