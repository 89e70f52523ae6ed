import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempProject, writeFiles } from '../../../scripts/test-support/project.ts'
import { build, configOf, runBundle } from './support/bundlers.ts'
import { LONG } from './support/changes.ts'
import { aspect, plate } from './support/fleet.ts'

const APP = `import sample from 'aspect:Car/sample'\nconsole.log(JSON.stringify(Object.values(sample).join(' ')))`

const CACHES = {
  webpack: (folder: string) => ({ type: 'filesystem', cacheDirectory: folder }),
  rspack: (folder: string) => ({
    type: 'persistent',
    storage: { type: 'filesystem', directory: folder },
  }),
}

test.each(['webpack', 'rspack'] as const)(
  'the persistent cache of %s never serves a stale module',
  LONG,
  async (bundler) => {
    const elsewhere = (folder: string, key: string) => ({
      [`${folder}/Car.ttl`]: Object.values(aspect('Car', key, { hasPlate: false }))[0]!,
    })
    const project = tempProject({
      ...configOf(bundler, { emit: { schema: true }, dts: false }),
      'src/main.js': APP,
      ...aspect('Car', 'speed'),
      ...plate('A1'),
      ...elsewhere('second', 'colour'),
      ...elsewhere('third', 'doors'),
      ...elsewhere('fourth', 'roof'),
    })
    const after = async (files: Record<string, string>) => {
      writeFiles(project, files)
      rmSync(join(project, 'dist'), { recursive: true, force: true })
      expect(
        await build(bundler, project, { cache: CACHES[bundler](join(project, 'cache')) }),
      ).toEqual({ errors: [], warnings: [] })
      return runBundle(project)
    }

    expect(await after({})).toBe('speed A1')
    expect(readdirSync(join(project, 'cache'))).not.toEqual([])
    expect(await after({})).toBe('speed A1')
    expect(readdirSync(join(project, 'dist/aspects/com.example.fleet/1.0.0'))).toEqual([
      'Car.schema.json',
    ])

    expect(await after(plate('B2'))).toBe('speed B2')
    expect(await after(aspect('Car', 'range', { version: '2.0.0' }))).toBe('range B2')
    expect(await after({ 'samm.config.json': '{ "models": ["second"] }' })).toBe('colour')
    expect(await after({ 'samm.config.json': '{ "models": ["third"] }' })).toBe('doors')
    expect(await after(configOf(bundler, { models: ['fourth'], dts: false }))).toBe('roof')
  },
)
