import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'

const submodel = (idShort: string, kind: string) => ({
  modelType: 'Submodel',
  idShort,
  kind,
  id: `https://example.com/${idShort}`,
  submodelElements: [
    { modelType: 'Property', idShort: 'Serial', valueType: 'xs:string', category: 'CONSTANT' },
  ],
})
const shell = {
  'plant.dat': JSON.stringify({
    submodels: [submodel('Pump', 'Template'), submodel('Valve', 'Instance')],
  }),
}
const [PUMP, VALVE] = ['com.example.pump/1.0.0/Pump.ttl', 'com.example.valve/1.0.0/Valve.ttl']

test('list numbers the submodels', () => {
  expect(sammc(['aas', 'plant.dat', 'list'], tempProject(shell))).toEqual({
    status: 0,
    stdout: ' 1: Pump\n 2: Valve (instance)\n',
    stderr: '',
  })
})

test('to aspect writes the chosen models, which build', () => {
  const folder = tempProject(shell)
  expect(
    sammc(['aas', 'plant.dat', 'to', 'aspect', '-d', 'models', '-s', '2'], folder),
  ).toMatchObject({
    status: 0,
    stdout: `${join('models', VALVE)}\n`,
    stderr: expect.stringContaining('"category" is left out. At Valve/Serial.'),
  })
  expect(existsSync(join(folder, 'models', PUMP))).toBe(false)
  expect(sammc(['build', 'models', '--emit', 'schema', '--no-cache'], folder).status).toBe(0)
})

test('a model that exists is kept, unless --force is given', () => {
  const folder = tempProject({ ...shell, [VALVE]: '# mine' })
  const run = (...flags: string[]) => sammc(['aas', 'plant.dat', 'to', 'aspect', ...flags], folder)
  expect(run()).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('--force') })
  expect([readFileSync(join(folder, VALVE), 'utf8'), existsSync(join(folder, PUMP))]).toEqual([
    '# mine',
    false,
  ])
  expect(run('--force').status).toBe(0)
  expect(readFileSync(join(folder, VALVE), 'utf8')).toContain(':Valve a samm:Aspect')
  expect(run().status).toBe(0)
})

test.each([
  [['missing.aasx', 'list'], 1, 'does not exist'],
  [['plant.dat', 'to', 'aspect', '-s', '3'], 2, '1: Pump, 2: Valve'],
  [['plant.dat', 'to', 'json'], 2, '"to aspect"'],
])('sammc aas %j fails', (args, status, message) => {
  expect(sammc(['aas', ...args], tempProject(shell))).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  })
})
