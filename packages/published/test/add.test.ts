import { createHash } from 'node:crypto'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { validateProject } from '@samm/compiler/validate.ts'
import { describe, expect, test } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { App, messagesOf, rulesOf } from './support/app.ts'
import { Hub, REPOSITORIES } from './support/hub.ts'
import {
  aspect,
  BATCH,
  BATTERY_PASS,
  CATENA_X,
  CELL,
  ID,
  IDTA,
  modelText,
  PART,
  PLATE,
  property,
  SITE,
  urnOf,
  version,
} from './support/models.ts'

const PART_FILE = `aspect-models/${PART}/Part.ttl`

describe('the three layouts', () => {
  test('Catena-X: the highest released version, and what it uses', async () => {
    const commit = new Hub().publish()
    const app = new App()
    expect(messagesOf(await app.add('Part', 'catena-x'))).toEqual([
      'com.example.shared.site@1.0.0, which com.example.part@2.0.0 needs, ' +
        'has the status "deprecated".',
    ])
    const paths = [`${PART}/Part.ttl`, `${ID}/Id.ttl`, `${SITE}/Site.ttl`]
    expect(app.files('aspect-models')).toEqual(
      Object.fromEntries(paths.map((path) => [path, CATENA_X[path]])),
    )
    const hash = createHash('sha256').update(app.read(PART_FILE)).digest('hex')
    expect(app.lock[PART]).toEqual({
      direct: true,
      source: 'catena-x',
      commit,
      status: 'release',
      license: 'CC-BY-4.0',
      dependencies: [SITE],
      files: { 'Part.ttl': `sha256:${hash}` },
    })
  })

  test('IDTA: all files of a version, and a model that only another source has', async () => {
    const hub = new Hub()
    hub.publish()
    hub.publish(IDTA, REPOSITORIES.idta)
    const app = new App()
    expect(rulesOf(await app.add('Plate', 'idta'))).toEqual(['missing-dependency'])
    expect(Object.keys(app.lock[PLATE].files)).toEqual(['Plate.ttl', 'maker_shared.ttl'])

    const other = new App()
    await other.add('com.example.part@10.0.0', 'catena-x')
    expect(rulesOf(await other.add('Plate', 'idta'))).toEqual([])
    expect(other.lock[ID].source).toBe('catena-x')
  })

  test('Battery Pass: a root below the top, no status, and no copy from gen', async () => {
    new Hub().publish(BATTERY_PASS, REPOSITORIES.batteryPass)
    const app = new App()
    expect(rulesOf(await app.add('Cell', 'battery-pass'))).toEqual([])
    expect(Object.keys(app.files('aspect-models'))).toEqual([`${CELL}/Cell.ttl`])
    expect(app.lock[CELL].license).toBe('MIT')
  })
})

describe('the name of a model', () => {
  test.each([
    ['Part@1.0.0', 'com.example.part/1.0.0', ['unreleased-model']],
    ['aspect:Batch', BATCH, []],
    ['com.example.batch', BATCH, []],
    ['com.example.part@10.0.0', 'com.example.part/10.0.0', ['unreleased-model']],
    [urnOf(ID, 'id'), ID, []],
    [urnOf(ID), ID, []],
  ])('%s means %s', async (name, id, rules) => {
    const result = await new App().add(name, tempProject(CATENA_X))
    expect(result.value?.named).toMatchObject([{ id }])
    expect(rulesOf(result)).toEqual(rules)
  })

  test.each([
    ['Prt', 'unknown-model', 'Did you mean Part?'],
    ['Batch@2.0.0', 'unknown-model', 'Did you mean Batch@1.0.0?'],
    ['com.example.bach', 'unknown-model', expect.stringContaining('com.example.batch')],
    ['Part@latest', 'invalid-model-name', expect.any(String)],
    ['../Part', 'invalid-model-name', expect.any(String)],
  ])('%s is refused, and nothing is added', async (name, rule, hint) => {
    const app = new App()
    const { diagnostics } = await app.add(`Batch ${name}`, tempProject(CATENA_X))
    expect(diagnostics).toMatchObject([{ rule, hint }])
    expect(Object.keys(app.files())).toEqual(['package.json'])
  })

  test('of two namespaces is ambiguous', async () => {
    const rival = version('org.other/1.0.0', { Batch: aspect('Batch') }, 'release')
    expect(
      messagesOf(await new App().add('Batch', tempProject({ ...CATENA_X, ...rival }))),
    ).toEqual(['Batch can mean several models: com.example.batch@1.0.0, org.other@1.0.0.'])
  })
})

