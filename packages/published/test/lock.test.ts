import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { formatLock, readLock } from '@samm/node/model-lock.ts'
import { describe, expect, test } from 'vitest'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'
import { App, rulesOf } from './support/app.ts'
import { Hub } from './support/hub.ts'
import { aspect, BATCH, CATENA_X, ID, version } from './support/models.ts'

const BATCH_FILE = `aspect-models/${BATCH}/Batch.ttl`
const ID_FILE = `aspect-models/${ID}/Id.ttl`

// fixtures/locks has a project for each format of the lock, as sammc wrote it. Never edit one.
test('a stored lock of format 1 opens, checks, restores and is written as it was', async () => {
  const app = new App()
  cpSync(join(repository, 'fixtures/locks/1'), app.root, { recursive: true })
  const before = app.files()
  expect((await app.check()).unwrap()).toBe(3)
  expect(formatLock(readLock(app.root).unwrap())).toBe(app.read('samm.lock.json'))
  app.delete('aspect-models/com.example.kettle')
  expect((await app.restore()).unwrap()).toEqual({ files: 3, restored: 1 })
  expect(app.files()).toEqual(before)
  expect((await app.remove('Toaster')).unwrap().removed).toEqual([
    'com.example.power/1.0.0',
    'com.example.toaster/2.0.0',
  ])
})

describe('restoring', () => {
  test('takes the locked commit, and needs no source while that is in the cache', async () => {
    const hub = new Hub()
    hub.publish()
    const app = new App()
    await app.add('Batch', 'catena-x')
    hub.publish(version(BATCH, { Batch: aspect('Batch') }))
    const clone = new App({ 'samm.lock.json': app.read('samm.lock.json') })
    expect((await clone.restore()).unwrap()).toEqual({ files: 2, restored: 2 })
    expect(clone.files()).toEqual(app.files())

    hub.git(['update-ref', '-d', 'HEAD'])
    hub.git(['reflog', 'expire', '--expire=now', '--all'])
    hub.git(['gc', '--prune=now'])
    clone.delete('aspect-models')
    expect((await clone.restore()).ok).toBe(true)
    const late = new App({ 'samm.lock.json': app.read('samm.lock.json') })
    expect(rulesOf(await late.restore())).toEqual(['unknown-ref'])
  })

  test('refuses a file whose hash has changed in the source', async () => {
    const [app, source] = [new App(), new App(CATENA_X)]
    await app.add('Batch', source.root)
    app.delete('aspect-models')
    source.write(version(ID, { Id: '' }))
    expect(rulesOf(await app.restore())).toEqual(['changed-source'])
    expect(Object.keys(app.files())).toEqual(['package.json', 'samm.lock.json'])
    expect(rulesOf(await app.restore('catena-x'))).toEqual(['unused-source'])
  })
})

test('the check passes CRLF, and names each edited or missing file', async () => {
  const [app, source] = [new App(), new App(CATENA_X)]
  await app.add('Batch', source.root)
  source.delete('com.example.batch')
  for (const path of [BATCH_FILE, 'samm.lock.json'])
    app.write({ [path]: app.read(path).replaceAll('\n', '\r\n') })
  expect((await app.check()).unwrap()).toBe(2)

  // A carriage return by itself ends a comment, so it can change the meaning.
  app.write({ [BATCH_FILE]: app.read(BATCH_FILE).replace(' ', '\r ') })
  app.delete(ID_FILE)
  expect((await app.check()).diagnostics).toMatchObject([
    { rule: 'edited-model', path: join(app.root, BATCH_FILE) },
    { rule: 'missing-model', path: join(app.root, ID_FILE) },
  ])
  expect(rulesOf(await app.restore())).toEqual(['edited-model'])
})

test('keys that a later release adds are kept', async () => {
  const app = new App()
  await app.add('Batch', tempProject(CATENA_X))
  const models = { ...app.lock, [ID]: { ...app.lock[ID], signature: 'x' } }
  app.write({ 'samm.lock.json': JSON.stringify({ version: 1, note: 'y', models }) })
  await app.add('Part')
  expect(JSON.parse(app.read('samm.lock.json'))).toMatchObject({ note: 'y', models })
})

const lockOf = (id: string, model: object) =>
  JSON.stringify({ version: 1, models: { [id]: { source: 'catena-x', files: {}, ...model } } })

test.each([
  ['a merge conflict', '{\n<<<<<<< HEAD\n=======\n>>>>>>> other\n}', 'lock-conflict'],
  ['a newer format', '{ "version": 2 }', 'newer-lock'],
  ['no JSON', '{', 'unreadable-lock'],
  ['a folder outside', lockOf('../1.0.0', {}), 'unreadable-lock'],
  [
    'a file outside',
    lockOf(ID, { files: { '../A.ttl': `sha256:${'0'.repeat(64)}` } }),
    'unreadable-lock',
  ],
  ['a flag as a commit', lockOf(ID, { commit: '--help' }), 'unreadable-lock'],
])('a lock with %s stops every command', async (_, text, rule) => {
  const app = new App({ 'samm.lock.json': text })
  const source = tempProject(CATENA_X)
  const calls = [app.add('Part', source), app.restore(), app.check(), app.remove('Part')]
  expect((await Promise.all(calls)).map(rulesOf)).toEqual(calls.map(() => [rule]))
  expect(app.read('samm.lock.json')).toBe(text)
})
