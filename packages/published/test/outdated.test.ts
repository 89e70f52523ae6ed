import { expect, test } from 'vitest'
import { App, rulesOf } from './support/app.ts'
import { Hub } from './support/hub.ts'
import { aspect, BATCH, CATENA_X, ID, idProperty, property, version } from './support/models.ts'

const NEXT = version('com.example.batch/1.0.1', { Batch: aspect('Batch', idProperty) }, 'release')

test('gives each newer version the verdict of diff', async () => {
  const [app, source] = [new App(), new App(CATENA_X)]
  await app.add('Batch', source.root)
  expect((await app.outdated()).unwrap()).toEqual([])
  source.write({
    ...NEXT,
    ...version('com.example.batch/2.0.0', { Batch: aspect('Batch') }, 'draft'),
    ...version('com.example.batch/3.0.0', { Batch: ':Batch a' }),
    ...version('com.example.shared.id/2.0.0', { Id: property('id') }),
  })
  const before = app.files()
  expect((await app.outdated()).unwrap()).toMatchObject([
    {
      namespace: 'com.example.batch',
      newer: [
        { version: '1.0.1', status: 'release', verdicts: [{ breaks: 'neither' }] },
        { version: '2.0.0', status: 'draft', verdicts: [{ neededStep: 'major' }] },
        { version: '3.0.0', verdicts: [{ aspect: 'Batch', problem: 'faulty' }] },
      ],
    },
  ])
  expect(app.files()).toEqual(before)
})

test('tells where a source has changed or dropped a version', async () => {
  const [app, source] = [new App(), new App(CATENA_X)]
  await app.add('Batch', source.root)
  source.write(version(BATCH, {}, 'deprecated'))
  source.delete(ID)
  expect((await app.outdated()).unwrap()).toMatchObject([
    { status: 'release', changed: { status: 'deprecated', filesChanged: false } },
    { namespace: 'com.example.shared.id', gone: true },
  ])
})

test('stays at the ref of a source, unless another one is given', async () => {
  const hub = new Hub()
  hub.publish()
  hub.git(['tag', 'v1'])
  hub.publish(NEXT)
  const app = new App()
  await app.add('Batch', 'catena-x#v1')
  expect((await app.outdated()).unwrap()).toEqual([])
  expect((await app.outdated('catena-x')).unwrap()).toMatchObject([
    { newer: [{ version: '1.0.1' }] },
  ])
  expect(rulesOf(await app.outdated('idta'))).toEqual(['unused-source'])
})
