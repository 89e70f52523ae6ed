// Makes a project with each framework outside the checkout, sets it up with `sammc init --write`,
// and uses it as its owner would. Each file in check-frameworks/cases/ is one project.
//
// Usage, after `pnpm build`: node scripts/check-frameworks.js [case...] [--keep DIR] [--jobs N]
// With --keep, the projects stay installed in DIR, and the next run only resets them.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { closeBrowser } from './check-frameworks/browser.js'
import { setUpApp } from './check-frameworks/set-up.js'
import { stopAll } from './check-frameworks/processes.js'
import { openWorkplace } from './check-frameworks/workplace.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'string' }, jobs: { type: 'string' } },
})

const caseFiles = readdirSync(join(import.meta.dirname, 'check-frameworks/cases'))
const known = caseFiles.map((file) => basename(file, '.js'))
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are: ${known.join(', ')}.`)
  process.exit(2)
}

const counts = { passed: 0, failed: 0 }

/** Ends a case, since its later steps build on the earlier ones. */
class StepFailed extends Error {}

async function runStep(title, action) {
  const started = Date.now()
  try {
    const result = await action()
    counts.passed++
    console.log(`ok      ${title} (${Math.round((Date.now() - started) / 1000)} s)`)
    return result
  } catch (error) {
    counts.failed++
    console.log(`FAILED  ${title}\n${error.message.replace(/^/gm, '        ')}`)
    throw new StepFailed()
  }
}

async function runCase(name, workplace) {
  const step = (title, action) => runStep(`${name}: ${title}`, action)
  const { default: definition } = await import(`./check-frameworks/cases/${name}.js`)
  try {
    const app = await setUpApp(name, definition, workplace, step)
    await definition.check(app, step)
  } catch (error) {
    if (error instanceof StepFailed) return
    counts.failed++
    console.log(`FAILED  ${name}\n${error.stack}`)
  }
}

const folder = flags.keep ?? mkdtempSync(join(tmpdir(), 'samm-frameworks-'))
mkdirSync(folder, { recursive: true })
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))
process.once('exit', () => {
  stopAll()
  if (!flags.keep) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
})

const workplace = await openWorkplace(realpathSync(folder))
const pending = (positionals.length ? positionals : known).values()
const jobs = Number(flags.jobs ?? Math.min(availableParallelism(), 4))
await Promise.all(
  Array.from({ length: jobs }, async () => {
    for (const name of pending) await runCase(name, workplace)
  }),
)
await closeBrowser()
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed ? 1 : 0
