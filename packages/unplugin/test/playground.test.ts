import { join } from 'node:path'
import { expect, test } from 'vitest'
import { repository } from '../../../scripts/test-support/project.ts'
import { node } from './support/bundlers.ts'

test('the webpack playground builds through webpack-cli, and runs', async () => {
  const playground = join(repository, 'playground/webpack')
  expect(
    await node(
      ['node_modules/webpack-cli/bin/cli.js', '--no-cache', '--no-optimization-minimize'],
      playground,
    ),
  ).toMatchObject({ code: 0 })
  expect((await node(['dist/main.js'], playground)).stdout).toContain('speed: 48.5 km/h')
})
