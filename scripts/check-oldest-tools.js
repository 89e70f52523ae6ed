// Runs the plugins' tests with the oldest version of each bundler that `peerDependencies` allows.
// The bundlers are installed outside the checkout. Run `pnpm build` first.
//
// Usage: node scripts/check-oldest-tools.js [arguments for vitest, such as -t webpack]
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { manifest, repository, run, writeFiles } from './check-package/shell.js'

const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', '@rspack/core', 'esbuild']

/** Those that start their bundler through `drive.js`. */
const TESTS = ['app', 'dev-server', 'neighbours', 'project-files', 'watch']
const TEST_FOLDER = 'packages/unplugin/test'

/** `>=0.21` gives `0.21.0`. */
function oldestOf(range) {
  const [major, minor = 0, patch = 0] = range.match(/\d+/g)
  return `${major}.${minor}.${patch}`
}

const dependencies = Object.fromEntries(
  BUNDLERS.map((name) => [name, oldestOf(manifest.peerDependencies[name])]),
)
console.log(dependencies)

const folder = mkdtempSync(join(tmpdir(), 'samm-oldest-'))
try {
  writeFiles(folder, { 'package.json': JSON.stringify({ type: 'module', dependencies }) })
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund']
  await run('npm', ['install', ...flags], folder)

  // From there, the driver imports the old bundlers.
  const driver = join(folder, 'drive.js')
  copyFileSync(join(repository, TEST_FOLDER, 'support/drive.js'), driver)

  const vitest = join(repository, 'node_modules/vitest/vitest.mjs')
  const files = TESTS.map((name) => `${TEST_FOLDER}/${name}.test.ts`)
  const { status } = spawnSync(
    process.execPath,
    [vitest, 'run', ...files, ...process.argv.slice(2)],
    {
      cwd: repository,
      env: { ...process.env, BUNDLER_DRIVER: driver },
      stdio: 'inherit',
    },
  )
  process.exitCode = status ?? 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
