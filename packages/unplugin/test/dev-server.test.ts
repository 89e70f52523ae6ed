import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import type { Browser, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { lacksBrowser, launchBrowser } from '../../../scripts/test-support/browser.ts'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { configOf, serve } from './support/bundlers.ts'
import {
  changes,
  firstFiles,
  lastChanges,
  LONG,
  pastThrottle,
  PATIENCE,
} from './support/changes.ts'
import { appUsing, aspect, faulty, pathOf, plate } from './support/fleet.ts'

const INDEX = {
  'index.html':
    '<!doctype html><title>App</title><script type="module" src="/src/main.js"></script>',
}

describe.skipIf(lacksBrowser)('the Vite dev server', () => {
  let browser: Browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  /** Resolves once the page hears from the server, so that it misses no later change. */
  async function open(url: string): Promise<Page> {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await Promise.all([
      page.waitForEvent('console', (message) => message.text() === '[vite] connected.'),
      page.goto(url),
    ])
    return page
  }

  const eventually = (check: () => unknown) => vi.waitFor(check, PATIENCE)
  const overlayOf = (page: Page) =>
    page.evaluate<string | undefined>(
      `document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText`,
    )

  test(
    'follows every kind of change in the page, the overlay, the artifacts and the declarations',
    LONG,
    async () => {
      const project = tempProject({ ...firstFiles, ...configOf('vite'), ...INDEX })
      const url = await serve(project)
      const page = await open(url)
      let isConnected = true
      page.on('framenavigated', () => (isConnected = false))
      page.on('console', (message) => (isConnected ||= message.text() === '[vite] connected.'))

      for (const { name, make, gives, artifacts = {}, declarations = {} } of [
        ...changes,
        ...lastChanges,
      ]) {
        await pastThrottle()
        make(project)
        await eventually(async () => {
          if (gives instanceof RegExp) expect(await overlayOf(page), name).toMatch(gives)
          else
            expect([await overlayOf(page), await page.evaluate('globalThis.values')], name).toEqual(
              [undefined, gives],
            )

          for (const [path, text] of Object.entries(artifacts)) {
            const response = await fetch(`${url}aspects/com.example.fleet/${path}`, {
              headers: { accept: 'application/json' },
            })
            if (text) expect(await response.text(), name).toContain(text)
            else expect(response.status, name).toBe(404)
          }
          for (const [text, isThere] of Object.entries(declarations)) {
            expect(
              readFileSync(join(project, 'aspects.d.ts'), 'utf8').includes(text),
              `${name}: ${text}`,
            ).toBe(isThere)
          }
          expect(isConnected, name).toBe(true)
        })
      }
    },
  )

  test('sees the end of a slow save, of which its watcher reports only the start', async () => {
    const project = tempProject({
      ...configOf('vite', { emit: { sample: true } }),
      ...aspect('Car', 'speed'),
      ...plate('A1'),
    })
    const url = await serve(project)
    const sample = async () =>
      (await fetch(`${url}aspects/com.example.fleet/1.0.0/Car.sample.json`)).text()

    for (const property of ['speed', 'wheels', 'brakes', 'doors']) {
      await pastThrottle()
      writeFiles(project, { [pathOf('Car')]: '' })
      await setTimeout(30)
      writeFiles(project, aspect('Car', property))
      await eventually(async () => expect(await sample()).toContain(property))
    }
  })

  test('tells other plugins of rewritten types, even if its watcher misses them', async () => {
    const project = tempProject({
      'vite.config.js': `import { appendFileSync } from 'node:fs'
import samm from 'unplugin-samm/vite'

const listener = {
  name: 'listener',
  handleHotUpdate: ({ file }) => void appendFileSync('heard.log', file + '\\n'),
}
export default {
  plugins: [samm({ modules: '.samm' }), listener],
  server: { watch: { ignored: [/[.]samm/, /heard[.]log/] } },
}`,
      ...aspect('Car', 'speed'),
      ...plate('A1'),
    })
    await serve(project)
    await pastThrottle()

    writeFiles(project, aspect('Car', 'wheels'))
    await eventually(() => {
      const heard = readFileSync(join(project, 'heard.log'), 'utf8')
      // Vue must forget the types before it reads again the file that re-exports them.
      expect(heard).toMatch(/1\.0\.0\/Car\.d\.ts\n[^]*\.samm\/Car\.d\.ts\n/)
    })
  })

  test('updates only the modules that depend on a change, with no reload, from models outside its root', async () => {
    const accepting = (name: string) => ({
      [`app/src/${name}.js`]: `import sample from 'aspect:${name}/sample'\n;(globalThis.runs ??= []).push(Object.values(sample).join(' '))\nimport.meta.hot.accept()`,
    })
    const project = tempProject({
      ...configOf('vite', { models: ['../aspect-models'] }),
      'app/index.html': INDEX['index.html'],
      'app/src/main.js': `import './Car.js'\nimport './Boat.js'`,
      ...accepting('Car'),
      ...accepting('Boat'),
      ...aspect('Car', 'speed'),
      ...aspect('Boat', 'hull', { hasPlate: false }),
      ...plate('A1'),
    })
    const page = await open(await serve(project, { root: 'app' }))
    const runs = () => page.evaluate('globalThis.runs')
    await eventually(async () => expect(await runs()).toEqual(['speed A1', 'hull']))

    writeFiles(project, plate('B2'))
    await eventually(async () => expect(await runs()).toEqual(['speed A1', 'hull', 'speed B2']))
    writeFiles(project, aspect('Boat', 'sail', { version: '2.0.0', hasPlate: false }))
    await eventually(async () =>
      expect(await runs()).toEqual(['speed A1', 'hull', 'speed B2', 'sail']),
    )
  })

  test('serves the documentation below its base, and reloads a page as its model changes, breaks and is repaired', async () => {
    const project = tempProject({
      ...configOf('vite', { emit: { docs: true, schema: true } }),
      ...INDEX,
      ...appUsing('Car'),
      ...aspect('Car', 'speed'),
      ...plate('A1'),
    })
    const url = await serve(project, { base: '/shop/' })
    const schema = await fetch(`${url}aspects/com.example.fleet/1.0.0/Car.schema.json?fresh`)
    expect([schema.headers.get('content-type'), await schema.json()]).toEqual([
      'application/json',
      expect.objectContaining({ required: ['speed', 'plate'] }),
    ])

    const index = await open(`${url}aspects`)
    const link = await index
      .locator('a[href$="Car.html"]')
      .first()
      .evaluate((element: any) => element.href)
    expect(link).toBe(`${url}aspects/com.example.fleet/1.0.0/Car.html`)

    const page = await open(link)
    const shows = async (files: Record<string, string>, text: string) => {
      await pastThrottle()
      const connected = page.waitForEvent(
        'console',
        (message) => message.text() === '[vite] connected.',
      )
      writeFiles(project, files)
      await connected
      await eventually(async () => expect(await page.innerText('body')).toContain(text))
    }
    await shows(aspect('Car', 'colour'), 'Car colour')
    await shows(faulty('Car'), ':nowhere')
    await shows(aspect('Car', 'doors'), 'Car doors')
    await eventually(async () => expect(await index.innerText('body')).toContain('Car doors'))
  })
})
