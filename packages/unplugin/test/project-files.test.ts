import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { sammc, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build, BUNDLERS, configOf, serve, start } from './support/bundlers.ts'
import { PATIENCE } from './support/changes.ts'
import { appUsing, aspect, plate } from './support/fleet.ts'

const CAR = { ...appUsing('Car'), ...aspect('Car', 'speed'), ...plate('A1') }
const SCHEMA = 'com.example.fleet/1.0.0/Car.schema.json'

const read = (project: string, path: string) => readFileSync(join(project, path), 'utf8')

describe.each(BUNDLERS)('a build with %s', (bundler) => {
  test("warns of outdated types, and leaves a file of the user's in outDir alone", async () => {
    const project = tempProject({
      ...configOf(bundler, { emit: { schema: true }, outDir: '../docs' }),
      ...CAR,
      [`docs/${SCHEMA}`]: 'mine',
    })
    expect(sammc(['sync'], project).status).toBe(0)
    writeFiles(project, aspect('Car', 'colour'))

    const { errors, warnings } = await build(bundler, project)
    expect(warnings).toEqual([expect.stringMatching(/out of date[^]*sammc sync/)])
    expect(read(project, 'aspects.d.ts')).toContain('colour')
    expect(errors).toEqual([expect.stringContaining('did not write this file')])
    expect(read(project, `docs/${SCHEMA}`)).toBe('mine')
  })
})

test("a file of the user's that was refused is not removed when its artifact goes", async () => {
  const config = (emit: object) => configOf('rolldown', { emit, outDir: '../docs' })
  const project = tempProject({ ...config({ schema: true }), ...CAR, [`docs/${SCHEMA}`]: 'mine' })
  await build('rolldown', project)
  writeFiles(project, config({ sample: true }))
  expect(await build('rolldown', project)).toEqual({ errors: [], warnings: [] })
  expect(read(project, `docs/${SCHEMA}`)).toBe('mine')
})

test("a bundle in the project's root does not make that folder the bundler's own", async () => {
  const config = configOf('rollup', { emit: { schema: true }, outDir: 'docs' })
  const project = tempProject({ ...config, ...CAR, [`docs/${SCHEMA}`]: 'mine' })
  const { errors } = await build('rollup', project, { output: { file: 'bundle.js' } })
  expect(errors).toEqual([expect.stringContaining('did not write this file')])
  expect(read(project, `docs/${SCHEMA}`)).toBe('mine')
})

describe('with many models, a type-only import in a new file gets its types', () => {
  const vans = Array.from({ length: 60 }, (_, index) => aspect(`Van${index}`, `load${index}`))

  async function expectTypes(project: string) {
    await vi.waitUntil(() => existsSync(join(project, 'aspects.d.ts')), PATIENCE)
    expect(read(project, 'aspects.d.ts')).not.toContain('load7')
    writeFiles(project, { 'src/types/van.ts': `import type Van from 'aspect:Van7'` })
    await vi.waitFor(() => expect(read(project, 'aspects.d.ts')).toContain('load7'), PATIENCE)
  }

  test("in Vite's dev server", async () => {
    const project = tempProject(Object.assign({ ...configOf('vite'), ...CAR }, ...vans))
    await serve(project)
    await expectTypes(project)
  })

  test.each(BUNDLERS)('while %s watches', async (bundler) => {
    const project = tempProject(Object.assign({ ...configOf(bundler), ...CAR }, ...vans))
    const { outcomes } = start(bundler, project, 'watch')
    await vi.waitUntil(() => outcomes.length, PATIENCE)
    await expectTypes(project)
  })
})

test("Vite's dev server keeps the real files current", async () => {
  const project = tempProject({ ...configOf('vite', { modules: '.samm' }), ...CAR })
  await serve(project)
  writeFiles(project, aspect('Car', 'colour'))
  const sample = '.samm/com.example.fleet/1.0.0/Car/sample.js'
  await vi.waitFor(() => expect(read(project, sample)).toContain('colour'), PATIENCE)
})
