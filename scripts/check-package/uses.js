import assert from 'node:assert/strict'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { manifest, node, repository, run, writeFiles } from './shell.js'

const MAIN = `import Movement from 'aspect:Movement'
import sample from 'aspect:Movement/sample'
import { parse } from 'aspect:Movement/validator'
console.log(Movement.properties.speed.get(parse(sample)), Movement.properties.speed.characteristic.unit.symbol)
`
const PRINTED = '48.5 km/h\n'
const STEM = 'com.example.fleet/1.0.0/Movement'

const webpackLike = (
  create,
) => `${create}({ mode: 'none', entry: './main.js', output: { path: process.cwd() + '/dist' }, plugins }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
})`

/** Each bundles `main.js` to `dist/main.js`, given the bundler's exports as `tool`. */
const BUILDS = {
  vite: `await tool.build({ plugins, build: { rolldownOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } })`,
  rollup: `await (await tool.rollup({ input: 'main.js', plugins })).write({ dir: 'dist' })`,
  rolldown: `await tool.build({ input: 'main.js', plugins, output: { dir: 'dist' } })`,
  webpack: webpackLike('tool.default'),
  rspack: webpackLike('tool.rspack'),
  esbuild: `await tool.build({ entryPoints: ['main.js'], bundle: true, outdir: 'dist', plugins })`,
}

async function bundleAndRun(app, bundler, main, options) {
  rmSync(join(app, 'dist'), { recursive: true, force: true })
  writeFiles(app, {
    'main.js': main,
    'build.js': `import * as tool from '${bundler === 'rspack' ? '@rspack/core' : bundler}'
import samm from 'unplugin-samm/${bundler}'
const plugins = [samm(${JSON.stringify(options)})]
${BUILDS[bundler]}`,
  })
  await node(['build.js'], app)
  return node(['dist/main.js'], app)
}

const bundlesWith = (bundler) => async (app) => {
  assert.equal(await bundleAndRun(app, bundler, MAIN, { emit: { schema: true } }), PRINTED)
  assert.ok(existsSync(join(app, `dist/aspects/${STEM}.schema.json`)), 'The schema is missing.')
  assert.doesNotMatch(
    readFileSync(join(app, 'dist/main.js'), 'utf8'),
    /node_modules\/(?!\.virtual)|["']node:/,
    'The bundle holds a library.',
  )
}

const sammc = (app, ...args) => run(join(app, 'node_modules/.bin/sammc'), args, app)
const entries = Object.keys(manifest.exports)
  .filter((entry) => !entry.endsWith('.json'))
  .map((entry) => `unplugin-samm${entry.slice(1)}`)

async function compiles(app, file, code, ...flags) {
  writeFiles(app, { [file]: code })
  const types = ['--typeRoots', join(repository, 'node_modules/@types'), '--types', 'node']
  await node(
    [
      join(repository, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--module',
      'nodenext',
      ...types,
      ...flags,
      file,
    ],
    app,
  )
}

/** What a user does with the installed package, in this order. */
export const uses = {
  'every entry point loads': (app) =>
    node(
      ['--input-type=module', '--eval', entries.map((entry) => `import '${entry}'`).join('\n')],
      app,
    ),

  async 'require() gives each plugin as a function'(app) {
    const kinds = `console.log(${JSON.stringify(Object.keys(BUILDS))}.map((name) => typeof require('unplugin-samm/' + name)).join())`
    assert.equal(
      await node(['--input-type=commonjs', '--eval', kinds], app),
      `${Object.keys(BUILDS).map(() => 'function')}\n`,
    )
  },

  async 'the API loads a model'(app) {
    const code = `import { loadAspect } from 'unplugin-samm'\nconsole.log((await loadAspect({ file: 'aspect-models/${STEM}.ttl' })).unwrap().name)`
    assert.equal(await node(['--input-type=module', '--eval', code], app), 'Movement\n')
  },

  async 'sammc validates, and builds every kind of artifact'(app) {
    assert.equal((await sammc(app, '--version')).trim(), manifest.version)
    await sammc(app, 'validate')
    const emit = {
      types: true,
      validator: true,
      schema: true,
      sample: true,
      openapi: { baseUrl: 'https://example.com' },
      asyncapi: true,
      docs: true,
      diagram: { format: ['svg', 'png'] },
      aas: { format: ['json', 'xml', 'aasx'] },
    }
    writeFiles(app, {
      'all.config.ts': `import { defineConfig } from 'unplugin-samm'\nexport default defineConfig(${JSON.stringify({ emit })})`,
    })
    await sammc(app, 'build', '--config', 'all.config.ts', '--out', 'all')
    const kinds = [
      'ts',
      'validator.js',
      'schema.json',
      'sample.json',
      'openapi.yaml',
      'asyncapi.yaml',
      'html',
      'svg',
      'png',
      'aas.json',
      'aas.xml',
      'aasx',
    ]
    assert.deepEqual(
      kinds.filter((kind) => !existsSync(join(app, `all/${STEM}.${kind}`))),
      [],
    )
  },

  ...Object.fromEntries(
    Object.keys(BUILDS).map((bundler) => [
      `${bundler} bundles an app that runs`,
      bundlesWith(bundler),
    ]),
  ),

  async 'node --import unplugin-samm/register runs that app'(app) {
    assert.equal(await node(['--import', 'unplugin-samm/register', 'main.js'], app), PRINTED)
  },

  'the declarations compile with nothing else installed': (app) =>
    compiles(
      app,
      'app.ts',
      `export * as api from 'unplugin-samm'\nexport * as runtime from 'unplugin-samm/runtime'\n${MAIN}`,
      'aspects.d.ts',
    ),

  // The bundlers' own declarations name packages that an app need not have.
  'a webpack configuration in CommonJS compiles': (app) =>
    compiles(
      app,
      'webpack.config.cts',
      `import samm = require('unplugin-samm/webpack')
import type { Configuration } from 'webpack'
export = { plugins: [samm({ emit: { schema: true } })] } satisfies Configuration
// @ts-expect-error There is no such option.
samm({ model: 'here' })`,
      '--skipLibCheck',
    ),
}

export async function buildsSerialPart(app, models) {
  const main = `import Part from 'aspect:io.catenax.serial_part/3.0.0/SerialPart'\nconsole.log(Part.urn)`
  assert.equal(
    await bundleAndRun(app, 'vite', main, { models: [models] }),
    'urn:samm:io.catenax.serial_part:3.0.0#SerialPart\n',
  )
}
