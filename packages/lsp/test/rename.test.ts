import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import type { WorkspaceEdit } from 'vscode-languageserver'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { startEditor, type Editor } from './support/editor.ts'
import {
  CAR,
  CAR_FILE,
  FLEET_FILES,
  fleetModel,
  SHARED,
  SHARED_FILE,
  SHARED_MODEL,
} from './support/models.ts'

const rename = (editor: Editor, file: string, cursor: string, newName: string) =>
  editor.askAt<WorkspaceEdit>('rename', file, cursor, { newName })

/** The new text of each file that changes. */
function apply(editor: Editor, { changes = {} }: WorkspaceEdit, open: string) {
  const texts = Object.entries(changes).map(([uri, edits]) => {
    const file = editor.fileOf(uri)
    if (file !== open) editor.open(file, readFileSync(join(editor.root, file), 'utf8'))
    return [file, editor.applied(file, edits)]
  })
  return Object.fromEntries(texts)
}

test('a rename changes every spelling of the element, and nothing else', async () => {
  const van = (name: string) =>
    fleetModel(`@prefix old: <${SHARED.replace('samm', 'bamm')}> .
      # Comments say :mass.
      :Van a samm:Aspect ; samm:description "😀 old:mass"@en ;
         samm:properties ( old:${name} :mass ) .
      :mass a samm:Property ; samm:see <${SHARED}${name}> ;
         samm:exampleValue "old:${name}"^^samm:curie .
      :Broken a samm:Entity ; ] old:${name}`).replaceAll('\n', '\r\n')
  const editor = await startEditor({
    ...FLEET_FILES,
    'aspect-models/Van.ttl': van('mass'),
    // This file has an element of its own under the same URN.
    'aspect-models/Copy.ttl': SHARED_MODEL,
  })
  editor.open(CAR_FILE, `\uFEFF${CAR.replaceAll('\n', ' ')}`)

  const prepared = await editor.askAt('prepareRename', CAR_FILE, 'com|mon:mass')
  expect(prepared).toMatchObject({
    placeholder: 'mass',
    range: { start: editor.positionOf(CAR_FILE, 'common:|mass') },
  })
  expect(apply(editor, await rename(editor, CAR_FILE, ':ma|ss', 'weight'), CAR_FILE)).toEqual({
    [CAR_FILE]: editor.textOf(CAR_FILE).replace(':mass', ':weight'),
    [SHARED_FILE]: SHARED_MODEL.replace(':mass', ':weight'),
    'aspect-models/Van.ttl': van('weight'),
  })
})

test('a rename is refused where it would do harm', async () => {
  const editor = await startEditor(FLEET_FILES)
  editor.open(CAR_FILE, CAR.replace(':speed [', ':speed :lost ['))
  const refusals = [
    [':sp|eed', 'SpeedTrait', 'SpeedTrait is already defined in Car.ttl.'],
    [':ma|ss', 'Speed', 'Speed is already defined in Shared.ttl.'],
    [':sp|eed', 'top speed', 'must start with a letter'],
    [':sp|eed', '', 'The new name is empty.'],
    [':lo|st', 'found', 'lost is not defined.'],
    ['samm:As|pect', 'Model', 'Aspect is part of SAMM.'],
    ['"A c|ar', 'bus', 'Only an element of a model can be renamed.'],
  ]
  for (const [cursor = '', newName = '', reason] of refusals) {
    await expect(rename(editor, CAR_FILE, cursor, newName)).rejects.toThrow(reason)
  }
})

test('a file that is named after the element is renamed with it', async () => {
  const workspaceEdit = { documentChanges: true, resourceOperations: ['rename' as const] }
  const editor = await startEditor(FLEET_FILES, { capabilities: { workspace: { workspaceEdit } } })
  editor.open(CAR_FILE, CAR)
  const oldUri = editor.uriOf(CAR_FILE)
  expect((await rename(editor, CAR_FILE, ':C|ar a', ':Bus')).documentChanges).toMatchObject([
    { textDocument: { uri: oldUri, version: 1 }, edits: [{ newText: 'Bus' }] },
    { kind: 'rename', oldUri, newUri: oldUri.replace('Car.ttl', 'Bus.ttl') },
  ])
})

test('a rename in a lone file reaches the files around it', async () => {
  const [car, shared] = [CAR_FILE, SHARED_FILE].map((file) => file.replace('aspect-', ''))
  const editor = await startEditor({ [car]: CAR, [shared]: SHARED_MODEL }, { folders: [] })
  editor.open(shared, SHARED_MODEL)
  expect(apply(editor, await rename(editor, shared, ':ma|ss', 'weight'), shared)).toEqual({
    [car]: CAR.replace(':mass', ':weight'),
    [shared]: SHARED_MODEL.replace(':mass', ':weight'),
  })
})

async function expectUntouched(editor: Editor, file: string) {
  editor.open(CAR_FILE, CAR)
  editor.open(file, SHARED_MODEL.replace('samm:description', 'samm:descripton'))
  const reason = 'an added model or part of a package'
  await expect(rename(editor, CAR_FILE, ':ma|ss', 'weight')).rejects.toThrow(reason)
  await expect(rename(editor, file, ':ma|ss', 'weight')).rejects.toThrow(reason)
  expect(await editor.ask('formatting', file)).toBeNull()
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } }
  expect(await editor.ask('codeAction', file, { range, context: { diagnostics: [] } })).toEqual([])
}

test('a package is never changed', async () => {
  const file = `node_modules/shared/${SHARED_FILE}`
  const editor = await startEditor({
    [CAR_FILE]: CAR,
    [file]: SHARED_MODEL,
    'node_modules/shared/package.json': '{}',
    'samm.config.json': '{ "models": ["aspect-models", "shared"] }',
  })
  await expectUntouched(editor, file)
})

test('an added model is never changed', async () => {
  const source = join(tempProject({ [SHARED_FILE]: SHARED_MODEL }), 'aspect-models')
  const editor = await startEditor({ [CAR_FILE]: CAR })
  expect(sammc(['add', 'com.example.shared', '--from', source], editor.root).status).toBe(0)
  await expectUntouched(editor, SHARED_FILE)
})
