import { spawn } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { delimiter, resolve } from 'node:path'

const TEST_RESULTS = resolve('.results/tests.json')
const env = {
  ...process.env,
  TEST_RESULTS,
  PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
}
const total = { passed: 0, failed: 0, skipped: 0 }

/** A check that prints no count of its own counts as one. */
function closingLineOf(output) {
  const [, passed, failed, skipped = 0] =
    [...output.matchAll(/^(?:\w+: )?(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/gm)].at(-1) ??
    []
  return passed === undefined
    ? undefined
    : { passed: Number(passed), failed: Number(failed), skipped: Number(skipped) }
}

function testResults() {
  if (!existsSync(TEST_RESULTS)) return undefined
  const { numPassedTests, numFailedTests, numPendingTests } = JSON.parse(
    readFileSync(TEST_RESULTS, 'utf8'),
  )
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests }
}

async function check(command, countsOf = closingLineOf) {
  const started = Date.now()
  const child = spawn('bash', ['-c', `exec 2>&1; ${command}`], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    output += chunk
  })
  const isFine = await new Promise((done) => child.on('close', (code) => done(code === 0)))
  const { passed, failed, skipped } = countsOf(output) ?? {
    passed: Number(isFine),
    failed: 0,
    skipped: 0,
  }
  total.passed += passed
  total.failed += isFine ? failed : Math.max(failed, 1)
  total.skipped += skipped
  console.log(
    `${isFine ? 'ok' : 'FAILED'}: ${command} (${Math.round((Date.now() - started) / 1000)} s)`,
  )
  if (output.trim()) console.log(output.trimEnd().replace(/^/gm, '  | '))
}

/** Takes the commands in order, one for each core. */
async function checkAll(commands) {
  const pending = commands.values()
  await Promise.all(
    Array.from({ length: availableParallelism() }, async () => {
      for (const command of pending) await check(command)
    }),
  )
}

const suite = (names) => `../shared/conformance/check ${names}`
const script = (name) => `node scripts/check-${name}.js`

// The outside suites need public models and other tools' results, which are not in this repository.
const hasShared = existsSync('../shared/conformance')
const outside = (...commands) => (hasShared ? commands : [])

// This also installs and builds, which all other checks need.
rmSync(TEST_RESULTS, { force: true })
await check('npm test', testResults)

// The first suite installs the dependencies of all, so no other may run beside it.
await checkAll([
  ...outside(suite('verdicts mutants codes sound')),
  'prettier --check .',
  'eslint .',
  'tsc -p tsconfig.json',
  script('imports'),
  'knip',
])

// The longest come first.
await checkAll([
  ...outside(
    suite('stable'),
    script('openapi-consumers'),
    suite('aas'),
    script('aas-consumers'),
    suite('docs'),
    suite('aas-import'),
    suite('types'),
    suite('validator'),
    suite('schema sample'),
    suite('openapi asyncapi'),
    suite('format migrate'),
    script('edits'),
  ),
  script('package'),
  script('tables'),
  script('schema-import'),
  ...outside(
    script('json-ld'),
    script('aas-import'),
    script('aas-schemas'),
    script('diff'),
    script('added-models'),
  ),
])

// Each of these uses every core by itself.
await check(script('frameworks'))
await check(script('oldest-tools'))
await check(script('editors'))

if (!hasShared) console.log('The outside suites were skipped, since there is no ../shared folder.')
if (total.skipped) console.log(`${total.skipped} skipped`)
console.log(`${total.passed} passed, ${total.failed} failed`)
process.exitCode = total.failed ? 1 : 0
