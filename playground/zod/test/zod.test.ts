import { spawnSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { loadAspect, sampleOf, validatorOf, type Aspect } from 'unplugin-samm'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { oneSpotChanges } from '../../../scripts/test-support/one-spot-changes.js'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { validModels } from '../../../scripts/test-support/random-models.ts'
import { printModule } from '../emitter/module.ts'

const seed = Number(process.env.RANDOM_SEED ?? 1)
const numRuns = Number(process.env.RANDOM_RUNS ?? 40)

/** The kind of the validator's issues that each warning of the emitter excuses. */
const EXCUSES = {
  format: 'format',
  range: 'range',
  point: 'fixed-point',
  encoding: 'encoding',
  language: 'language',
  instances: 'enumeration',
}

/** Changes that keep a value's type, and so meet the Constraints. */
function* nearChanges(json: unknown): Generator<unknown> {
  if (typeof json === 'number') yield* [json + 1, json - 1, -json, json * 1000, 1e39]
  if (typeof json === 'string') yield* ['', json.slice(1), `${json}😀`, json.repeat(20)]
  if (typeof json !== 'object' || json === null) return
  if (Array.isArray(json)) yield [...json, ...json]
  else yield { ...json, 'one more': 'x' }
  for (const [key, value] of Object.entries(json)) {
    for (const other of nearChanges(value))
      yield Array.isArray(json) ? json.with(Number(key), other) : { ...json, [key]: other }
  }
}

/** Gives the number of payloads that both refuse. */
async function compareVerdicts(aspect: Aspect, nullable: boolean): Promise<number> {
  const { code, diagnostics } = printModule(aspect, { nullable })
  const body = code.replace(/^import .*/m, '').replace(/^export default/m, 'return')
  const schema: z.ZodType = new Function('z', body)(z)
  const validator = await validatorOf(aspect, { nullable })
  const warnings = diagnostics.map(
    ({ message }) => /(?<what>\w+) of "(?<key>.*)"/.exec(message).groups,
  )
  const isExcused = ({ kind, path }) =>
    warnings.some(
      ({ what, key }) => path.includes(key) && (what === 'value' || EXCUSES[what] === kind),
    )

  const sample = sampleOf(aspect).unwrap()
  let refused = 0
  for (const payload of [sample, ...oneSpotChanges(sample), ...nearChanges(sample)]) {
    const { ok, issues } = validator.validate(payload)
    if (issues?.every(isExcused)) continue
    expect(schema.safeParse(payload).success, `${JSON.stringify(payload)}\n${code}`).toBe(ok)
    if (!ok) refused++
  }
  return refused
}

test("Zod gives our validator's verdicts on random models, but for what it warns of", async () => {
  let refused = 0
  const agrees = fc.asyncProperty(validModels, fc.boolean(), async (text, nullable) => {
    const aspect = (await loadAspect({ text })).unwrap()
    refused += await compareVerdicts(aspect, nullable)
  })
  await fc.assert(agrees, { seed, numRuns, endOnFailure: true })
  expect(refused).toBeGreaterThan(10 * numRuns)
})

test('the example builds, runs, has typed options, and declares its module', () => {
  const root = tempProject({
    'playground/zod/package.json': '{ "type": "module" }',
    'playground/zod/uses.ts': `import schema from 'aspect:Movement/zod'
      import { defineConfig } from 'unplugin-samm'
      import { zod } from './emitter/index.ts'
      export const speed: number = schema.parse({}).speed
      // @ts-expect-error
      defineConfig({ emitters: [zod], emit: { zod: { strictObjects: 1 } } })
      // @ts-expect-error
      defineConfig({ emitters: [zod], emit: { zed: true } })`,
  })
  const app = join(root, 'playground/zod')
  for (const name of ['emitter', 'src', 'samm.config.ts'])
    cpSync(join(import.meta.dirname, '..', name), join(app, name), { recursive: true })
  cpSync(join(repository, 'fixtures/models'), join(root, 'fixtures/models'), { recursive: true })
  symlinkSync(
    join(import.meta.dirname, '../node_modules/zod'),
    join(root, 'node_modules/zod'),
    'junction',
  )
  const run = (...args: string[]) =>
    spawnSync(process.execPath, args, { cwd: app, encoding: 'utf8' })
  const tsc = join(repository, 'node_modules/typescript/bin/tsc')
  const flags = '--strict --noEmit --skipLibCheck --module preserve --allowImportingTsExtensions'

  expect(sammc(['build'], app).status).toBe(0)
  expect(run('src/main.js').stdout).toMatch(/The payload fits\.\n.*expected number/)
  expect(run(tsc, ...flags.split(' '), 'aspects.d.ts', 'uses.ts', 'samm.config.ts').stdout).toBe('')
})
