import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { filesIn, model } from '../../compiler/test/support.ts'
import { nextSteps } from '../src/init/advice.ts'

test('sets up a project whose example is valid without a warning', () => {
  const root = tempProject({
    'vite.config.ts': '',
    'tsconfig.json': '{ "include": ["src"] }',
    'src/main.ts': '',
  })
  expect(sammc(['init'], root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`import samm from 'unplugin-samm/vite'`),
  })
  expect(readFileSync(join(root, 'src/aspects.d.ts'), 'utf8')).toContain(`'aspect:Thermostat'`)
  expect(sammc(['validate'], root)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'Validated 1 file: all valid.\n',
  })
})

test('keeps the configuration and the models that are there', () => {
  const root = tempProject({
    'samm.config.json': '{ "strict": false }',
    ...model('com.example.a/1.0.0/Pump'),
  })
  expect(sammc(['init'], root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`'aspect:Pump'`),
  })
  expect(readFileSync(join(root, 'samm.config.json'), 'utf8')).toBe('{ "strict": false }')
  expect(filesIn(join(root, 'aspect-models'))).toHaveLength(1)
})

test.each([
  [
    { 'package.json': '{ "devDependencies": { "webpack": "5" } }' },
    `require('unplugin-samm/webpack')`,
  ],
  [
    { 'package.json': '{ "devDependencies": { "@rspack/core": "2" }, "type": "module" }' },
    `import samm from 'unplugin-samm/rspack'`,
  ],
  [
    { 'package.json': '{ "devDependencies": { "vitest": "4" } }', 'rollup.config.mjs': '' },
    'Add the plugin to rollup.config.mjs',
  ],
  [{}, 'node --import unplugin-samm/register'],
])('knows the bundler of %j', (files, line) => {
  expect(nextSteps(tempProject(files), 'Pump')).toContain(line)
})
