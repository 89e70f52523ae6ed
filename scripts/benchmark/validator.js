// The generated validator's `is` against Ajv on our own schema, both on our own sample.
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import Ajv from 'ajv-draft-04'
import { inTurns } from './measure.js'

const CATENA_X_MODELS = [
  'io.catenax.serial_part/3.0.0/SerialPart.ttl',
  'io.catenax.pcf/9.0.0/Pcf.ttl',
  'io.catenax.generic.digital_product_passport/7.0.0/DigitalProductPassport.ttl',
]
const CALLS = 100_000

/** Processor time, which other work on the machine disturbs less than wall time. */
function timeCalls(accepts, payload) {
  const before = process.cpuUsage()
  for (let call = 0; call < CALLS; call++) {
    if (!accepts(payload)) throw new Error('The sample was refused.')
  }
  const { user, system } = process.cpuUsage(before)
  return { seconds: (user + system) / 1e6, megabytes: 0 }
}

async function compare(file, { corpus, scratch, runs }) {
  const { emitValidator, loadAspect, sampleOf, schemaOf } = await import('../../dist/index.js')
  const source = { file: join(corpus.folder, file) }
  const aspect = (await loadAspect(source, { models: [corpus.folder] })).unwrap()
  const module = join(mkdtempSync(join(scratch, 'validator-')), 'validator.mjs')
  writeFileSync(module, (await emitValidator(aspect)).files[0].content)
  const { is } = await import(pathToFileURL(module))
  // Ajv has the least to do this way: it stops at the first error, and skips formats.
  const byAjv = new Ajv({ strict: false, validateFormats: false }).compile(schemaOf(aspect))

  const payload = JSON.parse(JSON.stringify(sampleOf(aspect).unwrap()))
  const sides = { ours: () => timeCalls(is, payload), other: () => timeCalls(byAjv, payload) }
  // The first round gives V8 time to optimise both.
  await inTurns(1, sides)
  return {
    work: `100,000 calls of \`is\`: ${aspect.name} ${file.split('/')[1]}`,
    ...(await inTurns(runs, sides)),
    against: 'Ajv',
    atMost: 1.2,
  }
}

export async function compareValidators(setting) {
  const { folder, small, largest } = setting.corpus
  const isCatenaX = CATENA_X_MODELS.every((file) => existsSync(join(folder, file)))
  const rows = []
  for (const file of isCatenaX ? CATENA_X_MODELS : [small, largest])
    rows.push(await compare(file, setting))
  return rows
}
