import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject } from '../../../scripts/test-support/project.ts'
import { Bridge } from '../src/bridge.ts'

test('a watched path is known in any case, as Windows and macOS may report it', async () => {
  const root = tempProject({ 'samm.config.json': '{ "models": "Models" }' })
  const bridge = new Bridge(undefined, { root })
  await bridge.ready()

  expect(bridge.watches(join(root, 'models/Car.ttl'))).toBe(true)
  expect(bridge.watches(join(root.toUpperCase(), 'samm.config.json'))).toBe(true)
  expect(bridge.watches(join(root, 'models-old/Car.ttl'))).toBe(false)
})
