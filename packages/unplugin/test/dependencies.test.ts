import { symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'
import { build, BUNDLERS, configOf, node, runBundle } from './support/bundlers.ts'
import { aspect, plate } from './support/fleet.ts'

const CAR = { ...aspect('Car', 'speed'), ...plate('A1') }

describe('a dependency that imports an Aspect', () => {
  const samm = createRequire(join(repository, 'package.json'))('unplugin-samm/vite')
  const project = (files = {}) =>
    tempProject({
      ...CAR,
      'package.json': '{ "type": "module", "dependencies": { "garage": "1", "plain": "1" } }',
      'node_modules/garage/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/garage/index.js': `export * from './car.js'`,
      'node_modules/garage/car.js': `export { default as car } from 'aspect:Car/sample'`,
      // Vite could not process this one on the server.
      'node_modules/plain/package.json': '{ "devDependencies": { "unplugin-samm": "*" } }',
      'node_modules/plain/index.js': `exports.word = 'plain'`,
      'src/main.js': `import { car } from 'garage'
import { word } from 'plain'
export const text = car.plate + ' ' + word
console.log(JSON.stringify(text))`,
      ...files,
    })
  const inVite = (root: string) =>
    ({ root, configFile: false, logLevel: 'silent', plugins: [samm()] }) as const

  test("works in Vite's dev server, on the server and in the client", async () => {
    const { createServer } = await import('vite')
    const server = await createServer({
      ...inVite(project()),
      server: { middlewareMode: true, ws: false },
    })
    onTestFinished(() => server.close())
    expect((await server.ssrLoadModule('/src/main.js')).text).toBe('A1 plain')

    const { client } = server.environments
    const importOf = async (url: string, name: RegExp) => {
      const { code } = (await client.transformRequest(url))!
      return code.match(/(?<=["'])\/[^"']+/g)?.find((each) => name.test(each))
    }
    const garage = await importOf('/src/main.js', /garage/)
    expect(await importOf(garage!, /aspect:Car|\/car\.js/)).toBeDefined()
  })

  test("works in Vite's build for the server", async () => {
    const root = project()
    const { build } = await import('vite')
    await build({ ...inVite(root), build: { ssr: 'src/main.js' } })
    expect(await runBundle(root)).toBe('A1 plain')
  })

  test('works in vitest', async () => {
    const root = project({
      ...configOf('vitest'),
      'main.test.js': `import { expect, test } from 'vitest'
import { text } from './src/main.js'
test('text', () => expect(text).toBe('A1 plain'))`,
    })
    const vitest = join(root, 'node_modules/vitest')
    symlinkSync(join(repository, 'node_modules/vitest'), vitest, 'junction')
    const { code, stderr } = await node([join(vitest, 'vitest.mjs'), 'run', '--pool=threads'], root)
    expect([code, stderr]).toEqual([0, ''])
  })
})

describe("the module of a user's emitter imports a package from the project's root", () => {
  const files = {
    ...CAR,
    'samm.config.js': `const emit = (aspect) => ({
  files: [{ path: 'word.js', content: "export { default } from 'words'" }],
  diagnostics: [],
})
export default { emitters: [{ name: 'word', emit, module: { content: 'code' } }] }`,
    'node_modules/words/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/words/index.js': `export default 'found'`,
    'src/main.js': `import word from 'aspect:Car/word'\nconsole.log(JSON.stringify(word))`,
  }

  // Rollup itself resolves no package.
  test.each(BUNDLERS.filter((name) => name !== 'rollup'))('in %s', async (bundler) => {
    const project = tempProject({ ...files, ...configOf(bundler) })
    expect(await build(bundler, project)).toEqual({ errors: [], warnings: [] })
    expect(await runBundle(project)).toBe('found')
  })

  test('in plain Node', async () => {
    const args = ['--import', 'unplugin-samm/register', 'src/main.js']
    expect((await node(args, tempProject(files))).stdout).toBe('"found"\n')
  })
})
