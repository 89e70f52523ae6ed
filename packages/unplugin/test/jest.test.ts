// Jest itself runs in scripts/check-frameworks.js. These tests call the resolver as it does.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { node } from './support/bundlers.ts'
import { aspect, faulty, pathOf, plate } from './support/fleet.ts'

const CAR = { ...aspect('Car', 'speed'), ...plate('A1') }

const START = `const fs = require('node:fs')
const resolver = require('unplugin-samm/jest')
const rootDir = __dirname + '/src'
const resolve = (path) => resolver(path, { rootDir, defaultResolver: (path) => 'default ' + path })
`

test('the resolver writes the declarations first, and leads to modules or their faults', async () => {
  const project = tempProject({
    ...CAR,
    ...faulty('Wreck'),
    'main.cjs': `${START}
console.log(resolve('./other'), fs.existsSync('aspects.d.ts'))
console.log(require(resolve('aspect:Car/sample')).default.plate)
require(resolve('aspect:Wreck'))`,
  })
  const { stdout, stderr } = await node(['main.cjs'], project)
  expect(stdout).toBe('default ./other true\nA1\n')
  expect(stderr).toContain(`${pathOf('Wreck')}:3:`)
})

test('in watch mode, a file that Jest has resolved follows its model', async () => {
  const project = tempProject({
    ...CAR,
    'main.cjs': `${START}
const file = resolve('aspect:Car/sample')
const model = '${pathOf('Car')}'
fs.writeFileSync(model, fs.readFileSync(model, 'utf8').replaceAll('speed', 'colour'))
setInterval(() => fs.readFileSync(file, 'utf8').includes('colour') && process.exit(), 20)
setTimeout(() => process.exit(1), 60_000)`,
  })
  expect(await node(['main.cjs', '--watchAll'], project)).toMatchObject({ code: 0 })
  expect(readFileSync(join(project, 'aspects.d.ts'), 'utf8')).toContain('colour')
})