test('a source is named once, and the order of the calls does not show in the lock', async () => {
  const source = tempProject(CATENA_X)
  const [one, other] = [new App(), new App()]
  expect(rulesOf(await one.add('Part'))).toEqual(['no-source'])
  await one.add('Part', source)
  await one.add('Batch')
  await other.add('Batch Part', source)
  expect(one.files()).toEqual(other.files())
})

test('models that refer to each other are added, whatever their folders are called', async () => {
  const [a, b] = ['com.example.a/1.0.0', 'com.example.b/1.0.0']
  const source = tempProject({
    'A.ttl': modelText(a, aspect('A', `<${urnOf(b, 'b')}>`) + property('a')),
    'misc/B.ttl': modelText(b, aspect('B', `<${urnOf(a, 'a')}>`) + property('b')),
  })
  const app = new App({ 'samm.config.json': '{ "models": ["src/models"] }' })
  expect(rulesOf(await app.add('A', source))).toEqual([])
  expect(Object.keys(app.files('src/models'))).toEqual([`${a}/A.ttl`, `${b}/B.ttl`])
})

test('a dependency stays at its commit until a model that needs it is added again', async () => {
  const hub = new Hub()
  const first = hub.publish()
  const app = new App()
  await app.add('Part', 'catena-x')
  const second = hub.publish(version(ID, { Id: `${property('id')} # Changed` }))
  await app.add('Batch')
  expect([app.lock[ID].commit, app.lock[BATCH].commit]).toEqual([first, second])
  await app.add('Batch')
  expect([app.lock[ID].commit, app.lock[PART].commit]).toEqual([second, first])
  expect(app.read(`aspect-models/${ID}/Id.ttl`)).toContain('# Changed')
})

test('an update drops what the model no longer needs', async () => {
  const app = new App()
  const source = new App(CATENA_X)
  await app.add('Part', source.root)
  source.write(version(PART, { Part: aspect('Part') }))
  expect((await app.add('Part')).value?.removed).toEqual([ID, SITE])
  expect(Object.keys(app.files('aspect-models'))).toEqual([`${PART}/Part.ttl`])
})

describe('no file changes', () => {
  async function expectRefusal(app: App, rule: string, source = tempProject(CATENA_X)) {
    const before = app.files()
    expect(rulesOf(await app.add('Part', source))).toEqual([rule])
    expect(app.files()).toEqual(before)
  }

  test('if a file of the user is in the way', () =>
    expectRefusal(new App({ [PART_FILE]: '# Mine' }), 'model-in-the-way'))

  test('if an added file was edited', async () => {
    const app = new App()
    const source = tempProject(CATENA_X)
    await app.add('Part', source)
    app.write({ [PART_FILE]: `${app.read(PART_FILE)}# Mine` })
    await expectRefusal(app, 'edited-model', source)
  })

  test('if a link leads out of the models folder', async () => {
    const [app, outside] = [new App(), new App()]
    mkdirSync(join(app.root, 'aspect-models'))
    symlinkSync(outside.root, join(app.root, 'aspect-models/com.example.part'), 'junction')
    await expectRefusal(app, 'unsafe-path')
    expect(Object.keys(outside.files())).toEqual(['package.json'])
  })

  test('if the first of the models is no folder', () =>
    expectRefusal(new App({ 'samm.config.json': '{ "models": ["a.zip"] }' }), 'no-models-folder'))
})

test('the style of an added model is not reported, as long as the lock names it', async () => {
  const app = new App()
  const lowerCase = version('com.example.odd/1.0.0', {
    Odd: aspect('Odd', ':Size') + property('Size'),
  })
  await app.add('Odd', tempProject(lowerCase))
  expect(rulesOf(await validateProject(await app.open()))).toEqual([])
  app.delete('samm.lock.json')
  expect(rulesOf(await validateProject(await app.open()))).not.toEqual([])
})
