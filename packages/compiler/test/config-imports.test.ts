// These run the built package in plain Node, whose cache of modules is what could go stale.
import { spawn, spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { repository, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { scanModule } from '../src/config/scan.ts'
import { model } from './support.ts'

const A = 'com.example.a/1.0.0/Alpha'

/** Its emitter writes `word`, which `head` has to define. */
const configWith = (head: string) => `import { defineEmitter, stemOf } from 'unplugin-samm'
${head}
const emit = (aspect) => ({ files: [{ path: stemOf(aspect) + '.txt', content: word }] })
export default { emitters: [defineEmitter({ name: 'word', emit })], emit: { word: true }, dts: false }`

const exporting = (word: string) => `export const word = '${word}'`

const cases = {
  'a TypeScript file': [`import { word } from './word'`, 'word.ts', exporting],
  'a module behind another': [`import { word } from './between.js'`, 'word.js', exporting],
  'a module in a cycle': [`import { word } from './cycle.js'`, 'word.js', exporting],
  'a dynamic import': [`const { word } = await import('./word.mjs')`, 'word.mjs', exporting],
  CommonJS: [
    `const word = require('./word.cjs')`,
    'word.cjs',
    (word) => `module.exports = '${word}'`,
  ],
  'imported CommonJS': [
    `import word from './word.cjs'`,
    'word.cjs',
    (word) => `module.exports = '${word}'`,
  ],
  'CommonJS behind imported CommonJS': [
    `import words from './between.cjs'\nconst { word } = words`,
    'word.cjs',
    (word) => `module.exports = () => '${word}'`,
  ],
  JSON: [`import { word } from './word.json'`, 'word.json', (word) => JSON.stringify({ word })],
  'a package': [`import { word } from 'words'`, 'node_modules/words/word.js', exporting],
  'a file that it reads': [
    `import { readFileSync } from 'node:fs'\nconst word = readFileSync(new URL('word.txt', import.meta.url), 'utf8')`,
    'word.txt',
    (word) => word,
  ],
} satisfies Record<string, [string, string, (word: string) => string]>

const HELPERS = {
  'between.js': `export * from './word.js'`,
  'between.cjs': `exports.word = require('./word.cjs')()`,
  'cycle.js': `export { word } from './back.js'`,
  'back.js': `import './cycle.js'\nexport { word } from './word.js'`,
  'node_modules/words/package.json': '{ "type": "module", "exports": "./index.js" }',
  'node_modules/words/index.js': `export { word } from './word.js'`,
}

const BUILD_AFTER_EACH_EDIT = `
import { readFileSync, writeFileSync } from 'node:fs'
import { build } from 'unplugin-samm'
for (const [root, path, content] of JSON.parse(process.argv[1])) {
  writeFileSync(root + '/' + path, content)
  const { aspects } = (await build({}, { root })).unwrap()
  console.log(aspects[0].state, readFileSync(root + '/aspects/${A}.txt', 'utf8'))
}`

/** Builds after each edit, all in one process. */
function buildAfter(edits: string[][], env = {}) {
  const args = ['--input-type=module', '--eval', BUILD_AFTER_EACH_EDIT, JSON.stringify(edits)]
  const options = { cwd: edits[0][0], env: { ...process.env, ...env }, encoding: 'utf8' } as const
  const { stdout, stderr } = spawnSync(process.execPath, args, options)
  expect(stderr).toBe('')
  return stdout.trim().split('\n')
}

test('an edit to whatever the configuration imports is noticed, in one process and the next', () => {
  const projects = Object.entries(cases).map(([name, [head, path, contentOf]]) => {
    const root = tempProject({ ...model(A), ...HELPERS, 'samm.config.ts': configWith(head) })
    return { name, edit: (word: string) => [root, path, contentOf(word)] }
  })
  const buildAll = (words: string[]) => buildAfter(projects.flatMap(({ edit }) => words.map(edit)))
  const first = buildAll(['one', 'two', 'one'])
  const second = buildAll(['two', 'three'])
  for (const { name } of projects) {
    const again = name === 'a file that it reads' ? 'built' : 'cached'
    expect([...first.splice(0, 3), ...second.splice(0, 2)], name).toEqual([
      'built one',
      'built two',
      `${again} one`,
      `${again} two`,
      'built three',
    ])
  }
})

test('a variable of the environment is part of the key', () => {
  const root = tempProject({
    ...model(A),
    'samm.config.js': configWith('const word = process.env.WORD'),
  })
  const results = ['one', 'two'].flatMap((WORD) => buildAfter([[root, 'other', '']], { WORD }))
  expect(results).toEqual(['built one', 'built two'])
})

test.each([
  ['latin1', '', ['legacy-encoding']],
  ['utf16le', '\uFEFF', []],
] as const)('an imported module in %s is decoded as a model is', (encoding, mark, rules) => {
  const config = configWith(`import { word } from './between.js'`)
  const root = tempProject({ ...model(A), ...HELPERS, 'samm.config.js': config })
  writeFileSync(join(root, 'word.js'), mark + exporting('Größe'), encoding)
  const args = [join(repository, 'bin/sammc.js'), 'build']
  const { stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
  expect(stderr.match(/(?<=^word\.js.*\[)[a-z-]+/gm) ?? []).toEqual(rules)
  expect(readFileSync(join(root, `aspects/${A}.txt`), 'utf8')).toBe('Größe')
})

test('watch mode follows an import that is missing, made, broken and mended', async () => {
  const config = configWith(`import { word } from './lib/word.js'`)
  const root = tempProject({ ...model(A), 'samm.config.js': config })
  const args = [join(repository, 'bin/sammc.js'), 'build', '--watch', '--emit', 'word']
  const child = spawn(process.execPath, args, { cwd: root })
  onTestFinished(() => void child.kill())
  let log = ''
  child.stderr.on('data', (chunk) => (log += chunk))
  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 })
  const output = () => readFileSync(join(root, `aspects/${A}.txt`), 'utf8')

  await until(() => expect(log).toContain('Watching'))
  writeFiles(root, { 'lib/word.js': exporting('one') })
  await until(() => expect(output()).toBe('one'))
  writeFiles(root, { 'lib/word.js': '\nexport const = 1' })
  await until(() => expect(log).toMatch(/word\.js:2:\d+/))
  writeFiles(root, { 'lib/word.js': exporting('two') })
  await until(() => expect(output()).toBe('two'))
})

test('only real imports count', () => {
  const { imports, readsMore } = scanModule(`
    // import './comment.js'
    import type { A } from './type.js'
    const code = \`import { z } from 'generated'\`, quote = /['\`]/, list = Array.from('abc')
    export * from './real.js'`)
  expect([imports, readsMore]).toEqual([[{ specifier: './real.js', isRequire: false }], false])
  expect(scanModule('await import(`./${name}.js`)').readsMore).toBe(true)
})
