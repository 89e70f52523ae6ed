import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'

const OFFLINE = {
  NX_DAEMON: 'false',
  NX_NO_CLOUD: 'true',
  NX_TUI: 'false',
  NX_ISOLATE_PLUGINS: 'false',
  npm_config_update_notifier: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  TURBO_DAEMON: 'false',
  TURBO_CACHE: 'local:rw',
}

/** `scripts/check-oldest-tools.js` installs another version of Nx. */
const INSTALLED_IN = { nx: process.env.TOOLS_FOLDER ?? repository, turbo: repository }

/** A copy of a playground workspace, linked as `npm install` would link it. */
export function workspace(name: string, tool: 'nx' | 'turbo') {
  const root = tempProject()
  cpSync(join(repository, 'playground', name), root, {
    recursive: true,
    filter: (path) => !/(node_modules|generated|\.nx|\.turbo)$/.test(path),
  })
  for (const folder of ['@example', '.bin']) mkdirSync(join(root, 'node_modules', folder))
  symlinkSync(join(root, 'packages/models'), join(root, 'node_modules/@example/models'), 'junction')
  symlinkSync(
    realpathSync(join(INSTALLED_IN[tool], 'node_modules', tool)),
    join(root, 'node_modules', tool),
    'junction',
  )
  writeFileSync(
    join(root, 'node_modules/.bin/sammc'),
    `#!/bin/sh\nexec node "${repository}/bin/sammc.js" "$@"\n`,
    { mode: 0o755 },
  )

  // The test run may itself be a task of one of these tools.
  const inherited = Object.entries(process.env).filter(([key]) => !/^(NX_|TURBO_|npm_)/.test(key))
  const env = {
    ...Object.fromEntries(inherited),
    ...OFFLINE,
    PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  }
  const { bin } = JSON.parse(readFileSync(join(root, 'node_modules', tool, 'package.json'), 'utf8'))
  const program = join(root, 'node_modules', tool, bin[tool])

  function run(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], {
      cwd: root,
      env,
      encoding: 'utf8',
    })
    return { status, log: stripVTControlCharacters(stdout + stderr) }
  }

  function changeUnit(unit: string) {
    const path = join(root, 'packages/models/aspect-models/com.example.energy/1.0.0/power.ttl')
    writeFileSync(path, readFileSync(path, 'utf8').replace(/unit:\w+ \./, `unit:${unit} .`))
  }

  return { root, env, program, run, changeUnit }
}
