import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { emitTypes } from '@samm/core/emit/types/index.ts'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import { rollup } from 'rollup'
import * as vite from 'vite'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { aspectOf } from '../../../scripts/test-support/models.ts'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'
import { awkward, workshop } from '../../core/test/emit/types/models.ts'

const withEsbuild = async (entry: string) =>
  (
    await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    })
  ).outputFiles[0]!.text

const likeWebpack = (run: any) => (entry: string) =>
  new Promise<string>((resolve, reject) => {
    const output = { path: `${entry}.out`, filename: 'main.js' }
    run({ mode: 'production', entry, output }, (error: Error | null, stats: any) =>
      error || stats.hasErrors()
        ? reject(error ?? new Error(stats.toString()))
        : resolve(readFileSync(join(output.path, output.filename), 'utf8')),
    )
  })

const BUNDLERS: Record<string, (entry: string) => Promise<string>> = {
  esbuild: withEsbuild,
  rollup: async (input) => (await (await rollup({ input })).generate({})).output[0].code,
  rolldown: async (input) =>
    (await rolldown.build({ input, write: false, output: { minify: true } })).output[0].code,
  vite: async (input) =>
    (
      (await vite.build({
        configFile: false,
        logLevel: 'error',
        build: { write: false, rolldownOptions: { input } },
      })) as any
    ).output[0].code,
  webpack: likeWebpack(webpack),
  rspack: likeWebpack(rspack),
}

const cycles = `:Cycles a samm:Aspect ; samm:properties ( :teams :colour ) .
  :colour a samm:Property ; samm:characteristic :Colour . :Colour a samm-c:Enumeration ; samm:dataType xsd:string ; samm-c:values ( "red" ) .
  :teams a samm:Property ; samm:characteristic [ a samm-c:Trait ; samm-c:baseCharacteristic [ a samm-c:List ; samm:dataType :Team ] ;
    samm-c:constraint [ a samm-c:LengthConstraint ; samm-c:maxValue "9"^^xsd:nonNegativeInteger ] ] .
  :members a samm:Property ; samm:characteristic [ a samm-c:Set ; samm-c:elementCharacteristic [ a samm-c:SingleEntity ; samm:dataType :Member ] ] .
  :Team a samm:Entity ; samm:properties ( :members ) .
  :Member a samm:Entity ; samm:properties ( [ samm:property :teams ; samm:optional true ] ) .`

const generated = async (model: string, format: 'js' | 'ts') =>
  (await emitTypes(await aspectOf(model), { format })).files[0]!.content
const modules = {
  'Workshop.js': await generated(workshop, 'js'),
  'Awkward.js': await generated(awkward, 'js'),
  'Cycles.js': await generated(cycles, 'js'),
}

test.each(Object.keys(BUNDLERS))('%s keeps only the exports that an app uses', async (name) => {
  const folder = tempProject({
    ...modules,
    'bare.js': 'console.log(1)',
    'unused.js': 'import Workshop from "./Workshop.js"\nimport "./Awkward.js"\nconsole.log(1)',
    'some.js': 'import { Mode, Part } from "./Workshop.js"\nconsole.log(Mode, Part)',
    'one.js': 'import { Colour } from "./Cycles.js"\nconsole.log(Colour)',
  })
  const bundle = (entry: string) => BUNDLERS[name]!(join(folder, entry))
  expect(await bundle('unused.js')).toBe(await bundle('bare.js'))
  const some = (await bundle('some.js')).replace(/["`]/g, "'")
  expect(
    ['in use', "'Part'", 'things are made', "'Mode'", "'Drill'", 'kilowatt', 'Ship it'].filter(
      (text) => some.includes(text),
    ),
  ).toEqual(['in use', "'Part'"])
  expect(await bundle('one.js')).not.toContain('preferredName')
})

test('a type-only import adds nothing', async () => {
  const folder = tempProject({
    'Workshop.ts': await generated(workshop, 'ts'),
    'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    'bare.ts': 'console.log({ city: "Ulm" })',
    'typed.ts':
      'import { type Site } from "./Workshop.js"\nconsole.log({ city: "Ulm" } satisfies Site)',
  })
  expect(await withEsbuild(join(folder, 'typed.ts'))).toBe(
    await withEsbuild(join(folder, 'bare.ts')),
  )
})

test('a module holds the units that it uses, and no catalogue', () => {
  expect(
    [...String(modules['Workshop.js']).matchAll(/'Unit',\s+\S+\s+'(\w+)'/g)].map(
      ([, name]) => name,
    ),
  ).toEqual(['watt', 'kilowatt'])
})

test('all of /runtime is at most 3 kB, minified and gzipped', async () => {
  const code = await withEsbuild(join(repository, 'dist/runtime.js'))
  expect(code).toContain('deconstruct')
  expect(gzipSync(code).length).toBeLessThanOrEqual(3000)
})
