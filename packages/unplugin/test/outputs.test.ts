import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { repository, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { BUNDLERS, node } from './support/bundlers.ts'
import { PATIENCE } from './support/changes.ts'
import { appUsing, aspect, plate } from './support/fleet.ts'

const SCHEMA = 'aspects/com.example.fleet/1.0.0/Car.schema.json'
const require = createRequire(join(repository, 'package.json'))
const samm = (bundler: string) => require(`unplugin-samm/${bundler}`)({ emit: { schema: true } })
const project = () => tempProject({ ...appUsing('Car'), ...aspect('Car', 'speed'), ...plate('A1') })

test('a build into memory has the artifacts among its assets, and writes none', async () => {
  const cwd = project()
  const { build } = await import('rolldown')
  const { output } = await build({
    cwd,
    input: 'src/main.js',
    plugins: [samm('rolldown')],
    write: false,
  })
  expect(output.map(({ fileName }) => fileName)).toEqual(['main.js', SCHEMA])
  expect(existsSync(join(cwd, 'dist'))).toBe(false)
})

test('esbuild puts the artifacts beside an outfile, and with write: false among the output files', async () => {
  const cwd = project()
  const { build } = await import('esbuild')
  const options = {
    absWorkingDir: cwd,
    entryPoints: ['src/main.js'],
    bundle: true,
    outfile: 'out/app.js',
    plugins: [samm('esbuild')],
  }

  const { outputFiles } = await build({ ...options, write: false })
  expect(outputFiles.map(({ path }) => path)).toEqual([
    join(cwd, 'out/app.js'),
    join(cwd, 'out', SCHEMA),
  ])
  expect(JSON.parse(outputFiles[1]!.text).required).toEqual(['speed', 'plate'])
  expect(existsSync(join(cwd, 'out'))).toBe(false)

  await build(options)
  expect(existsSync(join(cwd, 'out', SCHEMA))).toBe(true)
})

test('a Vite build for the server holds the modules, and has the artifacts too', async () => {
  const root = project()
  const { build } = await import('vite')
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [samm('vite')],
    build: { ssr: 'src/main.js' },
  })
  expect((await node(['dist/main.js'], root)).stdout).toBe('{"Car":"speed A1"}\n')
  expect(existsSync(join(root, 'dist', SCHEMA))).toBe(true)
})

test('code that Vite runs on the server sees a higher version', async () => {
  const root = project()
  const { createServer } = await import('vite')
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [samm('vite')],
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  const keys = async () =>
    Object.keys((await server.ssrLoadModule('aspect:Car')).default.properties)

  expect(await keys()).toEqual(['speed', 'plate'])
  // The watcher keeps quiet about what comes during its first look around, and says `ready` before that is over.
  await vi.waitUntil(
    () => Object.values(server.watcher.getWatched()).flat().includes('Car.ttl'),
    PATIENCE,
  )
  writeFiles(root, aspect('Car', 'range', { version: '2.0.0' }))
  await vi.waitFor(async () => expect(await keys()).toEqual(['range', 'plate']), PATIENCE)
})

test('making a plugin loads no heavy library', async () => {
  const cwd = tempProject({
    'hooks.js': `import { writeSync } from 'node:fs'
export const resolve = (specifier, context, next) => {
  if (context.parentURL?.includes('/dist/') && !context.parentURL.includes('/node_modules/') && !/^(node:|\\.)/.test(specifier)) writeSync(1, specifier + '\\n')
  return next(specifier, context)
}`,
    'main.js': `import { register } from 'node:module'
register('./hooks.js', import.meta.url)
for (const name of ${JSON.stringify(BUNDLERS)}) (await import('unplugin-samm/' + name)).default()`,
  })
  const libraries = new Set((await node(['main.js'], cwd)).stdout.trim().split('\n'))
  expect(libraries).toEqual(new Set(['unplugin', 'fastest-levenshtein']))
})
