import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { loadSettings } from '../src/config/settings.ts'
import type { Options } from '../src/options.ts'

const load = (files: Record<string, string | Uint8Array>, inline?: Options) =>
  loadSettings(inline, { root: tempProject(files) })

const json = '{ "outDir": "généré" }'

test.each([
  ['samm.config.json', json],
  ['samm.config.json', `\ufeff${json}`],
  ['samm.config.json', Buffer.from(`\ufeff${json}`, 'utf16le')],
  ['samm.config.json', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
  ['samm.config.json', Buffer.from(json, 'latin1')],
  ['samm.config.json', '{\r\n  // where\r\n  "outDir": "généré",\r\n}\r\n'],
  ['samm.config.ts', `const outDir: string = 'généré'\nexport default { outDir }`],
  ['samm.config.ts', Buffer.from(`\ufeffexport default ${json}`, 'utf16le')],
  ['samm.config.mjs', `export default await Promise.resolve(${json})`],
  ['samm.config.js', `module.exports = ${json}`],
])('reads %s, case %#', async (name, content) => {
  expect((await load({ [name]: content })).unwrap().outDir).toBe('généré')
})

test.each([
  [
    'samm.config.json',
    '{\n  "outdir": "x"\n}',
    { rule: 'unknown-option', hint: 'Did you mean "outDir"?', line: 2, column: 3 },
  ],
  [
    'samm.config.json',
    '{ "emit": {\n "shema": true } }',
    { rule: 'unknown-option', hint: 'Did you mean "schema"?', line: 2, column: 2 },
  ],
  [
    'samm.config.json',
    '{ "emit": { "aas": { "format": "xml" },\n"types": { "format": "py" } } }',
    { rule: 'invalid-option', line: 2, column: 12 },
  ],
  [
    'samm.config.json',
    '{ "rules": { "ERR_CONFIK": "off" } }',
    { rule: 'unknown-option', hint: 'Did you mean "ERR_CONFIG"?' },
  ],
  ['samm.config.json', '{ "languages": ["../x"] }', { rule: 'invalid-option', line: 1, column: 3 }],
  [
    'samm.config.json',
    '{\n  "strict": true\n  "nullable": true\n}',
    { message: expect.stringContaining('comma expected'), line: 3, column: 3 },
  ],
  ['samm.config.json', '', { message: expect.stringContaining('empty') }],
  ['samm.config.json', '[]', { rule: 'options-not-object' }],
  [
    'samm.config.ts',
    'export default {\n  // strict: 1\n  strict: "yes",\n}',
    { rule: 'invalid-option', line: 3, column: 3 },
  ],
  [
    'samm.config.ts',
    'export default {\n  strict: ,\n}',
    { rule: 'unreadable-config', line: 2, column: 11 },
  ],
  [
    'samm.config.ts',
    'const a = 1\nthrow new Error("no luck")',
    { message: expect.stringContaining('no luck'), line: 2 },
  ],
  [
    'samm.config.ts',
    'export const options = {}',
    { message: expect.stringContaining('no default export') },
  ],
])('places the fault of %s: %s', async (name, content, expected) => {
  expect((await load({ [name]: content })).diagnostics).toMatchObject([
    { ...expected, path: expect.stringContaining(name) },
  ])
})

test('refuses two configuration files', async () => {
  expect(
    (await load({ 'samm.config.json': '{}', 'samm.config.mjs': 'export default {}' })).diagnostics,
  ).toMatchObject([{ rule: 'several-configs' }])
})

test("inline options win, and an inline `true` keeps the file's options of that emitter", async () => {
  const file = {
    outDir: 'a',
    strict: true,
    emit: { docs: true, openapi: { baseUrl: 'https://example.com' } },
  }
  const settings = await load(
    { 'samm.config.json': JSON.stringify(file) },
    { outDir: 'b', strict: undefined, emit: { openapi: true } },
  )
  expect(settings.unwrap()).toMatchObject({
    outDir: 'b',
    strict: true,
    emit: ['openapi'],
  })
  expect(settings.unwrap().emitters.get('openapi').options).toMatchObject(file.emit.openapi)
})

test('a validator brings the types that it imports, unless they are turned off', async () => {
  expect((await load({}, { emit: { validator: true } })).unwrap().emit).toEqual([
    'types',
    'validator',
  ])
  expect((await load({}, { emit: { validator: true, types: false } })).unwrap().emit).toEqual([
    'validator',
  ])
})

test('the folder of a named file is the root, and an edit is seen', async () => {
  const folder = tempProject({ 'sub/my.config.mjs': 'export default { outDir: "a" }' })
  const context = { config: join(folder, 'sub/my.config.mjs') }
  expect((await loadSettings({}, context)).unwrap()).toMatchObject({
    root: join(folder, 'sub'),
    outDir: 'a',
  })
  writeFiles(folder, { 'sub/my.config.mjs': 'export default { outDir: "b" }' })
  expect((await loadSettings({}, context)).unwrap().outDir).toBe('b')
})
