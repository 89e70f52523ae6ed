import { describe, expect, test } from 'vitest'
import { addCallToArray, addString, wrapExport } from '../src/init/edit/javascript.ts'
import { addJson } from '../src/init/edit/json.ts'
import { addBunPlugin } from '../src/init/steps/bun.ts'

/** In a marked text, `«` and `»` enclose all that the edit adds. */
function expectEdit(marked: string, edit: (text: string) => string | undefined) {
  const after = marked.replace(/[«»]/g, '')
  expect(edit(marked.replace(/«[^»]*»/g, ''))).toBe(after)
  expect(edit(after)).toBe(after)
}

describe('adding a plugin', () => {
  const addPlugin = (text: string) => addCallToArray(text, 'plugins', { name: 'samm', from: 'p' })
  const IMPORT = "«import samm from 'p'\n\n»"

  test.each([
    "import a from 'a' // why\n«import samm from 'p'\n»\nexport default { plugins: [a()«, samm()»] }",
    'import a from "a";\r\n«import samm from "p";\r\n»export default {\r\n\tplugins: [\r\n\t\ta(), // why\r\n«\t\tsamm(),\r\n»\t],\r\n};\r\n',
    `${IMPORT}export default defineConfig({\n    base: 1«,» // a, b\n«    plugins: [samm()]\n»})`,
    `${IMPORT}export default defineConfig({«\n  plugins: [samm()]\n»})`,
    `${IMPORT}export default { plugins: [\n«  samm()\n»  // none\n] }`,
    `${IMPORT}export default { plugins: [(a as Plugin)«, samm()»].filter(Boolean) } satisfies C`,
    `${IMPORT}export default defineConfig(({ mode }) => ({ ...base, 'plugins': [«samm()»] }))`,
    `${IMPORT}export default async function () { const a = 1; return { a«, plugins: [samm()]» } }`,
    `${IMPORT}export default [{ input: 1«, plugins: [samm()]» }, { plugins: [«samm()»] }]`,
    `// @ts-check\n${IMPORT}/** @type {C} */\nconst config = { plugins: [«samm()»] }\nexport default config`,
    "'use strict'\n«const samm = require('p')\n»module.exports = { plugins: [«samm()»] }",
    `// import samm from 'p'\n${IMPORT}export default { plugins: [«samm()»] }`,
  ])('%j', (marked) => expectEdit(marked, addPlugin))

  test.each([
    'export default {',
    'export default { ...base }',
    'export default { plugins: [], ...base }',
    'export default { plugins: isDev ? [] : [a()] }',
    'export default makeConfig({ plugins: [] })',
    'export default () => { if (a) return {}; return { plugins: [] } }',
    'const c = {}; export default () => { const c = other(); return c }',
    'const config = { plugins: [] }; config.plugins = [a()]; export default config',
    'const samm = 1; export default {}',
    "export { default } from './shared.js'",
  ])('is not sure of %j', (text) => expect(addPlugin(text)).toBeUndefined())
})

test('a wrapper goes around the whole export', () => {
  expectEdit(
    "import x from 'x';\n«import w from 'w';\n»export default «w(»x({ a: 1 })«)»;",
    (text) => wrapExport(text, { name: 'w', from: 'w' }),
  )
})

test("a key is added, and the user's own value stays", () => {
  const addResolver = (text: string) => addString(text, 'resolver', 'r')
  const marked =
    "const { config: ts } = read()\nconst config: C = { a: 1«, resolver: 'r'» }\nexport default config"
  expectEdit(marked, addResolver)
  expect(addResolver("module.exports = { resolver: './mine.js' }")).toBeUndefined()
})

describe('adding to JSON', () => {
  const add = (text: string) => addJson(text, ['a', 'b'], ['c'])

  test.each([
    '/* x */\n{\n\t"a": {\n\t\t"t": ["u"]«,» // why\n«\t\t"b": ["c"]\n»\t}\n}',
    '{\r\n    "x": 1,\r\n«    "a": {\r\n        "b": ["c"]\r\n    },\r\n»}',
    '{ "x": 1«, "a": { "b": ["c"] }» }',
    '{\n  "a": {«\n    "b": ["c"]\n  »}\n}',
  ])('%j', (marked) => expectEdit(marked, add))

  test.each(['', '{', '[]', '{ "a": 1 }', '{ "a": { "b": ["mine"] } }'])(
    'is not sure of %j',
    (text) => expect(add(text)).toBeUndefined(),
  )
})

const PRELOAD = 'preload = ["unplugin-samm/bun"]\n'

test.each([
  `«${PRELOAD}\n[test]\n${PRELOAD}\n[serve.static]\nplugins = ["unplugin-samm/bun"]\n»`,
  `«${PRELOAD}»[serve.static]\nplugins = [«"unplugin-samm/bun"»]\n\n[test] # mine\npreload = [«"unplugin-samm/bun", »"./a.ts"]\n`,
])('bunfig.toml: %j', (marked) => expectEdit(marked, addBunPlugin.edit))
