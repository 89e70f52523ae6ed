// Uses the language server in real editors, as docs/editor-set-up.md sets them up. The editors
// come from conda-forge, so this needs micromamba, and Chromium for VS Code.
//
// Usage, after `pnpm build`: node scripts/check-editors.js [vscode] [neovim] [--keep DIR]
// With --keep, the editors stay installed in DIR, and a screenshot of VS Code is left there.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { neovim } from './check-editors/neovim.js'
import { vscode } from './check-editors/vscode.js'
import { run, stopAll } from './check-frameworks/processes.js'

const EDITORS = { neovim, vscode }

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'string' } },
})
const counts = { passed: 0, failed: 0 }

/** A step that fails ends its editor's check, since later steps build on it. */
async function checkEditor(name, folder) {
  const { condaPackage, check } = EDITORS[name]
  const installed = join(folder, name)
  const work = join(folder, `${name}-work`)
  rmSync(work, { recursive: true, force: true })
  mkdirSync(work)
  // The editor must neither read nor change the user's own settings.
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, work])
  const env = { ...process.env, ...Object.fromEntries(homes) }

  let current = 'starts'
  async function step(title, action) {
    current = title
    await action()
    counts.passed++
    console.log(`ok      ${name}: ${title}`)
  }
  try {
    if (!existsSync(installed)) {
      await run(`micromamba create -y -q -p "${installed}" -c conda-forge ${condaPackage}`, {})
    }
    await check({ bin: join(installed, 'bin'), work, env }, step)
  } catch (error) {
    counts.failed++
    console.log(`FAILED  ${name}: ${current}\n${error.stack.replace(/^/gm, '        ')}`)
  }
}

const chosen = positionals.length ? positionals : Object.keys(EDITORS)
const unknown = chosen.find((name) => !Object.hasOwn(EDITORS, name))
if (unknown) {
  console.error(`There is no editor "${unknown}". They are: ${Object.keys(EDITORS).join(', ')}.`)
  process.exit(2)
}
if (spawnSync('micromamba', ['--version']).error) {
  console.log(`There is no micromamba.\n0 passed, 0 failed, ${chosen.length} skipped`)
  process.exit(0)
}

const folder = flags.keep ?? mkdtempSync(join(tmpdir(), 'samm-editors-'))
mkdirSync(folder, { recursive: true })
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))
process.once('exit', () => {
  stopAll()
  if (!flags.keep) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
})

for (const name of chosen) await checkEditor(name, realpathSync(folder))
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed ? 1 : 0
