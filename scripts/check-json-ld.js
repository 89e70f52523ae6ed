// Lets jsonld.js read both kinds of JSON-LD for public models. The model's form must give the
// triples that n3 reads from the file. The sample must expand with every value under its Property.
// Usage, after a build: node scripts/check-json-ld.js [folder of models]
import { deepStrictEqual } from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Parser } from 'n3'
import * as samm from '../dist/index.js'
import {
  expandedValuesOf,
  expectedValuesOf,
  readTriples,
  toCanonical,
} from './test-support/json-ld.js'

const folder = process.argv[2] ?? '../shared/corpus/catena-x'
// For the relative IRIs that some published models have as `samm:see`.
const BASE = 'https://example.com/'

async function checkModel(aspect, file) {
  const migrated = samm.migrateTurtle({ path: file, content: readFileSync(file) }).unwrap()
  // Some published models have `"text"^^rdf:langString`, which n3 refuses.
  const rename = (text) => text.replaceAll('rdf:langString', 'rdf:text')
  const expected = await toCanonical(new Parser({ baseIRI: BASE }).parse(rename(migrated)))
  const document = JSON.parse(rename(samm.emitJsonLd(aspect).files[0].content))
  const actual = await toCanonical(await readTriples(document, BASE))
  deepStrictEqual(actual.split('\n'), expected.split('\n'))
}

async function checkContext(aspect) {
  const { files, diagnostics } = samm.emitContext(aspect)
  deepStrictEqual(diagnostics, [])
  const sample = samm.sampleOf(aspect).unwrap()
  const values = await expandedValuesOf(sample, JSON.parse(files[0].content))
  deepStrictEqual(values, expectedValuesOf(sample, samm.payloadOf(aspect)))
}

const count = { passed: 0, failed: 0 }
const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.ttl'))
for (const file of paths.sort().map((path) => join(folder, path))) {
  const aspect = (await samm.loadAspect({ file })).value
  if (!aspect) continue
  for (const check of [checkModel, checkContext]) {
    try {
      await check(aspect, file)
      count.passed++
    } catch (error) {
      console.log(`${file}: ${check.name}: ${error.message}`)
      count.failed++
    }
  }
}
console.log(`${count.passed} passed, ${count.failed} failed`)
process.exitCode = count.failed || !count.passed ? 1 : 0
