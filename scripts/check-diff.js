// Holds the verdicts of `sammc diff` to the schemas, for every pair of neighbouring versions in a folder of models.
// Usage, after a build: node scripts/check-diff.js [models]
import Ajv from 'ajv/dist/2020.js'
import { diffAspects, fromFolder, loadAspect, parseUrn, sampleOf, schemaOf } from '../dist/index.js'

const SEEDS = [1, 2, 3, 4, 5]
const [folder = '../shared/corpus/catena-x'] = process.argv.slice(2)

// Published patterns are not all legal with the `u` flag.
function regExp(pattern) {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}

const validatorOf = (aspect) =>
  new Ajv({
    strict: false,
    validateFormats: false,
    inlineRefs: false,
    code: { regExp, optimize: false },
  }).compile(schemaOf(aspect, { draft: '2020-12' }))

/** Copies of a value that each lack one key, or the members of one array. */
function* thinned(value) {
  if (typeof value !== 'object' || value === null) return
  if (Array.isArray(value)) {
    yield []
    for (const first of thinned(value[0])) yield [first, ...value.slice(1)]
    return
  }
  for (const key of Object.keys(value)) {
    const { [key]: member, ...rest } = value
    yield rest
    for (const thinner of thinned(member)) yield { ...rest, [key]: thinner }
  }
}

/** Samples hold every optional Property, so the thinned ones are what finds a Property that became mandatory. */
function payloadsOf({ aspect, accepts }) {
  const samples = SEEDS.map((seed) => sampleOf(aspect, { seed }).unwrap())
  return [...samples, ...thinned(samples[0])].filter((payload) => accepts(payload))
}

/** Why a payload of `from` does not fit `to`, if one does not. */
function misfit(from, to) {
  const payloads = payloadsOf(from)
  if (!payloads.length) return 'no sample fits its own schema'
  checked += payloads.length
  return payloads.every((payload) => to.accepts(payload))
    ? undefined
    : `${to.accepts.errors[0].instancePath} ${to.accepts.errors[0].message}`
}

function faultOf(before, after) {
  const { breaks } = diffAspects(before, after)
  verdicts[breaks]++
  if (breaks === 'both') return undefined
  const [old, now] = [before, after].map((aspect) => ({ aspect, accepts: validatorOf(aspect) }))
  const fault =
    (breaks !== 'producers' && misfit(old, now)) || (breaks !== 'consumers' && misfit(now, old))
  return fault && `said to break ${breaks}, but ${fault}`
}

/** The versions of each Aspect, lowest first. */
async function families() {
  const byName = new Map()
  for (const { path } of (await fromFolder(folder).list()).sources) {
    const { value: aspect, diagnostics } = await loadAspect({ file: path })
    if (aspect) {
      const { namespace, name, version } = parseUrn(aspect.urn).unwrap()
      const key = `${namespace}#${name}`
      byName.set(key, (byName.get(key) ?? new Map()).set(version, aspect))
    } else if (!diagnostics.some(({ rule }) => rule === 'no-single-aspect'))
      console.log(`${path}: skipped, since it does not build`)
  }
  const byVersion = ([a], [b]) => a.localeCompare(b, 'en', { numeric: true })
  return [...byName.values()].map((versions) =>
    [...versions].sort(byVersion).map(([, aspect]) => aspect),
  )
}

const verdicts = { neither: 0, producers: 0, consumers: 0, both: 0 }
let [passed, failed, checked] = [0, 0, 0]

for (const versions of await families()) {
  for (const [index, after] of versions.slice(1).entries()) {
    const fault = faultOf(versions[index], after)
    if (fault) {
      console.log(`${versions[index].urn} -> ${after.urn}: ${fault}`)
      failed++
    } else passed++
  }
}

if (!passed && !failed) console.log(`There are no two versions of an Aspect in ${folder}.`)
console.log(
  `Breaks ${Object.entries(verdicts)
    .map(([whom, count]) => `${whom}: ${count}`)
    .join(', ')}. ${checked} payloads checked.`,
)
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed || !passed ? 1 : 0
