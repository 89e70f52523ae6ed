// What all projects share: the packed package, the programs from npm, and the environment.
import assert from 'node:assert/strict'
import { existsSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { manifest, repository, writeFiles } from '../check-package/shell.js'
import { run } from './processes.js'

/** Angular and tsdown need a newer Node than we do. */
const NODE = 'node@24.21.0'

const WITHOUT_TELEMETRY = {
  ASTRO_TELEMETRY_DISABLED: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** Under `pnpm run`, the checkout's tools and modules would be within a project's reach. */
function cleanEnvironment() {
  const { NODE_PATH, INIT_CWD, PATH, FORCE_COLOR, ...env } = process.env
  const folders = PATH.split(delimiter).filter((folder) => !folder.startsWith(repository))
  return { ...env, ...WITHOUT_TELEMETRY, CI: 'true', NO_COLOR: '1', PATH: folders.join(delimiter) }
}

export async function openWorkplace(folder) {
  assert.ok(existsSync(join(repository, 'dist/index.d.ts')), 'Run `pnpm build` first.')
  const env = cleanEnvironment()
  const installing = new Map()

  async function install(spec) {
    const cwd = join(folder, '.programs', spec)
    const done = join(cwd, 'installed')
    if (!existsSync(done)) {
      const [name, version] = spec.split('@')
      const own = { dependencies: { [name]: version }, allowScripts: { [name]: true } }
      writeFiles(cwd, { 'package.json': JSON.stringify(own) })
      await run('npm install --prefer-offline', { cwd, env })
      writeFileSync(done, '')
    }
    return join(cwd, 'node_modules/.bin')
  }

  function installOnce(spec) {
    if (!installing.has(spec)) installing.set(spec, install(spec))
    return installing.get(spec)
  }

  await run(`npm pack --ignore-scripts --pack-destination "${folder}"`, { cwd: repository, env })
  return {
    folder,
    tarball: join(folder, `${manifest.name}-${manifest.version}.tgz`),
    /** An environment whose PATH starts with these programs, such as `bun@1.5.0`. */
    async environmentWith(programs = []) {
      const specs = [...programs, NODE, manifest.packageManager]
      const folders = await Promise.all(specs.map(installOnce))
      return { ...env, PATH: [...folders, env.PATH].join(delimiter) }
    },
  }
}
