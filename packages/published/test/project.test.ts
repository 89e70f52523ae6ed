import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { buildProject } from '@samm/compiler/build.ts'
import { compileModule } from '@samm/compiler/modules.ts'
import { isAddedModel } from '@samm/node/added-models.ts'
import { describe, expect, test } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { App, rulesOf } from './support/app.ts'
import { BATCH, CATENA_X, ID } from './support/models.ts'

const FILE = `${BATCH}/Batch.ttl`

async function appWithBatch(): Promise<App> {
  const app = new App()
  await app.add('Batch', tempProject(CATENA_X))
  return app
}

describe('where files of the lock are missing', () => {
  const advice = { rule: 'unrestored-models', hint: expect.stringContaining('"sammc add"') }

  test.each(['', BATCH, ID])('a build and an import name the cure: /%s', async (folder) => {
    const app = await appWithBatch()
    app.delete(`aspect-models/${folder}`)
    const project = await app.open()
    const built = await buildProject(project)
    expect(built.diagnostics).toContainEqual(expect.objectContaining(advice))
    const imported = await compileModule(project, 'aspect:Batch')
    expect(imported.diagnostics.at(-1)).toMatchObject({ ...advice, severity: 'error' })

    await app.restore()
    expect(rulesOf(await buildProject(await app.open()))).toEqual([])
  })
})

describe('a file counts as added', () => {
  test("in the lock's folder, and not as a copy elsewhere", async () => {
    const app = await appWithBatch()
    app.write({ [`fork/${FILE}`]: app.read(`aspect-models/${FILE}`) })
    expect(isAddedModel(join(app.root, 'aspect-models', FILE))).toBe(true)
    expect(isAddedModel(join(app.root, 'fork', FILE))).toBe(false)
  })

  test('after its folder was moved, whose place the next call records', async () => {
    const app = await appWithBatch()
    renameSync(join(app.root, 'aspect-models'), join(app.root, 'vendor'))
    app.write({ 'samm.config.json': '{ "models": "vendor" }' })
    expect(isAddedModel(join(app.root, 'vendor', FILE))).toBe(true)
    expect(rulesOf(await buildProject(await app.open()))).toEqual([])
    await app.restore()
    expect(JSON.parse(app.read('samm.lock.json')).folder).toBe('vendor')
  })
})
