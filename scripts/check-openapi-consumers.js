// Has openapi-generator make Python, Spring and TypeScript code from our OpenAPI documents. The code
// must compile, and each example must come out of its classes as it went in.
// It needs Python 3, a JDK and Maven, and installs the rest into a temporary folder.
// Usage, after a build: node scripts/check-openapi-consumers.js [model.ttl...]
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { listModels, loadCase } from './check-openapi-consumers/cases.js'
import { generate } from './check-openapi-consumers/generate.js'
import { normalise } from './check-openapi-consumers/normalise.js'
import { python } from './check-openapi-consumers/python.js'
import { spring } from './check-openapi-consumers/spring.js'
import { typescript } from './check-openapi-consumers/typescript.js'

const named = process.argv.slice(2)
const models = named.length ? named.map((path) => resolve(path)) : listModels()
const wanted = process.env.CONSUMERS?.split(',')
const consumers = [python, spring, typescript].filter(({ name }) => wanted?.includes(name) ?? true)
const folder = mkdtempSync(join(tmpdir(), 'samm-openapi-'))
const counts = { passed: 0, failed: 0 }

function check(name, payload, outcome) {
  try {
    assert.ok(outcome.error === undefined, outcome.error)
    assert.deepEqual(normalise(outcome.value), normalise(payload))
    counts.passed++
  } catch (error) {
    counts.failed++
    console.log(`FAILED ${name}\n${error.message.slice(0, 1500).replace(/^/gm, '    ')}`)
  }
}

try {
  const casesByConsumer = new Map()
  for (const consumer of consumers) {
    const cases = models.map((file, index) => loadCase(file, `api${index}`, consumer.options))
    casesByConsumer.set(consumer, await Promise.all(cases))
  }
  await generate(casesByConsumer, folder)
  for (const [consumer, cases] of casesByConsumer) {
    const outcomes = await consumer.roundTrip(cases, join(folder, consumer.name))
    for (const { id, name, examples } of cases) {
      for (const [index, { schema, payload }] of examples.entries()) {
        check(`${consumer.name}: ${name} (${id}), ${schema}`, payload, outcomes[id][index])
      }
    }
  }
} finally {
  if (process.env.KEEP) console.log(`The generated code is in ${folder}.`)
  else rmSync(folder, { recursive: true, force: true })
}
console.log(`${counts.passed} passed, ${counts.failed} failed`)
process.exitCode = counts.failed ? 1 : 0
