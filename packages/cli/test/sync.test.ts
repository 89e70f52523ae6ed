import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  repository,
  sammc,
  tempProject,
  writeFiles,
} from '../../../scripts/test-support/project.ts'
import { catalogue } from '../../compiler/test/declarations/support.ts'
import { aspect, model } from '../../compiler/test/support.ts'

const PUMP = 'com.example.a/1.0.0/Pump'

test('the exit code follows the check, and the imports', () => {
  const root = tempProject({ ...model(PUMP), 'app.ts': `import 'aspect:Pump'` })
  const result = (status: number, text: string) => ({
    status,
    stdout: '',
    stderr: expect.stringContaining(text),
  })
  expect(sammc(['sync', '--check'], root)).toEqual(result(1, '1 file out of date'))
  expect(sammc(['sync'], root)).toEqual(result(0, '1 file written'))
  expect(sammc(['sync', '--check'], root)).toEqual(result(0, 'up to date'))
  writeFiles(root, { 'app.ts': `import 'aspect:Pmup'` })
  expect(sammc(['sync'], root)).toEqual(result(1, 'app.ts:1:9 error ERR_UNKNOWN_ASPECT'))
})

test('--watch follows a new type-only import and a model, among many models', async () => {
  const root = tempProject({
    ...catalogue,
    ...model(PUMP),
    'samm.config.json': '{ "modules": ".samm" }',
  })
  const child = spawn(process.execPath, [join(repository, 'bin/sammc.js'), 'sync', '--watch'], {
    cwd: root,
    stdio: 'ignore',
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  const holds = (path: string, text: string) =>
    vi.waitFor(() => expect(readFileSync(join(root, path), 'utf8')).toContain(text), {
      timeout: 60_000,
      interval: 25,
    })

  await holds('aspects.d.ts', `declare module 'aspect:Pump' {}`)
  writeFiles(root, { 'src/new/app.ts': `import type Pump from 'aspect:Pump'` })
  await holds('aspects.d.ts', 'label: string')
  writeFiles(root, model(PUMP, aspect('Pump', 'renamed')))
  await holds('aspects.d.ts', 'renamed: string')
  await holds(`.samm/${PUMP}/validator.cjs`, 'renamed')
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})
