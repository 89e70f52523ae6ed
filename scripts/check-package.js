// Installs the package outside the checkout, from the packed tarball and from a git URL, and uses it there as a user would.
// Run `pnpm build` first. The checkout is only read.
import assert from 'node:assert/strict'
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { install, manifest, repository, run } from './check-package/shell.js'
import { buildsSerialPart, uses } from './check-package/uses.js'

const CATENA_X = join(repository, '../shared/corpus/catena-x')
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'samm-package-')))
const counts = { passed: 0, failed: 0 }

async function check(name, action) {
  try {
    await action()
    counts.passed++
    console.log(`ok      ${name}`)
    return true
  } catch (error) {
    counts.failed++
    console.log(`FAILED  ${name}\n${error.message.replace(/^/gm, '        ')}`)
    return false
  }
}

async function checkInstalled(kind, source) {
  const app = join(folder, `app-from-${kind}`)
  if (!(await check(`${kind}: installs, without any bundler or Nx`, () => install(app, source))))
    return undefined
  for (const [name, use] of Object.entries(uses)) await check(`${kind}: ${name}`, () => use(app))
  return app
}

async function checkTarball() {
  const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`)
  const isPacked = await check('tarball: packs', async () => {
    assert.ok(existsSync(join(repository, 'dist/index.d.ts')), 'Run `pnpm build` first.')
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], repository)
  })
  if (!isPacked) return

  const tool = (name) => join(repository, 'node_modules/.bin', name)
  await check('tarball: publint', () =>
    run(tool('publint'), ['run', tarball, '--strict'], repository),
  )
  await check('tarball: attw', () =>
    run(tool('attw'), [tarball, '--no-definitely-typed'], repository),
  )
  const app = await checkInstalled('tarball', tarball)
  if (app && existsSync(CATENA_X))
    await check('tarball: an app imports SerialPart from Catena-X', () =>
      buildsSerialPart(app, CATENA_X),
    )
}

/** From a repository of its own, so that changes count which are not committed yet. */
async function checkGit() {
  const copy = join(folder, 'source.git')
  mkdirSync(copy)
  const git = (...args) =>
    run('git', ['--git-dir', copy, '--work-tree', repository, ...args], repository)
  await run('git', ['init', '--bare', '--quiet'], copy)
  await git('add', '--all')
  await git(
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--no-verify',
    '--message',
    'Check',
  )
  await checkInstalled('git', `git+${pathToFileURL(copy)}`)
}

try {
  await Promise.all([checkGit(), checkTarball()])
} finally {
  rmSync(folder, { recursive: true, force: true })
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed ? 1 : 0
