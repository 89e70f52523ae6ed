import { spawnSync } from 'node:child_process'
import { closeSync, existsSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { model } from '../../compiler/test/support.ts'

const PUMP = 'com.example.a/1.0.0/Pump'

test.skipIf(!existsSync('/dev/full'))('a full disk under standard output gives one line', () => {
  const full = openSync('/dev/full', 'w')
  const args = [
    join(repository, 'bin/sammc.js'),
    'aspect',
    `aspect-models/${PUMP}.ttl`,
    'to',
    'json',
  ]
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd: tempProject(model(PUMP)),
    stdio: ['ignore', full, 'pipe'],
    encoding: 'utf8',
  })
  closeSync(full)
  expect(status).toBe(1)
  expect(stderr).toMatch(/^Standard output cannot be written: .*no space left.*\n$/)
})

test('a message that quotes a file holds no control character', () => {
  const root = tempProject({ ...model(PUMP), 'data.json': '\x1b[2J' })
  const call = ['aspect', `aspect-models/${PUMP}.ttl`, 'to', 'aas', '-a', 'data.json']
  const { status, stderr } = sammc(call, root)
  expect(status).toBe(2)
  expect(stderr).toContain('\uFFFD[2J')
  expect(stderr).not.toContain('\x1b')
})
