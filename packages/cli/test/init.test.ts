import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { filesIn, model } from '../../compiler/test/support.ts'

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

const VITE_APP = {
  'package.json': '{\n  "scripts": { "build": "tsc && vite build" }\n}\n',
  'vite.config.js': '// Mine\nexport default { plugins: [] }\n',
}

test('without --write it prints the lines, and changes no file of the user', () => {
  const root = tempProject(VITE_APP)
  expect(sammc(['init'], root).stdout).toContain('"build": "sammc sync && tsc && vite build"')
  for (const [file, text] of Object.entries(VITE_APP))
    expect(readFileSync(join(root, file), 'utf8')).toBe(text)
})

test('--write shows what it changed, and changes nothing the second time', () => {
  const root = tempProject(VITE_APP)
  expect(sammc(['init', '--write'], root)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('+export default { plugins: [samm()] }'),
  })
  const edited = readFileSync(join(root, 'vite.config.js'), 'utf8')
  expect(edited).toMatch(/^\/\/ Mine\nimport samm/)
  const again = sammc(['init', '--write'], root)
  expect(again.stdout + again.stderr).not.toMatch(/Wrote|^\+|by hand/m)
  expect(readFileSync(join(root, 'vite.config.js'), 'utf8')).toBe(edited)
})

test('--write turns on real files in the configuration that is there', () => {
  const root = tempProject({
    'package.json': '{ "dependencies": { "@angular/core": "22" } }',
    'samm.config.json': '{ "strict": true }',
    'tsconfig.json': '{}',
  })
  expect(sammc(['init', '--write'], root).status).toBe(0)
  const config = readFileSync(join(root, 'samm.config.json'), 'utf8')
  expect(config).toBe('{ "strict": true, "modules": ".samm" }')
  expect(filesIn(join(root, '.samm'))).toContain('Thermostat.js')
})
