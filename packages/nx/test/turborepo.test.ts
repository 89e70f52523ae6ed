import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { workspace } from './workspace.ts'

test('Turborepo misses, hits and restores, and misses after an edit in the other package', () => {
  const { root, run, changeUnit } = workspace('turborepo', 'turbo')
  expect(run('run', 'samm:validate', 'start')).toMatchObject({
    status: 0,
    log: expect.stringMatching(/charger:samm:build: cache miss[^]*gives 11 kW/),
  })
  rmSync(join(root, 'apps/charger/generated'), { recursive: true })
  expect(run('run', 'start').log).toMatch(/charger:samm:build: cache hit[^]*gives 11 kW/)
  changeUnit('megawatt')
  expect(run('run', 'start').log).toMatch(/charger:samm:build: cache miss[^]*gives 11 MW/)
})
