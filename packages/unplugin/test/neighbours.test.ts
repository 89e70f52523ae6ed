import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { build, BUNDLERS, configOf, runBundle, serve, type Bundler } from './support/bundlers.ts'
import { aspect, faulty, plate } from './support/fleet.ts'

const CAR = { ...aspect('Car', 'speed'), ...plate('A1') }
const STEM = 'com.example.fleet/1.0.0/Car'
const ORDERS = ['before', 'after'] as const

const APP = `import Car from 'aspect:Car'
import other from 'neighbour'
console.log(JSON.stringify([Object.keys(Car.properties)[0], other, 'untouched']))`

function configWithNeighbour(bundler: Bundler, order: (typeof ORDERS)[number]) {
  const [[name, code]] = Object.entries(configOf(bundler)) as [[string, string]]
  const file = join(import.meta.dirname, 'support/neighbour.js')
  const loading = name.endsWith('.cjs')
    ? `const { neighbour } = require(${JSON.stringify(file)})`
    : `import { neighbour } from '${pathToFileURL(file)}'`
  const plugins = ['samm({ emit: { schema: true } })', `neighbour.${bundler}()`]
  if (order === 'after') plugins.reverse()
  return { [name]: `${loading}\n${code.replace('[samm()]', `[${plugins}].flat()`)}` }
}

describe.each(BUNDLERS)('%s', (bundler) => {
  test.each(ORDERS)('works %s another plugin, which works too', async (order) => {
    const config = configWithNeighbour(bundler, order)
    const project = tempProject({ ...config, ...CAR, 'src/main.js': APP })
    expect(await build(bundler, project)).toEqual({ errors: [], warnings: [] })
    expect(await runBundle(project)).toEqual(['speed', 'resolved', 'transformed'])
    expect(existsSync(join(project, `dist/aspects/${STEM}.schema.json`))).toBe(true)
  })
})

describe('esbuild', () => {
  const samm = createRequire(join(repository, 'package.json'))('unplugin-samm/esbuild')

  async function bundle(files: Record<string, string>, options: object) {
    const { build } = await import('esbuild')
    const absWorkingDir = tempProject({ ...CAR, ...files })
    const { outputFiles } = await build({ absWorkingDir, bundle: true, write: false, ...options })
    return outputFiles![0]!.text
  }

  test('takes its entry point from stdin', async () => {
    const stdin = { contents: `export { default } from 'aspect:Car/sample'` }
    expect(await bundle({}, { stdin, plugins: [samm()] })).toContain('A1')
  })

  test.each(ORDERS)(
    '%s a plugin that loads the entry point, leaves it as it was',
    async (order) => {
      const setup: Plugin['setup'] = (build) =>
        build.onLoad({ filter: /main\.js$/ }, () => ({ contents: 'loaded()' }))
      const loader = { name: 'loader', setup }
      const plugins = order === 'before' ? [samm(), loader] : [loader, samm()]
      const options = { entryPoints: ['main.js'], plugins }
      expect(await bundle({ 'main.js': 'main()' }, options)).toContain('loaded()')
      expect(loader.setup).toBe(setup)
    },
  )
})

describe('the Vite dev server', () => {
  async function get(url: string) {
    const response = await fetch(url, { headers: { accept: 'text/html' } })
    return [response.status, await response.text()]
  }

  test("leaves the user's files and routes alone while a model is broken", async () => {
    const project = tempProject({
      ...configOf('vite', { emit: { schema: true } }),
      ...CAR,
      ...faulty('Wreck'),
      'index.html': '<title>App</title>',
      'public/aspects/logo.txt': 'mine',
      'public/aspects/logos/1.0.0/Logo.txt': 'mine too',
    })
    const url = `${await serve(project, { base: '/my app/' })}aspects`
    const containing = (text: string) => expect.stringContaining(text)

    expect(await get(`${url}/logo.txt`)).toEqual([200, 'mine'])
    expect(await get(`${url}/logos/1.0.0/Logo.txt`)).toEqual([200, 'mine too'])
    expect(await get(url)).toEqual([200, containing('<title>App')])
    expect(await get(`${url}/${STEM}.schema.json`)).toEqual([200, containing('"speed"')])
    expect(await get(`${url}/com.example.fleet/1.0.0/Wreck.schema.json`)).toEqual([
      500,
      containing(':nowhere'),
    ])
  })

  test('lets Vite transform the artifacts that lie among the sources', async () => {
    const project = tempProject({
      ...configOf('vite'),
      ...CAR,
      'samm.config.json': '{ "outDir": "src/aspects", "emit": { "types": true, "schema": true } }',
    })
    expect(sammc(['build'], project).status).toBe(0)
    const url = `${await serve(project)}src/aspects/${STEM}`
    const text = async (ending: string) => (await fetch(url + ending)).text()

    expect(readFileSync(join(project, `src/aspects/${STEM}.ts`), 'utf8')).toMatch(
      /^export interface/m,
    )
    expect(await text('.ts')).not.toMatch(/^export interface/m)
    expect(await text('.ts')).toContain('export default')
    expect(await text('.schema.json?import')).toContain('export default')
    expect(JSON.parse(await text('.schema.json')).required).toEqual(['speed', 'plate'])
  })
})
