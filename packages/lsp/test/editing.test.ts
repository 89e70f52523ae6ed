import { formatTurtle } from '@samm/core/write/format.ts'
import { expect, test } from 'vitest'
import type { CodeAction, TextEdit } from 'vscode-languageserver'
import { PATIENCE, shareEditor } from './support/editor.ts'
import { CAR, CAR_FILE, FLEET_FILES, SHARED } from './support/models.ts'

const editor = shareEditor(FLEET_FILES)
const uri = editor.uriOf(CAR_FILE)

function actionsAt(cursor: string, only: string) {
  const position = editor.positionOf(CAR_FILE, cursor)
  const range = { start: position, end: position }
  const context = { diagnostics: [], only: [only] }
  return editor.ask<CodeAction[]>('codeAction', CAR_FILE, { range, context })
}

const applied = (action?: CodeAction) =>
  editor.applied(CAR_FILE, action?.edit?.changes?.[uri] ?? [])

test.each([
  ['the nearest name', 'common:mass', 'common:mas', 'common:ma|s'],
  ['a missing prefix line', `@prefix common: <${SHARED}> .\n`, '', '|common:mass'],
  ['a "." for a ";"', ':SpeedTrait .', ':SpeedTrait ;', ':SpeedTrait |a'],
  ['a missing description', '   samm:description "How fast it goes."@en ;\n', '', '|:speed a'],
])('a quick fix for %s leaves no fault', async (_, right, wrong, cursor) => {
  editor.show(CAR_FILE, CAR.replace(right, wrong).replaceAll('\n', '\r\n'))
  const [first] = await actionsAt(cursor, 'quickfix')
  const shown = () => editor.diagnosticsOf(CAR_FILE)
  await expect.poll(shown, PATIENCE).toContainEqual(first?.diagnostics?.[0])
  editor.show(CAR_FILE, applied(first))
  await editor.expectRules(CAR_FILE, [])
})

test('a quick fix writes a stub for an element that is not defined', async () => {
  editor.show(CAR_FILE, CAR.replace('( :speed', '( :colour :speed'))
  const actions = await actionsAt(':col|our', 'quickfix')
  expect(applied(actions.at(-1))).toContain(':colour a samm:Property')
  expect(await actionsAt('|:speed a', 'quickfix')).toEqual([])
})

test('the last quick fix of a warning silences it', async () => {
  editor.show(CAR_FILE, CAR.replace('samm:description "How fast it goes."@en ;', ''))
  const text = applied((await actionsAt('|:speed a', 'quickfix')).at(-1))
  expect(text).toContain('# samm-ignore undocumented\n:speed a')
  editor.show(CAR_FILE, text)
  await editor.expectRules(CAR_FILE, [])
})

test('source actions migrate the file, and apply all safe fixes', async () => {
  editor.show(CAR_FILE, `\uFEFF${CAR.replaceAll('2.2.0', '2.1.0')}`)
  expect(applied((await actionsAt('|:Car', 'source'))[0])).toBe(`\uFEFF${CAR}`)
  editor.show(CAR_FILE, CAR.replace(/@prefix xsd.*\n/, ''))
  expect(applied((await actionsAt('|:Car', 'source.fixAll'))[0])).toContain('@prefix xsd:')
})

test.each(['\n', '\r\n'])('formatting changes only lines that differ, with %j', async (end) => {
  const formatted = formatTurtle(CAR).unwrap().replaceAll('\n', end)
  editor.show(CAR_FILE, formatted.replace(':speed a', ':speed    a'))
  const edits = await editor.ask<TextEdit[]>('formatting', CAR_FILE)
  expect(edits.map(({ newText }) => newText)).toEqual([`:speed a samm:Property ;${end}`])
  expect(editor.applied(CAR_FILE, edits)).toBe(formatted)
})

test('a file with a syntax error is not formatted', async () => {
  editor.show(CAR_FILE, `${CAR} ]`)
  expect(await editor.ask('formatting', CAR_FILE)).toBeNull()
})
