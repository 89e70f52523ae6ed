// Imports schemas that others wrote, and holds each model to Ajv's verdicts on payloads. The
// schemas are those of our tools, and ESMF's for public models where ../shared has them.
// Usage, after a build: node scripts/check-schema-import.js [schema files]
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { formatTurtle, importSchema, loadAspect, sampleOf, validatorOf } from '../dist/index.js'
import { judge, varyPayload } from './test-support/schema-judge.js'

const URN = 'urn:samm:com.example.imported:1.0.0#Imported'
const CHANGES_OF_A_PAYLOAD = 100

function listFiles(folder, ending) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : []
  return names.filter((name) => name.endsWith(ending)).map((name) => join(folder, name))
}

const listSchemas = () => [
  'node_modules/ajv/dist/refs/json-schema-draft-07.json',
  'node_modules/knip/schema.json',
  'node_modules/webpack/schemas/WebpackOptions.json',
  ...listFiles('node_modules/nx/schemas', '.json'),
  ...listFiles('../shared/corpus/aas-schemas', '.json'),
  ...listFiles('../shared/expected', '.schema.json.gz'),
]

const readText = (file) =>
  String(file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file))

/** The model's own sample, and the one that ESMF made from the model behind the schema. */
function listSamples(aspect, file) {
  const theirs = file.replace(/\.schema\.json\.gz$/, '.sample.json.gz')
  const others = theirs !== file && existsSync(theirs) ? [JSON.parse(readText(theirs))] : []
  return [sampleOf(aspect).unwrapOr({}), ...others]
}

async function checkSchema(file) {
  const text = readText(file)
  const imported = await importSchema({ text, path: file }, URN)
  const { turtle } = imported.unwrap()
  if (formatTurtle({ path: file, content: turtle }).unwrap() !== turtle) {
    throw new Error('The model is not formatted.')
  }
  const aspect = (await loadAspect({ text: turtle })).unwrap()
  const samples = listSamples(aspect, file)
  return judge({
    schema: JSON.parse(text),
    diagnostics: imported.diagnostics,
    validator: await validatorOf(aspect),
    payloads: samples.flatMap((sample) => varyPayload(sample, CHANGES_OF_A_PAYLOAD)),
  })
}

const count = { passed: 0, failed: 0, same: 0, announced: 0 }
const given = process.argv.slice(2)
for (const file of given.length ? given : listSchemas()) {
  const toVerdicts = ({ message }) => ({ same: 0, announced: 0, faults: [message] })
  const { same, announced, faults } = await checkSchema(file).catch(toVerdicts)
  count.same += same
  count.announced += announced
  count[faults.length ? 'failed' : 'passed']++
  if (faults.length) console.log(`${file}: ${faults[0]}`)
}
console.log(`${count.same} verdicts are the same, and ${count.announced} differ as a warning says.`)
console.log(`${count.passed} passed, ${count.failed} failed`)
process.exitCode = count.failed ? 1 : 0
