// Runs the plugins' tests with the oldest version of each tool that `peerDependencies` allows.
// The tools are installed outside the checkout. Run `pnpm build` first.
//
// Usage: node scripts/check-oldest-tools.js [arguments for vitest, such as -t webpack]
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { manifest, repository, run, writeFiles } from './check-package/shell.js'

/** Those that take their tool from `TOOLS_FOLDER`. */
const TESTS = [
  'packages/nx/test/nx.test.ts',
  'packages/unplugin/test/app.test.ts',
  'packages/unplugin/test/dev-server.test.ts',
  'packages/unplugin/test/neighbours.test.ts',
  'packages/unplugin/test/project-files.test.ts',
  'packages/unplugin/test/watch.test.ts',
]

/** `>=0.21` gives `0.21.0`. */
function oldestOf(range) {
  const [major, minor = 0, patch = 0] = range.match(/\d+/g)
  return `${major}.${minor}.${patch}`
}

async function installTools(folder) {
  const ranges = Object.entries(manifest.peerDependencies)
  const dependencies = Object.fromEntries(ranges.map(([name, range]) => [name, oldestOf(range)]))
  console.log(dependencies)
  writeFiles(folder, { 'package.json': JSON.stringify({ type: 'module', dependencies }) })
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund']
  await run('npm', ['install', ...flags], folder)

  // From there, the driver imports the old bundlers.
  const driver = join(repository, 'packages/unplugin/test/support/drive.js')
  copyFileSync(driver, join(folder, 'drive.js'))
}

/** Gives vitest's exit code. */
function runTests(folder) {
  const results = join(folder, 'results.json')
  const vitest = join(repository, 'node_modules/vitest/vitest.mjs')
  const args = [vitest, 'run', ...TESTS, ...process.argv.slice(2)]
  const env = { ...process.env, TOOLS_FOLDER: folder, TEST_RESULTS: results }
  const { status } = spawnSync(process.execPath, args, { cwd: repository, env, stdio: 'inherit' })
  const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(results, 'utf8'))
  console.log(`${numPassedTests} passed, ${numFailedTests} failed`)
  return status ?? 1
}

const folder = mkdtempSync(join(tmpdir(), 'samm-oldest-'))
try {
  await installTools(folder)
  process.exitCode = runTests(folder)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
