import { execFile } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { readZipEntries } from '@samm/core/resolve/zip.ts'
import { packZip } from '@samm/core/write/zip.ts'
import { describe, expect, onTestFinished, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../scripts/test-support/models.ts'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'

const SHARED = 'urn:samm:com.example.shared:1.0.0#'
const TRIP = 'com.example.test/1.0.0/Trip.ttl'
const PEOPLE = 'com.example.shared/1.0.0/People.ttl'
const trip = turtle(`:Trip a samm:Aspect ; samm:properties ( <${SHARED}driver> ) . # Größe\r`)
const people = turtle(':driver a samm:Property ; samm:characteristic samm-c:Text .', {
  namespace: SHARED,
})

function project(files: Record<string, string | Uint8Array>) {
  const folder = tempProject(files)
  return {
    folder,
    run: (call: string) => sammc(['package', ...call.split(' ')], folder),
    read: (path: string) => readFileSync(join(folder, path)),
    has: (path: string) => existsSync(join(folder, path)),
  }
}

const zipOf = (files: Record<string, string>) => packZip(Object.entries(files))

describe('export', () => {
  const files = {
    'models/Trip.ttl': Buffer.from(trip, 'latin1'),
    'models/People.ttl': people,
    'models/More.ttl': turtle(':more a samm:Property ; samm:characteristic samm-c:Text .'),
  }

  test.each([
    ['models/Trip.ttl export', [PEOPLE, TRIP]],
    [`${NAMESPACE} export -mr models`, [PEOPLE, 'com.example.test/1.0.0/More.ttl', TRIP]],
  ])('%s', async (call, names) => {
    const { run, read } = project(files)
    expect(run(`${call} -o out.zip`).status).toBe(0)
    expect((await readZipEntries(read('out.zip'))).map(({ name }) => name)).toEqual(names)
    expect(run('out.zip import -mr new').status).toBe(0)
    expect(read(`new/${TRIP}`)).toEqual(files['models/Trip.ttl'])
  })

  test('a missing dependency is an error at its place', () => {
    const { run, has } = project({ 'Trip.ttl': trip })
    const { status, stderr } = run('Trip.ttl export -o out.zip')
    expect([status, has('out.zip')]).toEqual([1, false])
    expect(stderr).toMatch(/Trip.ttl:2:\d+ error ERR_UNRESOLVED/)
  })

  test('the zip never replaces a model', () => {
    expect(project(files).run('models/Trip.ttl export -o models/More.ttl').status).toBe(2)
  })
})

describe('import', () => {
  test.each(['aspect-models/', 'repository-main/aspect-models/'])(
    'takes only the models in %s',
    async (top) => {
      const zip = await zipOf({
        [top + TRIP]: trip,
        [`${top}com.example.test/1.0.0/gen/Trip.ttl`]: `${trip}# A copy`,
        [`${top}README.md`]: '',
        [`examples/${PEOPLE}`]: people,
      })
      const { run, has } = project({ 'in.zip': zip })
      const { status, stdout } = run('in.zip import -mr models --dry-run')
      expect([status, stdout, has('models')]).toEqual([0, `create  models/${TRIP}\n`, false])
    },
  )

  test('one file in the way stops all, unless it is the same or --force is given', async () => {
    const zip = await zipOf({ [TRIP]: trip, [PEOPLE]: people })
    const { run, read, has } = project({ 'in.zip': zip, [`models/${TRIP}`]: '# Mine' })
    expect(run('in.zip import -mr models').status).toBe(1)
    expect([String(read(`models/${TRIP}`)), has(`models/${PEOPLE}`)]).toEqual(['# Mine', false])
    expect(run('in.zip import -mr models --force').status).toBe(0)
    expect(String(read(`models/${TRIP}`))).toBe(trip)
    expect(run('in.zip import -mr models')).toMatchObject({ status: 0, stdout: '' })
  })

  test.each([
    ['ERR_UNSAFE_PATH', { [TRIP]: trip, '../People.ttl': people }],
    ['ERR_UNSAFE_PATH', { 'a:b.ttl': trip }],
    ['ERR_PACKAGE', { [TRIP]: trip, 'trip.ttl': `${trip}# Another` }],
    ['ERR_PACKAGE', { 'notes.ttl': '<urn:a> <urn:b> <urn:c> .' }],
  ])('%s: nothing is written', async (code, files) => {
    const { run, has } = project({ 'in.zip': await zipOf(files) })
    const { status, stderr } = run('in.zip import -mr models --force')
    expect([status, stderr, has('models')]).toEqual([1, expect.stringContaining(code), false])
  })

  test('a link does not lead a file out of the models folder', async () => {
    const zip = await zipOf({ [TRIP]: trip })
    const { run, has, folder } = project({ 'in.zip': zip, 'models/a': '', 'outside/a': '' })
    symlinkSync(join(folder, 'outside'), join(folder, 'models/com.example.test'), 'junction')
    expect(run('in.zip import -mr models --force').stderr).toContain('ERR_UNSAFE_PATH')
    expect(has('outside/1.0.0')).toBe(false)
  })

  test('takes a URL', async () => {
    const zip = await zipOf({ [TRIP]: trip })
    const server = createServer((_, response) => response.end(zip))
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void server.close())
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/models.zip`
    const { folder, read } = project({})
    const args = [join(repository, 'bin/sammc.js'), 'package', url, 'import', '-mr', 'models']
    await promisify(execFile)(process.execPath, args, { cwd: folder })
    expect(String(read(`models/${TRIP}`))).toBe(trip)
  })
})
