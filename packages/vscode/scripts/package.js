// Builds the extension's .vsix, with the server and all its libraries in it.
// Usage: node packages/vscode/scripts/package.js [file.vsix]
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import spawn from 'cross-spawn'
import { build } from 'rolldown'
import { declarationsPlugin } from '../../../scripts/declarations-plugin.js'
import { rawTextPlugin } from '../../../scripts/raw-text-plugin.js'
import { listNotices } from './notices.js'

const extension = fileURLToPath(new URL('..', import.meta.url))
const repository = join(extension, '../..')
const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** It brings two hundred packages, so only those who build the extension fetch it. */
const VSCE = '@vscode/vsce@3.9.2'

/** Only types and PNG diagrams need these, and the server makes neither. */
const LEFT_OUT = ['ts-morph', '@resvg/resvg-wasm']

/** Gives the ids of the modules that went in. */
async function bundle(entry, output) {
  const { output: files } = await build({
    input: join(extension, 'src', entry),
    platform: 'node',
    tsconfig: join(repository, 'tsconfig.json'),
    external: ['vscode', ...LEFT_OUT],
    // The usual entries of these two load further files in a way that no bundler can follow.
    resolve: { alias: { jiti$: 'jiti/static' }, mainFields: ['module', 'main'] },
    plugins: [rawTextPlugin, declarationsPlugin],
    checks: { pluginTimings: false },
    output,
  })
  return files.flatMap(({ moduleIds = [] }) => moduleIds)
}

async function stage(folder, version) {
  const dir = join(folder, 'dist')
  const moduleIds = [
    ...(await bundle('extension.ts', { dir, format: 'cjs', entryFileNames: '[name].cjs' })),
    ...(await bundle('server.ts', { dir, format: 'esm' })),
  ]
  writeFileSync(join(folder, 'ThirdPartyNotices.txt'), listNotices(moduleIds))
  for (const name of ['README.md', 'language']) {
    cpSync(join(extension, name), join(folder, name), { recursive: true })
  }
  for (const name of ['LICENSE', 'NOTICE.md']) cpSync(join(repository, name), join(folder, name))
  const { devDependencies, ...manifest } = readManifest(extension)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, version }, null, 2))
  writeFileSync(join(folder, '.vscodeignore'), '')
}

const { version } = readManifest(repository)
const packagePath = resolve(process.argv[2] ?? `vscode-samm-${version}.vsix`)
const folder = mkdtempSync(join(tmpdir(), 'vscode-samm-'))
try {
  await stage(folder, version)
  const flags = ['--no-dependencies', '--allow-missing-repository', '--out', packagePath]
  const vsce = ['--yes', '--ignore-scripts', VSCE, 'package', ...flags]
  process.exitCode = spawn.sync('npx', vsce, { cwd: folder, stdio: 'inherit' }).status ?? 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
