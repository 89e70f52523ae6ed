import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LSPErrorCodes, type Position, type ResponseError } from 'vscode-languageserver'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { brokenModels, validModels } from '../../../scripts/test-support/random-models.ts'
import { PATIENCE, startEditor, type Editor } from './support/editor.ts'
import { CAR, CAR_FILE, FLEET_FILES, SHARED_FILE, SHARED_MODEL } from './support/models.ts'

const SEED = 19
const LONGEST = 2500

const METHODS = [
  'completion',
  'hover',
  'definition',
  'references',
  'rename',
  'documentHighlight',
  'documentSymbol',
  'foldingRange',
  'semanticTokens/full',
  'formatting',
  'codeAction',
]

/** The answer does not matter, but only a rename may be refused. */
async function expectAnswer(editor: Editor, method: string, file: string, position: Position) {
  const range = { start: position, end: position }
  const params = { position, range, newName: 'renamed', context: { diagnostics: [] } }
  await editor.ask(method, file, params).catch((error: ResponseError) => {
    expect(error.code, `${method}: ${error.message}`).toBe(LSPErrorCodes.RequestFailed)
  })
}

/** Types at the end of the file, with a slip and a backspace now and then. */
async function type(editor: Editor, file: string, text: string, dice: Iterator<number>) {
  const roll = (sides: number) => dice.next().value % sides
  for (const key of text) {
    const end = editor.textOf(file).length
    const slip = roll(20) ? '' : '"[(.;#<'.charAt(roll(7))
    if (slip) editor.splice(file, end, end, slip)
    editor.splice(file, end, end + slip.length, key)
    if (roll(8)) continue
    const cursor = editor.positionAt(file, end + key.length)
    await expectAnswer(editor, METHODS[roll(METHODS.length)], file, cursor)
  }
}

/** A diagnostic of `validate`, as the editor must show it. */
const asShown = ({ line = 1, column = 1, code, severity, message, hint }: Diagnostic) => ({
  range: { start: { line: line - 1, character: column - 1 } },
  code,
  severity: severity === 'error' ? 1 : 2,
  message: [message, hint].filter(Boolean).join('\n'),
})

test('typing random models key by key ends with the diagnostics of validate', async () => {
  const sample = (models: fc.Arbitrary<string>) =>
    fc.sample(models, { seed: SEED, numRuns: 40 }).filter(({ length }) => length < LONGEST)
  const models = [...sample(validModels).slice(0, 2), ...sample(brokenModels).slice(0, 3)]
  expect(models).toHaveLength(5)
  const texts = {
    // They share a namespace, so each has a say in the diagnostics of the others.
    ...Object.fromEntries(models.map((text, index) => [`aspect-models/M${index}.ttl`, text])),
    [SHARED_FILE]: SHARED_MODEL.replace(':mass', ':masse').replaceAll('\n', '\r\n'),
  }
  const [dice] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed: SEED, numRuns: 1 })

  const editor = await startEditor({ [CAR_FILE]: CAR })
  for (const [file, text] of Object.entries(texts)) {
    editor.open(file, '')
    await type(editor, file, text, dice)
    expect(editor.textOf(file)).toBe(text)
  }

  // The server must get there from unsaved text alone, so `validate` reads a copy.
  const copy = tempProject({ [CAR_FILE]: CAR, ...texts })
  const { stdout } = sammc(['validate', '--format', 'json'], copy)
  const diagnostics: Diagnostic[] = JSON.parse(stdout.replaceAll(copy, editor.root)).diagnostics
  expect(diagnostics.map(({ path }) => path)).toContain(CAR_FILE)
  for (const file of [CAR_FILE, ...Object.keys(texts)]) {
    const expected = diagnostics.filter(({ path }) => path === file).map(asShown)
    await expect.poll(() => editor.diagnosticsOf(file), PATIENCE).toMatchObject(expected)
  }
})

test('every request is answered, whatever the file holds', async () => {
  const editor = await startEditor(FLEET_FILES)
  const texts = [
    '',
    '\uFEFF',
    '\0\0\uD800 \r\r\n',
    '<?xml version="1.0"?><rdf:RDF/>',
    `${CAR} :a :b ${'[ :c ( '.repeat(3000)}`,
    `${CAR} ${'"'.repeat(5001)}`,
    `${CAR} ${'? '.repeat(3000)}`,
    `${CAR} :E a samm:Entity ; samm:extends :E . :i a :E ; `,
    `${CAR} _:a samm-c:baseCharacteristic _:a . :speed samm:characteristic _:a . :speed`,
    `${CAR} :constructor a :__proto__ ; samm:toString <> . <> a `,
  ]
  for (const text of texts) {
    editor.show(CAR_FILE, text)
    const beyondTheEnd = { line: 10_000, character: 10_000 }
    for (const method of METHODS) await expectAnswer(editor, method, CAR_FILE, beyondTheEnd)
    await expect.poll(() => editor.diagnosticsOf(CAR_FILE), PATIENCE).toBeDefined()
  }
})
