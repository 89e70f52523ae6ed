import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repository, tempProject } from '../../../scripts/test-support/project.ts'
import { App } from './support/app.ts'
import { Hub, REPOSITORIES, serve } from './support/hub.ts'
import {
  aspect,
  BATCH,
  CATENA_X,
  ID,
  idProperty,
  modelText,
  PART,
  property,
  urnOf,
  version,
} from './support/models.ts'

test('add, outdated, check and remove, from an empty folder', async () => {
  new Hub().publish()
  const app = new App()
  expect((await app.sammc('add')).stderr).toContain('There is no samm.lock.json yet.')
  const added = await app.sammc('add Part@1.0.0 --from catena-x')
  expect(added).toMatchObject({ status: 0, stdout: "import Part from 'aspect:Part'\n" })
  expect(added.stderr).toContain('Added com.example.shared.id@1.0.0 from catena-x (CC-BY-4.0)\n')
  expect(app.read('aspects.d.ts')).toContain('aspect:Part')

  expect((await app.sammc('outdated')).stdout.split('\n')).toEqual([
    'com.example.part@1.0.0 (deprecated) from catena-x',
    '  2.0.0 (release): Part breaks producers and consumers (major)',
    '  10.0.0 (draft): Part breaks consumers (major)',
    '',
  ])
  app.delete('aspect-models')
  expect((await app.sammc('build')).stderr).toContain('Run "sammc add" to restore')
  expect((await app.sammc('add --check')).status).toBe(1)
  expect((await app.sammc('add')).stderr).toBe('Restored 2 of 2 added files.\n')
  expect((await app.sammc('remove Part')).status).toBe(0)
  expect(app.files('aspect-models')).toEqual({})
  expect(app.read('aspects.d.ts')).not.toContain('aspect:Part')
})

test('added models are dependencies: not rewritten, and their faults only counted', async () => {
  const faulty = `${aspect('Old', ':on')}
    :on a samm:Property ; samm:characteristic samm-c:Boolean ; samm:exampleValue "yes" .`
  const text = modelText('com.example.old/1.0.0', faulty).replaceAll('2.2.0', '2.0.0')
  const path = 'aspect-models/com.example.old/1.0.0/Old.ttl'
  const app = new App()
  await app.add('Old', tempProject({ 'Old.ttl': text }))
  expect((await app.sammc('migrate')).stderr).toContain('Skipped 1 file of added models')
  expect((await app.sammc(`format ${path}`)).stderr).toContain('Skipped 1 file of added models')
  expect((await app.sammc(`aspect ${path} prettyprint -w`)).stderr).toContain('is an added model')
  expect(app.read(path)).toBe(text)
  expect((await app.sammc('build')).stderr).toMatch(/^1 warning in added models\. .*Old\.ttl\n/)
})

// On Windows, one process cannot send another a signal that it can catch.
test.skipIf(process.platform === 'win32')(
  'Ctrl+C during a fetch leaves nothing behind',
  async () => {
    new Hub()
    const [app, temporary] = [new App(), tempProject()]
    const listFetches = () => readdirSync(temporary).filter((name) => name.startsWith('samm-git-'))
    let during: string[] = []
    const url = await serve(() => {
      during = listFetches()
      child.kill('SIGINT')
    })
    const args = [join(repository, 'bin/sammc.js'), 'add', 'Part', '--from', `${url}/models.git`]
    const env = { ...process.env, TMPDIR: temporary }
    const child = spawn(process.execPath, args, { cwd: app.root, env, stdio: 'ignore' })
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
    expect(during).toHaveLength(1)
    expect(listFetches()).toEqual([])
    expect(Object.keys(app.files())).toEqual(['package.json'])
  },
)

describe("ESMF's ways to GitHub", () => {
  const github = `-gh ${REPOSITORIES.catenaX}`
  const keysOf = ({ stdout }: { stdout: string }) => Object.keys(JSON.parse(stdout))

  test('--github finds a URN, and what a file refers to, with a token', async () => {
    const hub = new Hub()
    hub.publish()
    await hub.serve('x-access-token:s3cret')
    const own = modelText('com.example.own/1.0.0', aspect('Own', idProperty))
    const app = new App({ 'Own.ttl': own })
    const sample = await app.sammc(`aspect ${urnOf(PART, 'Part')} to json ${github} -gt s3cret`)
    expect(keysOf(sample)).toEqual(['site'])
    expect((await app.sammc(`aspect Own.ttl validate ${github} -ghtoken s3cret`)).status).toBe(0)
    const refused = await app.sammc(`aspect ${urnOf(PART)} validate ${github} -gt s3cret-old`)
    expect(refused).toMatchObject({ status: 1, stdout: expect.stringContaining('ERR_SOURCE') })
    expect(JSON.stringify(refused)).not.toContain('s3cret')
    expect(Object.keys(app.files())).toEqual(['Own.ttl', 'package.json'])
  })

  test('a tag, a directory and a URL choose among the models of a repository', async () => {
    const hub = new Hub()
    const other = {
      ...version(BATCH, { Batch: aspect('Batch', `<${urnOf(ID, 'lot')}>`) }),
      ...version(ID, { Id: property('lot') }),
    }
    const moved = Object.entries(other).map(([path, text]) => [`next/${path}`, text])
    hub.publish({ ...CATENA_X, ...Object.fromEntries(moved) })
    hub.git(['tag', 'release/1'])
    hub.git(['rm', '-r', 'next'])
    hub.publish({})
    const app = new App()
    const call = `aspect ${urnOf(BATCH, 'Batch')} to json ${github} -ght release/1 -ghd next`
    expect(keysOf(await app.sammc(call))).toEqual(['lot'])
    const url = `https://github.com/${REPOSITORIES.catenaX}/blob/release/1/next/${BATCH}/Batch.ttl`
    expect(keysOf(await app.sammc(`aspect ${url}#L3 to json`))).toEqual(['lot'])
  })
})
