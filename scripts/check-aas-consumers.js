// Has the BaSyx Python SDK, in strict mode, and IDTA's aas_test_engines read our exports: templates
// and instances, in both versions of AAS and all three formats.
// Usage, after a build: node scripts/check-aas-consumers.js [models folder...]
import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { emitAas, loadAspect, sampleOf } from '../dist/index.js'

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** Each folder with the step between the models that are taken from it. */
const DEFAULT_FOLDERS = [
  [inRepository('packages/aas/test/fixtures'), 1],
  [inRepository('fixtures/models'), 1],
  ['../shared/corpus/esmf', 1],
  ['../shared/corpus/catena-x', 12],
]

const PACKAGES = ['basyx-python-sdk==2.2.0', 'aas_test_engines==1.0.3']
// Each BaSyx reads the XML of only one version of AAS. This is the last one for 3.0.
const OLDER_BASYX = 'basyx-python-sdk==2.0.1'

const scratch = mkdtempSync(join(tmpdir(), 'check-aas-consumers-'))
const venv = join(scratch, 'venv')
const python = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python')
const olderBasyx = join(scratch, 'older-basyx')

const CONSUMERS = [
  {
    name: 'BaSyx 2.2',
    reader: 'basyx',
    reads: ({ version, format }) => version === '3.1' || format === 'json',
  },
  {
    name: 'BaSyx 2.0',
    reader: 'basyx',
    env: { PYTHONPATH: olderBasyx },
    reads: ({ version, format, suitsOlderBasyx }) =>
      version === '3.0' && format !== 'json' && suitsOlderBasyx,
  },
  { name: 'aas_test_engines', reader: 'test-engines', reads: ({ version }) => version === '3.0' },
]

const run = promisify(execFile)

async function installConsumers() {
  await run('python3', ['-m', 'venv', venv])
  const install = ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check']
  await run(python, [...install, ...PACKAGES])
  await run(python, [...install, '--no-deps', '--target', olderBasyx, OLDER_BASYX])
}

function listModels([folder, step]) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ttl'))
  const chosen = names.sort().filter((_name, index) => index % step === 0)
  return chosen.map((name) => join(folder, name))
}

function countElements(value) {
  if (typeof value !== 'object') return 0
  const own = value.modelType ? 1 : 0
  return Object.values(value).reduce((sum, member) => sum + countElements(member), own)
}

/** BaSyx 2.0 lacks two of the standard's types, and allows half its length for a display name. */
function isWithinOlderBasyx(value) {
  if (typeof value !== 'object') return !/^xs:unsigned(Byte|Int)$/.test(value)
  const hasLongName = value.displayName?.some(({ text }) => text.length > 64)
  return !hasLongName && Object.values(value).every(isWithinOlderBasyx)
}

const files = []
const failures = []

async function exportFiles(aspect, version, data) {
  const name = `${aspect.urn} (${version} ${data ? 'instance' : 'template'})`
  const formats = ['json', 'xml', 'aasx']
  const result = await emitAas(aspect, { version, data, format: formats })
  if (!result.files.length) {
    const error = result.diagnostics.find(({ severity }) => severity === 'error')
    failures.push(`${name}: ${error.message}`)
    return
  }
  const environment = JSON.parse(result.files[0].content)
  const elements = countElements(environment.submodels[0].submodelElements)
  const suitsOlderBasyx = isWithinOlderBasyx(environment)
  for (const [index, format] of formats.entries()) {
    const path = join(scratch, `${files.length}.${format}`)
    writeFileSync(path, result.files[index].content)
    files.push({ name, version, format, path, elements, suitsOlderBasyx })
  }
}

async function exportModels(models) {
  for (const file of models) {
    // A file of shared elements has no Aspect.
    const { ok, value: aspect } = await loadAspect({ file })
    if (!ok) continue
    const sample = sampleOf(aspect)
    for (const version of ['3.0', '3.1']) {
      await exportFiles(aspect, version)
      if (sample.ok) await exportFiles(aspect, version, sample.value)
    }
  }
}

/** Gives the number of files that passed. */
async function consume({ name, reader, env, reads }) {
  const cases = files.filter(reads)
  const script = inRepository('scripts/check-aas-consumers/read.py')
  const reading = run(python, [script, reader], {
    env: { ...process.env, ...env },
    maxBuffer: Infinity,
  })
  reading.child.stdin.end(JSON.stringify(cases))
  const faults = JSON.parse((await reading).stdout)
  const failed = cases.filter(({ path }) => faults[path] !== null)
  for (const each of failed) {
    failures.push(`${name}, ${each.name} as ${each.format}: ${faults[each.path]}`)
  }
  return cases.length - failed.length
}

try {
  const given = process.argv.slice(2).map((folder) => [folder, 1])
  const models = (given.length ? given : DEFAULT_FOLDERS).flatMap(listModels)
  await Promise.all([installConsumers(), exportModels(models)])
  const counts = await Promise.all(CONSUMERS.map(consume))
  const passed = counts.reduce((sum, count) => sum + count)
  for (const failure of failures) console.log(`FAIL ${failure.slice(0, 400)}`)
  console.log(`${passed} passed, ${failures.length} failed`)
  process.exitCode = failures.length || !passed ? 1 : 0
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
