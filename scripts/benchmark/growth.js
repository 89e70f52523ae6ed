// Grows each dimension of a model tenfold, for the main commands and each emitter. It compares
// processor time, less that of the same work on the smallest model, so starting up hides nothing.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DIMENSIONS } from './growth-models.js'

const MODEL = 'aspect-models/com.example.growth/1.0.0/A.ttl'
const STEM = 'out/com.example.growth/1.0.0/A'
const EMITTERS = [
  'types',
  'schema',
  'sample',
  'validator',
  'openapi',
  'asyncapi',
  'docs',
  'diagram',
  'aas',
  'jsonld',
  'context',
  'sql',
  'parquet',
]

const build = (kind) => ['build', '--emit', kind, '--out', 'out', '--no-cache']

const WORKS = {
  validate: ['validate'],
  sarif: ['validate', '--format', 'sarif'],
  format: ['format', '--check'],
  migrate: ['migrate', '--dry-run'],
  prettyprint: ['aspect', MODEL, 'prettyprint'],
  diff: ['diff', 'aspect-models', 'aspect-models'],
  sync: ['sync'],
  ...Object.fromEntries(EMITTERS.map((kind) => [kind, build(kind)])),
  verify: ['verify', 'A', 'payload.json'],
  import: ['aas', 'template.aas.json', 'to', 'aspect', '-d', 'imported'],
}

/** What a work reads: the file, the emitter that makes it, and that emitter's name for it. */
const INPUTS = {
  verify: ['payload.json', 'sample', `${STEM}.sample.json`],
  import: ['template.aas.json', 'aas', `${STEM}.aas.json`],
}

/** Linear growth is 10. Collecting garbage and sorting add a little. */
const MOST_GROWTH = 20
/** Seconds. Below this, a difference between two processes is noise. */
const NOISE = 0.1
const TIME_LIMIT = 120

const REPORT_TIME = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs'
  process.on('exit', () => {
    const { user, system } = process.cpuUsage()
    writeSync(3, String((user + system) / 1e6))
  })`)}`

export function measureGrowth({ sammc, scratch, only }) {
  function run(args, cwd) {
    const { status, output, error } = spawnSync(
      process.execPath,
      ['--import', REPORT_TIME, sammc, ...args],
      {
        cwd,
        stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
        maxBuffer: 2 ** 30,
        timeout: TIME_LIMIT * 1000,
      },
    )
    if (error?.code === 'ETIMEDOUT') return { seconds: TIME_LIMIT, status }
    if (error || status === null || /\n\s+at .*:\d+/.test(String(output[2]))) {
      throw new Error(`sammc ${args.join(' ')} crashed:\n${String(output[2]).slice(-2000)}`)
    }
    return { seconds: Number(String(output[3])), status }
  }

  function measure(work, files) {
    const cwd = mkdtempSync(join(scratch, 'growth-'))
    for (const [name, text] of Object.entries(files)) {
      const path = join(cwd, 'aspect-models', name)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, text)
    }
    const [input, kind, made] = INPUTS[work] ?? []
    if (input && run(build(kind), cwd).status === 0) renameSync(join(cwd, made), join(cwd, input))
    const result = run(WORKS[work], cwd)
    rmSync(cwd, { recursive: true })
    return result
  }

  const chosen = (names) => {
    const named = names.filter((name) => only.includes(name))
    return named.length ? named : names
  }
  const startUp = new Map()

  function growthOf(dimension, work) {
    const { size, files } = DIMENSIONS[dimension]
    if (!startUp.has(work)) startUp.set(work, measure(work, DIMENSIONS.properties.files(1)).seconds)
    const secondsFor = (count) => {
      const { seconds, status } = measure(work, files(count))
      return { seconds: Math.max(NOISE, seconds - startUp.get(work)), status }
    }
    const ours = secondsFor(size)
    // What takes so little cannot miss the target, whatever the smaller model takes.
    const other = ours.seconds > NOISE * MOST_GROWTH ? secondsFor(size / 10) : undefined
    const growth = other ? ours.seconds / other.seconds : 0
    console.error(`${dimension}, ${work}: ${ours.seconds.toFixed(2)} s, exit ${ours.status}`)
    return { work: `${size} ${dimension}: ${work}`, ours, other, growth }
  }

  // A row for each miss, or else for the slowest work of the dimension.
  return chosen(Object.keys(DIMENSIONS)).flatMap((dimension) => {
    const rows = chosen(Object.keys(WORKS)).map((work) => growthOf(dimension, work))
    const missed = rows.filter(({ growth }) => growth > MOST_GROWTH)
    const slowest = rows.toSorted((a, b) => b.ours.seconds - a.ours.seconds).slice(0, 1)
    const shown = missed.length ? missed : slowest
    return shown.map((row) => ({ ...row, against: 'a tenth', atMost: MOST_GROWTH }))
  })
}
