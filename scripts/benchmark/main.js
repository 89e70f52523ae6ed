// Usage, after a build: scripts/bench [case...] [--runs N] [--no-esmf] [--only DIMENSION,WORK]
//   [--earlier BUILT_CHECKOUT]
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { casesFor } from './cases.js'
import { timed } from './measure.js'
import { corpusFor } from './models.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    'no-esmf': { type: 'boolean' },
    earlier: { type: 'string' },
    only: { type: 'string', default: '' },
  },
})
const shared = fileURLToPath(new URL('../../../shared', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'samm-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

const corpus = corpusFor(shared, scratch)
const esmf =
  !values['no-esmf'] && existsSync(join(shared, 'peer/esmf'))
    ? join(shared, 'peer/esmf')
    : undefined
const cases = casesFor({
  corpus,
  scratch,
  esmf,
  earlier: values.earlier && resolve(values.earlier),
  runs: Number(values.runs),
  only: values.only.split(','),
})
if (positionals.some((name) => !Object.hasOwn(cases, name))) {
  console.error(`The cases are: ${Object.keys(cases).join(' ')}`)
  process.exit(2)
}

const shown = ({ seconds, megabytes }) =>
  `${seconds.toPrecision(3)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ''}`

function lineOf({
  work,
  ours,
  other,
  against,
  fasterBy,
  atMost,
  megabytes = Infinity,
  memoryAtMost,
}) {
  if (!other) return `| ${work} | ${shown(ours)} | | | |`
  const [ratio, memory] = [ours.seconds / other.seconds, ours.megabytes / other.megabytes]
  const isMet =
    (fasterBy ? 1 / ratio >= fasterBy : ratio <= atMost) &&
    (ours.megabytes ?? 0) < megabytes &&
    !(memory > memoryAtMost)
  const measured = fasterBy
    ? `${(1 / ratio).toFixed(1)} times as fast`
    : `${ratio.toFixed(2)} times the time${memoryAtMost ? `, ${memory.toFixed(1)} the memory` : ''}`
  const target = [
    fasterBy ?? `at most ${atMost}`,
    memoryAtMost,
    megabytes < Infinity && `${megabytes} MB`,
  ]
    .filter(Boolean)
    .join(' and ')
  return `| ${work} | ${shown(ours)} | ${against}: ${shown(other)} | ${measured} | ${target}: ${isMet ? 'met' : 'missed'} |`
}

// ESMF's first run downloads and compiles.
if (esmf) await timed([esmf, scratch, 'none'])

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}\n`)
console.log('| Work | Ours | Against | Ratio | Target |\n|---|---|---|---|---|')
for (const name of positionals.length ? positionals : Object.keys(cases))
  for (const row of await cases[name]()) console.log(lineOf(row))
