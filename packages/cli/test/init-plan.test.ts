import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { readApp } from '../src/init/app.ts'
import { findFramework } from '../src/init/frameworks.ts'
import { listSteps, planChanges } from '../src/init/plan.ts'

type Files = Record<string, string | Uint8Array>

function planIn(root: string) {
  const app = readApp(root)
  const framework = findFramework(app)
  const steps = listSteps(framework, { app, modules: '.samm', specifiers: ['aspect:Pump'] })
  return { name: framework.name, ...planChanges(root, steps) }
}

/** Also checks that nothing is left to change afterwards. */
function plan(packages: string, files: Files = {}, scripts = {}) {
  const dependencies = Object.fromEntries(packages.split(' ').map((name) => [name, '1']))
  const root = tempProject({ 'package.json': JSON.stringify({ dependencies, scripts }), ...files })
  const { name, changes, unsure } = planIn(root)
  const written = Object.fromEntries(changes.map(({ file, after }) => [file, after]))
  writeFiles(root, written)
  expect(planIn(root).changes).toEqual([])
  return { name, written, advice: unsure.map((step) => step.advice).join('') }
}

test.each([
  ['next webpack', {}, 'Next.js', ['next.config.mjs']],
  ['nuxt vue vite', {}, 'Nuxt', ['nuxt.config.ts']],
  ['astro', {}, 'Astro', ['astro.config.mjs']],
  [
    '@sveltejs/kit vitest',
    { 'vite.config.ts': 'export default {}' },
    'SvelteKit',
    ['vite.config.ts'],
  ],
  ['@angular/core vitest', { 'tsconfig.json': '{}' }, 'Angular', ['tsconfig.json']],
  [
    '@nestjs/core webpack jest',
    { 'nest-cli.json': '{}' },
    'NestJS',
    ['nest-cli.json', 'package.json'],
  ],
  ['vue vite', { 'jsconfig.json': '{}' }, 'Vite with Vue', ['vite.config.mjs', 'jsconfig.json']],
  [
    'vitest',
    { 'rollup.config.mjs': 'export default {}' },
    'Rollup',
    ['rollup.config.mjs', 'vitest.config.mjs'],
  ],
  ['@types/bun', {}, 'Bun', ['bunfig.toml']],
  ['', { 'deno.jsonc': '{}' }, 'Deno', ['deno.jsonc']],
  ['typescript', {}, 'Node', []],
])('sets up a project with "%s"', (packages, files, name, changed) => {
  const result = plan(packages, files)
  expect([result.name, Object.keys(result.written), result.advice]).toEqual([name, changed, ''])
})

test.each([
  ['webpack', {}, `require('unplugin-samm/webpack')`],
  ['@rspack/core', { 'rspack.config.mjs': '' }, `import samm from 'unplugin-samm/rspack'`],
  [
    'vite',
    { 'vite.config.js': Buffer.from('// K\xf6ln\nexport default {}', 'latin1') },
    'vite.config.js',
  ],
  ['jest', { 'jest.config.json': '{ "resolver": "./mine.js" }' }, 'takes only one'],
  [
    '@angular/core',
    {
      'tsconfig.json': '{ "extends": "./a.json" }',
      'a.json': '{ "compilerOptions": { "paths": { "a": ["./a"] } } }',
    },
    '"aspect:*": ["./.samm/*"]',
  ],
])('leaves %s to the user where it is not sure', (packages, files, line) => {
  expect(plan(packages, files)).toMatchObject({ advice: expect.stringContaining(line) })
  expect(plan(packages, files).written).toEqual({})
})

test('keeps a byte order mark, and starts a path at baseUrl', () => {
  const tsconfig = '\uFEFF{ "compilerOptions": { "baseUrl": "src" } }'
  expect(plan('@angular/core', { 'tsconfig.json': tsconfig }).written['tsconfig.json']).toBe(
    '\uFEFF{ "compilerOptions": { "baseUrl": "src", "paths": { "aspect:*": ["../.samm/*"] } } }',
  )
})

test.each([
  ['build', 'rimraf dist && tsc -b', 'sammc sync && rimraf dist && tsc -b'],
  ['build', 'sammc build && tsc', undefined],
  ['lint', 'eslint --config tsc.js && tsc-alias', undefined],
  ['watch', 'tsc --watch', 'sammc sync --watch -- tsc --watch'],
  ['watch', 'tsc -w | tee log', 'sammc sync && tsc -w | tee log'],
  ['start', 'ng serve', 'sammc sync --watch -- ng serve'],
  ['test', 'ng test --watch=false', 'sammc sync && ng test --watch=false'],
  ['start', 'tsc && node a.js', 'sammc sync && tsc && node --import unplugin-samm/register a.js'],
  ['release', 'node release.js', undefined],
])('the script "%s": "%s"', (name, script, expected) => {
  const text = plan('typescript', {}, { [name]: script }).written['package.json']
  expect(text && JSON.parse(text).scripts[name]).toBe(expected)
})
