import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { extname, join } from 'node:path'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import JSZip from 'jszip'
import { build as rolldown } from 'rolldown'
import { build as vite } from 'vite'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { lacksBrowser, launchBrowser } from '../../../../scripts/test-support/browser.ts'
import { turtle } from '../../../../scripts/test-support/models.ts'
import { tempProject } from '../../../../scripts/test-support/project.ts'
import * as api from '../../../../dist/index.js'
import { emitEverything, emitPng } from './every-artifact.js'

const archive = new JSZip().file('Zipped.ttl', turtle(':Zipped a samm:Aspect .'))
const zip = [...(await archive.generateAsync({ type: 'uint8array', compression: 'DEFLATE' }))]
const everyArtifact = readFileSync(new URL('every-artifact.js', import.meta.url), 'utf8')

let expected: Awaited<ReturnType<typeof emitEverything>>

beforeAll(async () => {
  expected = await emitEverything(api, zip)
  expect(expected.artifacts.filter(({ files }) => Object.keys(files).length)).toHaveLength(11)
  expect(expected).toMatchObject({ zipped: 'Zipped', verdicts: [true, false] })
  expect(expected.report.join()).toMatch(/shape-violation\]\n[^]*\^\^\^/)
})

const PAGE = `
  import * as api from 'unplugin-samm/core'
  import { emitEverything, emitPng } from './every-artifact.js'
  window.run = async (zip) => {
    const everything = await emitEverything(api, zip)
    const withoutAssets = await emitPng(api)
    const readAsset = async (name) => new Uint8Array(await (await fetch('/asset/' + name)).arrayBuffer())
    api.configureHost({ readAsset })
    return { everything, withoutAssets, png: await emitPng(api) }
  }`

test.skipIf(lacksBrowser)('unplugin-samm/core gives the same artifacts in Chromium', async () => {
  const root = tempProject({
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': PAGE,
    'every-artifact.js': everyArtifact,
  })
  await vite({ root, configFile: false, logLevel: 'error', build: { minify: false } })

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url())
    const path = pathname.startsWith('/asset/')
      ? createRequire(import.meta.url).resolve(pathname.slice('/asset/'.length))
      : join(root, 'dist', extname(pathname) ? pathname : 'index.html')
    return route.fulfill({ path })
  })
  await page.goto('https://app.test/')
  expect(errors).toEqual([])
  expect(await page.evaluate((bytes) => (globalThis as any).run(bytes), zip)).toEqual({
    everything: expected,
    withoutAssets: { files: {}, rules: ['host-lacks'] },
    png: await emitPng(api),
  })
})

const SERVER = `
  import { writeFileSync } from 'node:fs'
  import * as api from 'unplugin-samm'
  import { emitEverything, emitPng } from './every-artifact.js'
  async function main() {
    const everything = await emitEverything(api, ${JSON.stringify(zip)})
    const { diagnostics } = await api.validate({ file: 'Slow.ttl' }, { rules: { undocumented: 'off' } })
    const built = await api.build({ models: 'models', exclude: 'x/**', emit: { schema: true }, cache: false })
    writeFileSync('result.json', JSON.stringify({
      everything,
      slowPattern: diagnostics.map(({ code }) => code),
      png: await emitPng(api),
      built: built.ok,
    }))
  }
  main()`

const SLOW = turtle(`:p a samm:Property ; samm:exampleValue "${'a'.repeat(60)}!" ;
  samm:characteristic [ a samm-c:Trait ; samm-c:baseCharacteristic samm-c:Text ;
    samm-c:constraint [ a samm-c:RegularExpressionConstraint ; samm:value "^(a+)+$" ] ] .`)

type Bundle = (input: string, dir: string, name: string) => Promise<unknown>

const withEsbuild =
  (format: 'esm' | 'cjs'): Bundle =>
  (input, dir, name) =>
    esbuild.build({
      entryPoints: [input],
      outfile: join(dir, name),
      bundle: true,
      platform: 'node',
      format,
      logLevel: 'error',
    })

const withRolldown: Bundle = (input, dir, entryFileNames) =>
  rolldown({
    input,
    platform: 'node',
    logLevel: 'silent',
    output: { dir, entryFileNames, chunkFileNames: '[hash].mjs' },
  })

const withRspack: Bundle = (entry, path, filename) =>
  new Promise((resolve, reject) => {
    const options = { entry, output: { path, filename }, devtool: false } as const
    rspack({ ...options, mode: 'none', target: 'node' }, (error, stats) => {
      if (error || stats.hasErrors()) reject(error ?? new Error(stats.toString('errors-only')))
      else resolve(stats)
    })
  })

test.each([
  ['esbuild', 'server.mjs', withEsbuild('esm')],
  ['esbuild', 'server.cjs', withEsbuild('cjs')],
  ['Rolldown', 'server.mjs', withRolldown],
  ['Rspack', 'server.cjs', withRspack],
])('the main entry, bundled by %s as %s, runs away from node_modules', async (_, name, bundle) => {
  const root = tempProject({
    'server.js': SERVER,
    'every-artifact.js': everyArtifact,
    'out/Slow.ttl': SLOW,
    'out/models/A.ttl': turtle(':A a samm:Aspect .'),
  })
  await bundle(join(root, 'server.js'), join(root, 'out'), name)
  const elsewhere = mkdtempSync(join(tmpdir(), 'samm-server-'))
  onTestFinished(() => rmSync(elsewhere, { recursive: true }))
  cpSync(join(root, 'out'), elsewhere, { recursive: true })

  execFileSync(process.execPath, [name], { cwd: elsewhere, env: { ...process.env, NODE_PATH: '' } })
  const { png, ...result } = JSON.parse(readFileSync(join(elsewhere, 'result.json'), 'utf8'))
  expect(result).toEqual({ everything: expected, slowPattern: ['ERR_LIMIT'], built: true })
  // Rspack writes the path of the build into the bundle, so the renderer is still found there.
  if (bundle !== withRspack) expect(png).toEqual({ files: {}, rules: ['host-lacks'] })
})
