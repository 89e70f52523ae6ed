// Has other tools read our tables. DuckDB must find each sample's values in its Parquet file,
// PostgreSQL must create each table, and sqlglot must parse the Databricks form. Where Catena-X
// publishes a Parquet file, ours must have its columns.
// Usage, after a build: node scripts/check-tables.js [models folder...]
import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { emitParquet, emitSample, emitSql, loadAspect, stemOf } from '../dist/index.js'

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

const DEFAULT_FOLDERS = [
  inRepository('fixtures/models'),
  inRepository('packages/core/test/tables/fixtures'),
  '../shared/corpus/esmf',
  '../shared/corpus/catena-x',
].filter(existsSync)
const PUBLISHED = '../shared/corpus/catena-x-parquet'
const PACKAGES = ['duckdb==2.0.1', 'sqlglot==30.41.0']

/** The columns of published files that ours rightly differ from, each with its reason. */
const DIFFERENCES = JSON.parse(readFileSync(inRepository('fixtures/parquet-differences.json')))

const scratch = mkdtempSync(join(tmpdir(), 'check-tables-'))
const venv = join(scratch, 'venv')
const python = join(venv, process.platform === 'win32' ? 'Scripts' : 'bin', 'python')
const run = promisify(execFile)

/** Each has a `check`, the `name` of its Aspect, and a `fault` if it failed. */
const verdicts = []
/** For the readers in Python. */
const cases = []

async function installReaders() {
  await run('python3', ['-m', 'venv', venv])
  await run(python, ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', ...PACKAGES])
}

function listModels(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ttl'))
  return names.sort().map((name) => join(folder, name))
}

/** Without a file, the emitter has failed. */
function contentOf({ files, diagnostics }, check, name) {
  const error = diagnostics.find(({ severity }) => severity === 'error')
  if (error) verdicts.push({ check, name, fault: error.message })
  return files[0]?.content
}

const dataOf = ({ diagnostics }, rule) =>
  diagnostics.filter((each) => each.rule === rule).map(({ data }) => data)

async function addParquet(aspect, file) {
  const name = stemOf(aspect)
  const sample = emitSample(aspect).files[0]?.content
  if (!sample) return
  let emitted = await emitParquet(aspect)
  // A published file is named after the Turtle file, and not after the Aspect.
  const published = join(PUBLISHED, dirname(name), `${basename(file, '.ttl')}.parquet`)
  const save = (check, more) => {
    const content = contentOf(emitted, check, name)
    if (!content) return
    const path = join(scratch, `${cases.length}.parquet`)
    writeFileSync(path, content)
    cases.push({ check, name, path, ...more })
  }
  if (existsSync(published)) save('published', { published, known: DIFFERENCES[name] ?? {} })

  // The sample goes into a recursion, so its table must too.
  if (dataOf(emitted, 'table-recursion').length)
    emitted = await emitParquet(aspect, { recursionDepth: 1 })
  const rounded = dataOf(emitted, 'rounded-value').map((data) => data.name)
  save('duckdb', { sample, rounded })
}

function addDatabricks(aspect) {
  const name = stemOf(aspect)
  const script = contentOf(emitSql(aspect), 'sqlglot', name)
  if (script) cases.push({ check: 'sqlglot', name, script, urn: aspect.urn })
}

async function createTable(database, aspect) {
  const name = stemOf(aspect)
  const script = contentOf(emitSql(aspect, { dialect: 'postgresql' }), 'postgresql', name)
  if (!script) return
  let fault
  try {
    // PostgreSQL only gives a notice when it cuts a name short.
    await database.exec(`BEGIN; ${script}`, { onNotice: ({ message }) => (fault = message) })
  } catch (error) {
    fault = error.message
  }
  await database.exec('ROLLBACK')
  verdicts.push({ check: 'postgresql', name, fault })
}

async function emitTables(models) {
  const database = await PGlite.create()
  for (const file of models) {
    // A file of shared elements has no Aspect.
    const { ok, value: aspect } = await loadAspect({ file })
    if (!ok) continue
    await addParquet(aspect, file)
    addDatabricks(aspect)
    await createTable(database, aspect)
  }
  await database.close()
}

async function readInPython() {
  const reading = run(python, [inRepository('scripts/check-tables/read.py')], {
    maxBuffer: Infinity,
  })
  reading.child.stdin.end(JSON.stringify(cases))
  verdicts.push(...JSON.parse((await reading).stdout))
}

try {
  const given = process.argv.slice(2)
  const models = (given.length ? given : DEFAULT_FOLDERS).flatMap(listModels)
  await Promise.all([installReaders(), emitTables(models)])
  await readInPython()
  const failed = verdicts.filter(({ fault }) => fault)
  for (const { check, name, fault } of failed)
    console.log(`FAIL ${check}, ${name}: ${fault.slice(0, 600)}`)
  for (const check of new Set(verdicts.map((verdict) => verdict.check))) {
    const own = verdicts.filter((verdict) => verdict.check === check)
    console.log(`${check}: ${own.filter(({ fault }) => !fault).length} of ${own.length}`)
  }
  console.log(`${verdicts.length - failed.length} passed, ${failed.length} failed`)
  process.exitCode = failed.length || !verdicts.length ? 1 : 0
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
