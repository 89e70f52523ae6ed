import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import axe from 'axe-core'
import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { lacksBrowser, launchBrowser } from '../../../scripts/test-support/browser.ts'

const run = (...args: string[]) =>
  spawnSync(process.execPath, args, {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    encoding: 'utf8',
  })
const demo = run('demo.js')

test('the demo prints a table from the meta class', () => {
  expect(demo).toMatchObject({ status: 0, stderr: '' })
  expect(demo.stdout).toMatch(/^Speed +21\.5 km\/h +decimal, 0 … 45$/m)
})

test('tsc accepts the page against the generated declarations', () => {
  expect(run(createRequire(import.meta.url).resolve('typescript/bin/tsc'))).toMatchObject({
    status: 0,
    stdout: '',
  })
})

describe.skipIf(lacksBrowser)('the built page, opened from where the demo says it is', () => {
  let browser: Browser
  let page: Page
  const errors: unknown[] = []
  const valueAt = (path: string) => page.locator(`[data-path="${path}"] .value`).innerText()
  const issues = () => page.locator('#issues li').allTextContents()
  const replace = async (old: string, text: string) =>
    page.locator('#json').fill((await page.locator('#json').inputValue()).replace(old, text))

  beforeAll(async () => {
    browser = await launchBrowser()
    page = await browser.newPage()
    page.on('pageerror', (error) => errors.push(error))
  })
  beforeEach(async () => void (await page.goto(/file:.*/.exec(demo.stdout)![0])))
  afterEach(() => expect(errors).toEqual([]))
  afterAll(() => browser.close())

  test('shows names, units and labels in the chosen language', async () => {
    expect([await valueAt('speed'), await valueAt('activity'), await issues()]).toEqual([
      '21.5 km/h',
      'On the road',
      [],
    ])
    await page.getByRole('button', { name: 'Deutsch' }).click()
    expect(await page.locator('h1').innerText()).toBe('Lastenrad auf Tour')
    expect(await page.locator('[data-path="speed"] th').innerText()).toContain('Geschwindigkeit')
    expect([
      await valueAt('speed'),
      await valueAt('activity'),
      await valueAt('stops/0/place'),
    ]).toEqual(['21,5 km/h', 'Unterwegs', 'Münsterplatz'])
  })

  test('shows an issue as it is typed, and drops it when it is mended', async () => {
    const editor = page.locator('#json')
    await editor.focus()
    await editor.evaluate((area: any) =>
      area.setSelectionRange(area.value.indexOf('21.5'), area.value.indexOf('21.5')),
    )
    await page.keyboard.type('1')
    expect(await issues()).toEqual([expect.stringMatching(/^Line 4speed .*45/)])
    expect(await page.locator('tr.faulty .value').allInnerTexts()).toEqual(['121.5 km/h'])
    await page.keyboard.press('Backspace')
    expect(await issues()).toEqual([])
  })

  test('finds what types cannot, and selects the place of an issue', async () => {
    await page.getByRole('button', { name: 'Add faults' }).click()
    expect(
      await page.locator('tr.faulty').evaluateAll((rows) => rows.map((row) => row.dataset.path)),
    ).toEqual(['speed', 'charge', 'stops/0/arrival'])
    await page.locator('#issues button').last().click()
    expect(
      await page
        .locator('#json')
        .evaluate((area: any) => area.value.slice(area.selectionStart, area.selectionEnd)),
    ).toBe('"2026-02-30T09:40:00Z"')
  })

  test('keeps the table while the text is no JSON, and survives any JSON', async () => {
    await replace('78,', '78')
    expect([await issues(), await valueAt('charge')]).toEqual([
      ['Line 6This is no JSON: comma expected.'],
      '78 %',
    ])
    for (const text of [
      '',
      'null',
      '[]',
      '{ "stops": [null, { "place": { "en": {} } }], "position": 1 }',
    ]) {
      await page.locator('#json').fill(text)
      expect(await issues()).not.toEqual([])
    }
  })

  test('shows markup in a payload as text', async () => {
    await replace('SXB-042', '<b>bold</b>')
    expect(await valueAt('bikeId')).toBe('<b>bold</b>')
  })

  test.each(['light', 'dark'] as const)(
    'passes the accessibility rules of axe in %s colours',
    async (colorScheme) => {
      await page.emulateMedia({ colorScheme })
      await page.getByRole('button', { name: 'Add faults' }).click()
      expect(
        await page.evaluate(
          `${axe.source}; axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`,
        ),
      ).toEqual([])
    },
  )
})
