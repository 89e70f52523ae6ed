import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { App, messagesOf, rulesOf } from './support/app.ts'
import { aspect, BATCH, CATENA_X, ID, idProperty, modelText, PART, SITE } from './support/models.ts'

async function appWith(names: string) {
  const app = new App()
  const added = await app.add(names, tempProject(CATENA_X))
  added.unwrap()
  return app
}

test('drops what only the model needed, and the empty folders', async () => {
  const app = await appWith('Part Batch')
  expect((await app.remove('Part')).value?.removed).toEqual([PART, SITE])
  expect(Object.keys(app.lock)).toEqual([BATCH, ID])
  app.write({ [`aspect-models/${BATCH}/notes.md`]: 'Mine' })
  await app.remove('Batch')
  expect(app.files('aspect-models')).toEqual({ [`${BATCH}/notes.md`]: 'Mine' })
  expect(readdirSync(join(app.root, 'aspect-models'))).toEqual(['com.example.batch'])
})

test("keeps what one of the user's own models refers to", async () => {
  const app = await appWith('Part')
  const own = modelText('com.example.own/1.0.0', aspect('Own', idProperty))
  app.write({ 'aspect-models/Own.ttl': own })
  await app.remove('Part')
  expect(Object.keys(app.lock)).toEqual([ID])
  expect(messagesOf(await app.remove('com.example.shared.id'))).toEqual([
    'com.example.shared.id@1.0.0 cannot be removed, since aspect-models/Own.ttl refers to it.',
  ])
})

test('a named model that another one needs becomes a dependency', async () => {
  const app = await appWith('Batch com.example.shared.id')
  expect((await app.remove('com.example.shared.id')).value).toEqual({
    removed: [],
    kept: [{ id: ID, neededBy: 'com.example.batch@1.0.0' }],
  })
  expect((await app.remove('Batch')).value?.removed).toEqual([BATCH, ID])
})

test('removes nothing if one of the files was edited', async () => {
  const app = await appWith('Part')
  app.write({ [`aspect-models/${ID}/Id.ttl`]: '# Mine' })
  const before = app.files()
  expect(rulesOf(await app.remove('Part'))).toEqual(['edited-model'])
  expect(app.files()).toEqual(before)
})

test('asks which version is meant, and knows a model whose file is missing', async () => {
  const app = await appWith('Part@1.0.0 Part@2.0.0')
  expect(rulesOf(await app.remove('Part'))).toEqual(['ambiguous-model'])
  expect(rulesOf(await app.remove('Batch'))).toEqual(['unknown-model'])
  app.delete(`aspect-models/${PART}`)
  expect((await app.remove('Part@2.0.0')).value?.removed).toEqual([PART, SITE])
})
