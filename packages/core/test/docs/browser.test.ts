import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { emitDiagram } from '@samm/core/emit/diagram/index.ts'
import { docsIndexEntry, emitDocs, emitDocsIndex } from '@samm/core/emit/docs/index.ts'
import axe from 'axe-core'
import type { Browser, BrowserContextOptions, Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { lacksBrowser, launchBrowser } from '../../../../scripts/test-support/browser.ts'
import { aspectOf } from '../../../../scripts/test-support/models.ts'
import { writeFiles } from '../../../../scripts/test-support/project.ts'
import { HOSTILE, movement, TANGLED, wideModel } from './support.ts'

const MOVEMENT = 'com.example.fleet/1.0.0/Movement'
const TEST = 'com.example.test/1.0.0'
const WORDY = `:Wordy a samm:Aspect ; samm:preferredName "WWWW MMMM Größenänderung ЖЩЮ щюж ΩΨ"@en ; samm:properties ( :${'veryLong'.repeat(12)} ) ;
  samm:description "${'W'.repeat(90)} ${'ẄЩ@'.repeat(30)}"@en ; samm:see <https://example.com/${'path/'.repeat(40)}> .
  :${'veryLong'.repeat(12)} a samm:Property ; samm:characteristic samm-c:Text ; samm:exampleValue "${'m'.repeat(300)}" .`

describe.skipIf(lacksBrowser)('in Chromium', () => {
  let browser: Browser
  let folder: string

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'samm-docs-'))
    const aspects = [
      movement,
      ...(await Promise.all([HOSTILE, TANGLED, WORDY, wideModel(20)].map(aspectOf))),
    ]
    const options = {
      languages: ['en', 'de'],
      index: true,
      css: 'h1 { font-style: italic } /* </style><script>window.hacked=1</script> */',
    }
    const results = [
      ...(await Promise.all(
        aspects.flatMap((aspect) => [emitDocs(aspect, options), emitDiagram(aspect)]),
      )),
      emitDocsIndex(
        aspects.map((aspect) => docsIndexEntry(aspect)),
        options,
      ),
    ]
    writeFiles(
      folder,
      Object.fromEntries(
        results.flatMap(({ files }) => files.map(({ path, content }) => [path, content])),
      ),
    )
    browser = await launchBrowser()
  })

  afterAll(async () => {
    await browser?.close()
    rmSync(folder, { recursive: true, force: true })
  })

  /** Opens a file from disk. The test fails if the page logs an error or asks for anything but a file. */
  async function open(path: string, options: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage(options)
    const complaints: string[] = []
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
    page.on('pageerror', (error) => complaints.push(error.message))
    await page.route(/^(?!file:)/, (route) => {
      complaints.push(route.request().url())
      return route.abort()
    })
    onTestFinished(async () => {
      await page.close()
      expect(complaints).toEqual([])
    })
    await page.goto(pathToFileURL(join(folder, path)).href)
    return page
  }

  const visible = (page: Page, selector: string) =>
    page.locator(selector).filter({ visible: true }).allTextContents()
  const KEYS = '.row > :first-child code'

  test('a reader searches the index, filters the page and follows links', async () => {
    const page = await open('index.html')
    await page.getByRole('searchbox').fill('delivery FLEET')
    expect(await visible(page, 'h3')).toEqual(['Movement'])
    await page.getByRole('link', { name: 'Movement' }).click()
    await page.waitForURL(/Movement\.html$/)

    await page.getByRole('button', { name: 'Fold all', exact: true }).click()
    await page.keyboard.press('/')
    await page.keyboard.type('equator')
    expect(await visible(page, KEYS)).toEqual(['position', 'latitude'])
    expect(await visible(page, 'h3')).toEqual(['latitude'])
    expect(await page.getByRole('status').textContent()).toBe('2 matches')

    await page.locator('#latitude').getByRole('link', { name: 'SpatialPosition' }).click()
    expect(await page.getByRole('searchbox').inputValue()).toBe('')
    expect((await page.locator('#SpatialPosition:target').boundingBox())!.y).toBeCloseTo(72, -1)
    expect(await visible(page, KEYS)).not.toContain('latitude')

    await page.getByRole('searchbox').fill('no such thing')
    expect(await page.getByRole('status').textContent()).toBe('No matches')
    await page.keyboard.press('Escape')
    await page.getByRole('link', { name: 'de', exact: true }).click()
    await page.getByRole('heading', { name: 'Bewegung', exact: true }).waitFor()
  })

  test('the diagram zooms, pans and leads to elements', async () => {
    const page = await open(`${TEST}/Wide.html`)
    const picture = async () => (await page.locator('svg.diagram').boundingBox())!
    const start = await picture()
    await page.getByRole('button', { name: 'Zoom in' }).click()
    expect((await picture()).width).toBeCloseTo(start.width * 1.3, 0)

    const row = page.locator('.diagram a[href="#part10"]')
    await row.hover()
    const [before, { x, y }] = [await picture(), (await row.boundingBox())!]
    await page.mouse.move(x + 20, y + 10)
    await page.mouse.down()
    await page.mouse.move(x + 20, y + 60, { steps: 3 })
    await page.mouse.up()
    expect((await picture()).y - before.y).toBeCloseTo(50, -1)
    expect(new URL(page.url()).hash).toBe('')

    await page.keyboard.press('0')
    expect((await picture()).height).toBeLessThanOrEqual(
      (await page.locator('.frame').boundingBox())!.height + 1,
    )
    await page.locator('.diagram a[href="#Part3"] .title').click()
    expect(new URL(page.url()).hash).toBe('#Part3')
  })

  test('without scripts the tree folds, and no dead control shows', async () => {
    const page = await open(`${MOVEMENT}.html`, { javaScriptEnabled: false })
    expect(await visible(page, KEYS)).toContain('latitude')
    await page.getByLabel('Fields of position').press('Enter')
    expect(await visible(page, KEYS)).not.toContain('latitude')
    expect(await visible(page, 'button, input')).toEqual([])
    expect(await page.locator('svg.diagram').isVisible()).toBe(true)
  })

  test('the theme follows the system until it is switched, and print is light and unfolded', async () => {
    const page = await open(`${TEST}/Wide.html`, { colorScheme: 'light' })
    const ground = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
    expect(await ground()).toBe('rgb(255, 255, 255)')
    await page.getByRole('button', { name: 'Dark theme' }).click()
    expect(await ground()).toBe('rgb(18, 21, 28)')
    expect(
      await page
        .locator('.tree ul ul')
        .first()
        .evaluate((list) => list.checkVisibility()),
    ).toBe(false)
    await page.emulateMedia({ media: 'print' })
    expect(await ground()).toBe('rgb(255, 255, 255)')
    expect(
      await page
        .locator('.tree ul ul')
        .first()
        .evaluate((list) => list.checkVisibility()),
    ).toBe(true)
  })

  test.each([
    [`${MOVEMENT}.de.html`, 'light', 1280],
    [`${MOVEMENT}.html`, 'dark', 360],
    [`${TEST}/Tangled.html`, 'dark', 1280],
    ['index.html', 'light', 360],
  ] as const)(
    'axe finds nothing serious in %s, %s, at %i pixels',
    async (path, colorScheme, width) => {
      const page = await open(path, { colorScheme, viewport: { width, height: 800 } })
      await page.evaluate(axe.source)
      const { violations } = await page.evaluate<axe.AxeResults>(
        `axe.run({ resultTypes: ['violations'] })`,
      )
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      )
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([])
    },
  )

  test.each([`${TEST}/Hostile.html`, 'index.html'])(
    'text stays text in %s, and the CSS of the user applies',
    async (path) => {
      const page = await open(path)
      expect(await page.evaluate('window.hacked')).toBeUndefined()
      expect(
        await page
          .locator(
            'img, [onerror], [onclick], main script, a:is([href^="javascript:" i], [href^="data:"], [href="#nowhere"])',
          )
          .count(),
      ).toBe(0)
      expect(await page.locator('main').textContent()).toContain('<script>window.hacked=1</script>')
      expect(await page.evaluate(`getComputedStyle(document.querySelector('h1')).fontStyle`)).toBe(
        'italic',
      )
    },
  )

  test.each([`${TEST}/Wordy.html`, `${TEST}/Wordy.svg`, `${MOVEMENT}.svg`])(
    'text fits its box in %s',
    async (path) => {
      const page = await open(path, { viewport: { width: 360, height: 800 } })
      const overflowing = await page.locator('.diagram g[transform] text').evaluateAll((texts) =>
        texts
          .filter((text) => {
            const [own, card] = [text.getBBox(), text.closest('g').querySelector('.card').getBBox()]
            return (
              own.x < 2 || own.x + own.width > card.width - 2 || own.y + own.height > card.height
            )
          })
          .map((text) => text.textContent),
      )
      expect(overflowing).toEqual([])
      if (path.endsWith('.html'))
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
    },
  )
})
