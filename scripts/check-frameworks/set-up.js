// The steps that every case starts with. A case is `{ programs?, create, initFlags?, use, check }`:
// - `programs` are more programs for the PATH, such as `['bun@1.5.0']`.
// - `create(app)` makes the project as it is before it knows us.
// - `use(app)` writes the code that imports `aspect:Thermostat`, after `sammc init --write`.
// - `check(app, step)` runs on a fresh clone of that. Each `step(title, action)` counts as one.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { manifest } from '../check-package/shell.js'
import { App } from './app.js'

const STAMP = '.git/installed'

// A template gives ranges. With the lowest of each, the generator's version pins them all.
const INSTALL =
  'pnpm install --prefer-offline --no-frozen-lockfile --ignore-scripts ' +
  '--config.resolution-mode=lowest-direct --config.package-manager-strict=false'

async function install(app, definition, tarball) {
  app.remove('.')
  await definition.create(app)
  app.editManifest((own) => {
    own.devDependencies = { ...own.devDependencies, [manifest.name]: `file:${tarball}` }
  })
  await app.run(INSTALL)
  await app.run('git init --quiet')
  // Many teams do not commit the declarations, and that is the harder case.
  app.write({ '.git/info/exclude': 'node_modules\naspects.d.ts*\n' })
  await app.run('git add --all')
  await app.run(
    'git -c user.name=check -c user.email=check@example.com -c commit.gpgsign=false ' +
      'commit --quiet --no-verify --message Template',
  )
}

/** Takes a kept project back to its template, and swaps our package's files for the new ones. */
async function reset(app, tarball) {
  await app.run('git reset --hard --quiet && git clean -fdxq --exclude /node_modules')
  const installed = realpathSync(join(app.folder, 'node_modules', manifest.name))
  const entries = readdirSync(installed).filter((entry) => entry !== 'node_modules')
  for (const entry of entries) app.remove(join('node_modules', manifest.name, entry))
  await app.run(`tar -xzf "${tarball}" --strip-components 1 -C "${installed}"`)
}

async function installOrReset(app, definition, tarball) {
  const inputs = JSON.stringify([String(definition.create), manifest.dependencies])
  const stamp = createHash('sha256').update(inputs).digest('hex')
  const isKept = existsSync(join(app.folder, STAMP)) && app.read(STAMP) === stamp
  if (isKept) return reset(app, tarball)
  await install(app, definition, tarball)
  app.write({ [STAMP]: stamp })
}

async function initialize(app, flags = '') {
  const output = await app.run(`sammc init --write ${flags}`)
  assert.doesNotMatch(output, /by hand/, `It left work to the user:\n${output}`)
  await app.run('git add --all')
  await app.run(`sammc init --write ${flags}`)
  await app.run('git diff --exit-code')
  assert.equal(await app.run('git ls-files --others --exclude-standard'), '')
}

export async function setUpApp(name, definition, workplace, step) {
  const app = await step('installs', async () => {
    const env = await workplace.environmentWith(definition.programs)
    const app = new App(join(workplace.folder, name), env)
    await installOrReset(app, definition, workplace.tarball)
    return app
  })
  await step('init --write makes its edits, and none the second time', async () => {
    await initialize(app, definition.initFlags)
    await definition.use(app)
    await app.makeFreshClone()
  })
  return app
}
