// Imports point one way: from a package to those before it in this list, and within core, from a stage to those before it.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const PACKAGES = [
  ['runtime'],
  ['host'],
  ['core'],
  ['aas'],
  ['node'],
  ['compiler'],
  ['cli', 'unplugin', 'nx', 'starter'],
]
const STAGES = [
  'common',
  'diagnostics',
  'vocabulary',
  'urn',
  'parse',
  'migrate',
  'resolve',
  'model',
  'payload',
  'validate',
  'load',
  'emit',
  'write',
  'diff',
]

/** An emitter is a pure function of the model: it sees neither triples nor their sources. */
const HIDDEN_FROM_EMITTERS = ['migrate', 'resolve', 'validate', 'load']

const packages = fileURLToPath(new URL('../packages', import.meta.url))

function placeOf(path) {
  const [name, , stage] = relative(packages, path).split(sep)
  return { name, rank: PACKAGES.findIndex((level) => level.includes(name)), stage }
}

function faultOf(file, specifier) {
  const from = placeOf(file)
  const isOurs = /^(\.|@samm\/)/.test(specifier) && !specifier.endsWith('/package.json')
  if (!isOurs) return from.name === 'runtime' ? 'the runtime has no dependency' : undefined
  const to = placeOf(
    specifier.startsWith('.')
      ? join(dirname(file), specifier)
      : join(packages, specifier.replace(/^@samm\/(\w+)/, '$1/src')),
  )
  if (to.name !== from.name)
    return to.rank >= 0 && to.rank < from.rank
      ? undefined
      : `${from.name} may not import ${to.name}`
  if (from.name !== 'core') return undefined
  const isAllowed =
    STAGES.includes(to.stage) && STAGES.indexOf(to.stage) <= STAGES.indexOf(from.stage)
  return isAllowed && !(from.stage === 'emit' && HIDDEN_FROM_EMITTERS.includes(to.stage))
    ? undefined
    : `${from.stage} may not import ${to.stage}`
}

const files = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(packages, name, 'src', file)),
)
const faults = files.flatMap((file) =>
  ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(file, fileName)
    return fault ? [`${relative('.', file)}: ${fileName}: ${fault}`] : []
  }),
)

console.log(
  faults.length ? faults.join('\n') : `The imports of ${files.length} files point one way.`,
)
process.exitCode = faults.length ? 1 : 0
