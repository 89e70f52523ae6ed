import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { eventually } from '../check-frameworks/processes.js'
import { launchOfflineBrowser, startCodeServer } from './code-server.js'
import { createProject, MODEL, readFromManual } from './project.js'

/** It leaves a file behind when it runs. */
const CONFIG = `import { writeFileSync } from 'node:fs'
const mark: URL = new URL('has-run', import.meta.url)
writeFileSync(mark, '')
export default {}
`

/** Selects the next place of a text in the editor. */
async function select(page, text) {
  await page.getByRole('tab', { name: /^Movement.ttl/ }).click()
  await page.keyboard.press('Control+f')
  await page.keyboard.insertText(text)
  await page.locator('.matchesCount', { hasText: /\d+ of/ }).waitFor()
  await page.keyboard.press('Escape')
}

async function typeOver(page, text, typed) {
  await select(page, text)
  await page.keyboard.type(typed)
}

async function useEditor(page, project, step) {
  const preview = page.frameLocator('iframe.webview').frameLocator('#active-frame')
  const errors = (count) => page.locator(`[id="status.problems"][aria-label*="${count}"]`)
  const hasRun = () => existsSync(join(project, 'has-run'))

  await step('shows the preview in a project that has installed nothing', async () => {
    await page.getByRole('button', { name: 'Open Preview to the Side' }).click()
    await preview.locator('html.has-scripts h1', { hasText: 'Movement' }).waitFor()
    await preview.locator('main svg').getByText('SpatialPosition').first().waitFor()
  })
  await step('runs no configuration code until the workspace is trusted', async () => {
    assert.ok(!hasRun())
    await page.getByRole('button', { name: 'Restricted Mode' }).click()
    await page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click()
    await eventually(() => assert.ok(hasRun()))
    await page
      .locator('.monaco-modal-editor-block')
      .getByRole('button', { name: /^Close/ })
      .first()
      .click()
  })
  await step('follows an unsaved edit in the preview', async () => {
    await typeOver(page, 'Where a delivery vehicle', 'Where a delivery van')
    await preview.getByText('Where a delivery van is').first().waitFor()
  })
  await step('stays where a link has led', async () => {
    const scrolled = () => preview.locator('html').evaluate((root) => root.scrollTop)
    await preview.getByRole('link', { name: 'Payload', exact: true }).first().click()
    await eventually(async () => assert.ok(await scrolled()))
    await typeOver(page, 'wheels turn', 'wheels spin')
    await preview.getByText('wheels spin').first().waitFor({ state: 'attached' })
    await eventually(async () => assert.ok(await scrolled()))
    await preview.locator('html').evaluate((root) => root.scrollTo(0, 0))
  })
  await step('marks a slip, and keeps the last page', async () => {
    await typeOver(page, 'Boolean', 'Boolaen')
    await page.keyboard.press('Escape')
    await errors('Errors: 1').waitFor()
    await preview.getByText('The model does not build').waitFor()
  })
  await step('offers the quick fix', async () => {
    await page.keyboard.press('Control+.')
    await page.locator('.action-widget').getByText('Change to samm-c:Boolean').waitFor()
    await page.keyboard.press('Escape')
  })
  await step('fixes on save', async () => {
    await page.keyboard.press('Control+s')
    await eventually(() => {
      assert.match(readFileSync(join(project, MODEL), 'utf8'), /delivery van[^]*samm-c:Boolean ;/)
    })
    await preview.getByText('The model does not build').waitFor({ state: 'detached' })
  })
  await step('completes a Characteristic', async () => {
    await typeOver(page, 'samm-c:Boolean', 'samm-c:Boo')
    await page.locator('.suggest-widget .focused', { hasText: 'Boolean' }).waitFor()
    await page.keyboard.press('Enter')
    await errors('No Problems').waitFor()
    await preview.getByText('The model does not build').waitFor({ state: 'detached' })
  })

  await step('shows a hover', async () => {
    await page.keyboard.press('Control+b')
    await page.locator('.explorer-item').first().waitFor({ state: 'hidden' })
    await select(page, ':speed ')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.press('Control+k')
    await page.keyboard.press('Control+i')
    await page.locator('.monaco-hover').getByText('The speed over ground').waitFor()
  })
}

async function check(place, step) {
  const project = createProject(place.work, { 'samm.config.ts': CONFIG })
  const server = await startCodeServer(place, JSON.parse(readFromManual('json')))
  const browser = await launchOfflineBrowser()
  const page = await browser.newPage({ viewport: { width: 1400, height: 760 } })
  page.setDefaultTimeout(60_000)
  try {
    await page.goto(`${server.origin}/?${new URLSearchParams({ folder: project })}`)
    await page.locator('.explorer-item').getByText('aspect-models').click()
    await page.locator('.explorer-item').getByText('Movement.ttl').click()
    await useEditor(page, project, step)
  } finally {
    await page.screenshot({ path: join(place.work, 'editor.png') })
    await browser.close()
    await server.stop()
  }
}

export const vscode = { condaPackage: 'code-server', check }
