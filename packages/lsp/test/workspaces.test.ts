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
