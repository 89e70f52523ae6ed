import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'

export const repository = join(import.meta.dirname, '../..')
export const manifest = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))

// Under `pnpm run`, these would put the checkout's tools and modules within the app's reach, and hide what the package lacks.
const { NODE_PATH, INIT_CWD, ...env } = process.env

/** Gives the standard output. A failure carries all output in its message. */
export async function run(command, args, cwd) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout
  } catch (error) {
    throw new Error(`${error.message}${error.stdout ?? ''}`, { cause: error })
  }
}

export const node = (args, cwd) => run(process.execPath, args, cwd)

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** A new app with the package and a model. The peers are linked in afterwards, which saves installing them twice. */
export async function install(app, source) {
  writeFiles(app, { 'package.json': '{ "name": "app", "private": true, "type": "module" }' })
  cpSync(
    join(repository, 'fixtures/models/com.example.fleet'),
    join(app, 'aspect-models/com.example.fleet'),
    { recursive: true },
  )
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source], app)

  for (const peer of Object.keys(manifest.peerDependencies)) {
    const link = join(app, 'node_modules', peer)
    assert.ok(!existsSync(link), `${peer} came with the package.`)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(repository, 'node_modules', peer), link, 'junction')
  }
}
