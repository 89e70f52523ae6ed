import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { model } from '../../compiler/test/support.ts'

const PUMP = 'com.example.a/1.0.0/Pump'

/** Edits the model, and ends once its types have followed. */
const SERVER = `import { readFileSync, writeFileSync } from 'node:fs'
const types = () => readFileSync('aspects.d.ts', 'utf8')
console.log(types().includes('label'), process.argv[2])
const path = 'aspect-models/${PUMP}.ttl'
writeFileSync(path, readFileSync(path, 'utf8').replaceAll('label', 'renamed'))
setInterval(() => types().includes('renamed') && process.exit(), 20)
`

const beside = (root: string, ...call: string[]) => sammc(['sync', '--watch', '--', ...call], root)

test('sync --watch runs a program after the first sync, and ends with it', () => {
  const root = tempProject({ ...model(PUMP), 'server.js': SERVER })
  expect(beside(root, 'node', 'server.js', '--help')).toMatchObject({
    status: 0,
    stdout: 'true --help\n',
  })
  expect(beside(root, 'node', '-e', 'process.exit(3)').status).toBe(1)
})

test('the program does not start if the first sync fails', () => {
  const root = tempProject({ ...model(PUMP), 'main.ts': "import 'aspect:Gone'" })
  expect(beside(root, 'node', '-p', '1')).toMatchObject({ status: 1, stdout: '' })
})
