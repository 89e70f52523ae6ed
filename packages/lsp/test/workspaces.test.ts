import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../../../scripts/test-support/project.ts'
import { startEditor, type Editor } from './support/editor.ts'
import { CAR, CAR_FILE, FLEET_FILES, SHARED_FILE, SHARED_MODEL } from './support/models.ts'

const UNRESOLVED = 'unresolved'
const WITHOUT_MASS = SHARED_MODEL.replace(':mass a', ':weight a')

const previewOf = (editor: Editor, file: string) =>
  editor.connection.sendRequest<{ html?: string; reason?: string }>('samm/preview', {
    uri: editor.uriOf(file),
  })

test('a closed file follows the unsaved text of what it uses, and then the disk', async () => {
  const editor = await startEditor(FLEET_FILES)
  editor.open(SHARED_FILE, WITHOUT_MASS)
  await editor.expectRules(CAR_FILE, [UNRESOLVED])
  editor.close(SHARED_FILE)
  await editor.expectRules(CAR_FILE, [])

  writeFiles(editor.root, { [SHARED_FILE]: WITHOUT_MASS })
  await editor.expectRules(CAR_FILE, [UNRESOLVED])
  rmSync(join(editor.root, SHARED_FILE))
  await editor.expectRules(CAR_FILE, [UNRESOLVED, UNRESOLVED])
  // A file counts before it is first saved.
  editor.open(SHARED_FILE, SHARED_MODEL)
  await editor.expectRules(CAR_FILE, [])
})

test('the preview shows unsaved text, or says why there is none', async () => {
  const editor = await startEditor(FLEET_FILES)
  editor.open(CAR_FILE, CAR.replace('How fast it goes.', 'Not saved yet.'))
  expect((await previewOf(editor, CAR_FILE)).html).toContain('Not saved yet.')
  expect(await previewOf(editor, SHARED_FILE)).toEqual({ reason: 'This file has no Aspect.' })
  editor.replace(CAR_FILE, 'common:Speed', 'common:Sped')
  expect((await previewOf(editor, CAR_FILE)).reason).toContain('Sped')
})

test('no configuration code runs in a workspace that is not trusted', async () => {
  const config = `import { writeFileSync } from 'node:fs'
    writeFileSync('ran', '')
    export default {}`
  const files = { ...FLEET_FILES, [SHARED_FILE]: WITHOUT_MASS, 'samm.config.js': config }
  const editor = await startEditor(files, { initializationOptions: { trusted: false } })
  editor.open('Lone.ttl', SHARED_MODEL)
  await editor.expectRules('Lone.ttl', [])
  await editor.expectRules(CAR_FILE, [UNRESOLVED])
  expect(existsSync(join(editor.root, 'ran'))).toBe(false)
})

test('a diagnostic has its place, after a byte order mark and an emoji', async () => {
  const editor = await startEditor(FLEET_FILES)
  const text = CAR.replaceAll('\n', ' ').replace('"Car"', '"🚗"').replace(':mass', ':lost')
  editor.open(CAR_FILE, `\uFEFF${text}`)
  await editor.expectRules(CAR_FILE, [UNRESOLVED])
  const [{ range }] = editor.diagnosticsOf(CAR_FILE) ?? []
  expect(editor.textAt({ uri: editor.uriOf(CAR_FILE), range })).toBe('common:lost')
})

const UNDESCRIBED = SHARED_MODEL.replace('samm:description "How heavy it is."@en ;', '')

test('the configuration is followed, and its faults are shown in it', async () => {
  const config = (options: string) => ({
    'samm.config.ts': `console.log('Not for the editor.')\nexport default { ${options} }`,
  })
  const editor = await startEditor({ 'a/Shared.ttl': UNDESCRIBED, ...config("models: 'a'") })
  await editor.expectRules('a/Shared.ttl', ['undocumented'])
  writeFiles(editor.root, config("models: 'a', rules: { undocumented: 'off' }"))
  await editor.expectRules('a/Shared.ttl', [])

  writeFiles(editor.root, config('models: 1'))
  await editor.expectRules('samm.config.ts', ['invalid-option'])
  editor.open('a/Shared.ttl', `${UNDESCRIBED} ]`)
  await editor.expectRules('a/Shared.ttl', ['syntax'])
  writeFiles(editor.root, config('models: process.exit(1)'))
  await editor.expectRules('samm.config.ts', ['unreadable-config'])
  writeFiles(editor.root, config("models: 'b'"))
  await editor.expectRules('samm.config.ts', ['unreadable-source'])
})

test('each folder, and each project in one, has its own options', async () => {
  const files = {
    'one/Shared.ttl': UNDESCRIBED,
    'one/nested/samm.config.json': '{ "models": "m", "rules": { "undocumented": "error" } }',
    'one/nested/m/Shared.ttl': UNDESCRIBED,
    'two/Car.ttl': CAR,
  }
  const editor = await startEditor(files, { folders: ['one'] })
  await editor.expectRules('one/nested/m/Shared.ttl', ['undocumented'])
  expect(editor.diagnosticsOf('one/nested/m/Shared.ttl')).toMatchObject([{ severity: 1 }])
  expect(editor.diagnosticsOf('one/Shared.ttl')).toMatchObject([{ severity: 2 }])

  const [added, removed] = ['two', 'one'].map((name) => [{ name, uri: editor.uriOf(name) }])
  editor.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } })
  await editor.expectRules('two/Car.ttl', [UNRESOLVED, UNRESOLVED])
  await editor.expectRules('one/Shared.ttl', [])
})

test('a lone file sees the files around it, saved or not', async () => {
  const [car, shared] = [CAR_FILE, SHARED_FILE].map((file) => file.replace('aspect-', 'ü b#'))
  const editor = await startEditor({ [car]: CAR, [shared]: SHARED_MODEL }, { folders: [] })
  editor.open(car, CAR)
  await editor.expectRules(car, [])
  writeFiles(editor.root, { [shared]: WITHOUT_MASS })
  await editor.expectRules(car, [UNRESOLVED])
  editor.open(shared, SHARED_MODEL)
  await editor.expectRules(car, [])
  editor.close(shared)
  await editor.expectRules(car, [UNRESOLVED])
  writeFiles(editor.root, { [shared]: SHARED_MODEL })
  await editor.expectRules(car, [])
})

test('an untitled text sees the models of the workspace', async () => {
  const editor = await startEditor(FLEET_FILES)
  editor.open('untitled:Untitled-1', CAR.replace(':Car', ':Van').replace(':mass', ':lost'))
  await editor.expectRules('untitled:Untitled-1', [UNRESOLVED])
  editor.close('untitled:Untitled-1')
  await editor.expectRules('untitled:Untitled-1', [])
})

test('Turtle that is no model is a fault only among the models', async () => {
  const editor = await startEditor(FLEET_FILES)
  const text = '<urn:me> a <http://xmlns.com/foaf/0.1/Person> .'
  editor.open('me.ttl', text)
  editor.open('aspect-models/me.ttl', text)
  await editor.expectRules('me.ttl', [])
  await editor.expectRules('aspect-models/me.ttl', ['not-samm'])
})
