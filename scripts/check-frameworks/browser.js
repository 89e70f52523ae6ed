import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { createJiti } from 'jiti'

let browser

/** Opens a page in Chromium, which all cases share. */
export async function openPage(url) {
  browser ??= createJiti(import.meta.url)
    .import('../test-support/browser.ts')
    .then(({ launchBrowser }) => launchBrowser())
  const page = await (await browser).newPage()
  page.setDefaultTimeout(300_000)
  // A template may load fonts or images from the internet.
  await page.route(
    ({ hostname }) => hostname !== 'localhost',
    (route) => route.abort(),
  )
  await page.goto(url)
  return page
}

/** Closing a page in the middle of a reload may never end. It then goes with the browser. */
export async function closePage(page) {
  await Promise.race([page.close(), sleep(5000, undefined, { ref: false })])
}

/** For what a server gives without a browser. */
export async function expectText(url, expected) {
  const response = await fetch(url)
  assert.match(await response.text(), expected)
}

export async function closeBrowser() {
  await (await browser?.catch(() => undefined))?.close()
}
