// Holds the export for AAS 3.1 to the standard's JSON Schema and XSD: a template of each Aspect,
// and an instance with its sample.
// Usage, after a build: node scripts/check-aas-schemas.js [models folder] [schemas folder]
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv/dist/2019.js'
import { validateXML } from 'xmllint-wasm'
import { emitAas, loadAspect, sampleOf } from '../dist/index.js'

const [models = '../shared/corpus/esmf', schemas = '../shared/corpus/aas-schemas/3.1'] =
  process.argv.slice(2)

// The schema spells characters beyond U+FFFF as surrogate pairs, which the flag u would not match.
const ajv = new Ajv({ strict: false, unicodeRegExp: false, code: { optimize: false } })
const fitsSchema = ajv.compile(JSON.parse(readFileSync(join(schemas, 'aas.json'), 'utf8')))
const xsd = readFileSync(join(schemas, 'AAS.xsd'), 'utf8')

const cases = []
for (const name of readdirSync(models, { recursive: true })
  .filter((each) => each.endsWith('.ttl'))
  .sort()) {
  const { ok, value: aspect } = await loadAspect({ file: join(models, name) })
  if (!ok) continue
  const sample = sampleOf(aspect)
  for (const data of sample.ok ? [undefined, sample.value] : [undefined]) {
    const {
      files: [json, xml],
      diagnostics,
    } = await emitAas(aspect, { version: '3.1', format: ['json', 'xml'], data })
    const fault = !json
      ? diagnostics.find(({ severity }) => severity === 'error').message
      : !fitsSchema(JSON.parse(json.content)) && ajv.errorsText(fitsSchema.errors)
    cases.push({
      name: `${aspect.urn} (${data ? 'instance' : 'template'})`,
      fault,
      fileName: `${cases.length}.xml`,
      contents: xml?.content,
    })
  }
}

// Compiling the XSD takes longer than checking a file, so all go through one run.
const { rawOutput } = await validateXML({
  xml: cases.filter(({ contents }) => contents),
  schema: [xsd],
  maxMemoryPages: 16384,
})
const lines = rawOutput.split('\n')
for (const each of cases) {
  if (!lines.includes(`${each.fileName} validates`))
    each.fault ||=
      lines.find((line) => line.startsWith(`${each.fileName}:`)) ?? 'The XML was not checked.'
}

const failures = cases.filter(({ fault }) => fault)
for (const { name, fault } of failures) console.log(`FAIL ${name}: ${fault.slice(0, 300)}`)
console.log(`${cases.length - failures.length} passed, ${failures.length} failed`)
process.exitCode = failures.length || !cases.length ? 1 : 0
