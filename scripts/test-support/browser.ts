import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
const candidates = [
  process.env.CHROMIUM,
  ...onPath,
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
]
const executablePath = candidates.find((path) => path && existsSync(path))

/** For `test.skipIf`. In CI nothing is skipped, so a missing browser fails there. */
export const lacksBrowser = !executablePath && !process.env.CI

export const launchBrowser = (...args: string[]) =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...args] })
