import { randomBytes } from 'node:crypto'
import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tryRead, withSlashes } from '@samm/compiler/disk.ts'
import { parseSource } from '@samm/published/sources/source.ts'
import JSZip from 'jszip'
import { describe, expect, test, vi } from 'vitest'
import { App, messagesOf, rulesOf } from './support/app.ts'
import { Hub, REPOSITORIES, serve } from './support/hub.ts'
import { aspect, BATCH, CATENA_X, ID, version, type Files } from './support/models.ts'

const TOKEN = 's3cret-t0ken'
const withLogin = (url: string, password: string) => url.replace('//', `//me:${password}@`)
const noise = (size: number) => randomBytes(size).toString('hex')
const canLink = process.platform !== 'win32'

function zipOf(files: Files, zip = new JSZip()) {
  for (const [path, content] of Object.entries(files)) zip.file(`models-main/${path}`, content)
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE', platform: 'UNIX' })
}

test.each([
  'catenax',
  '--upload-pack=x',
  'ext::x',
  'github:-x/y',
  'github:a/b;c',
  'ssh://-x/y',
  'catena-x#--depth=1',
  'catena-x#main:../..',
  'https://example.com/a.zip#main',
])('%s is no source', (text) => {
  expect(() => parseSource(text, process.cwd())).toThrow('is no source of models')
})

describe('a git repository', () => {
  test('is read at a branch, a tag or a commit', async () => {
    const hub = new Hub()
    const commit = hub.publish()
    hub.git(['tag', '--annotate', '--message=One', 'v1'])
    hub.git(['branch', 'release/one'])
    hub.publish({ 'README.md': 'Later' })
    for (const ref of ['v1', 'release/one', commit, commit.slice(0, 8)]) {
      const app = new App()
      await app.add('Batch', `github:${REPOSITORIES.catenaX}#${ref}`)
      expect(app.lock[BATCH].commit).toBe(commit)
    }
    expect(rulesOf(await new App().add('Batch', 'catena-x#v2'))).toEqual(['unknown-ref'])
    expect(rulesOf(await new App().add('Batch', 'idta'))).toEqual(['unreachable-source'])
  })

  test('on this machine is named by a URL, or by a path that the lock keeps relative', async () => {
    const hub = new Hub()
    hub.publish()
    const folder = join(hub.folder, REPOSITORIES.catenaX, '.git')
    const app = new App()
    expect((await app.add('Part', `git+${pathToFileURL(folder).href}`)).ok).toBe(true)
    await app.add('Batch', folder)
    expect(app.lock[BATCH].source).toBe(`git+file:${withSlashes(relative(app.root, folder))}`)
  })

  test('sends neither its history nor its artifacts, and a commit only once', async () => {
    const hub = new Hub()
    hub.publish({ ...CATENA_X, 'old.ttl': noise(100_000) })
    hub.publish({ 'old.ttl': '', [`${BATCH}/gen/Batch.html`]: noise(100_000) })
    await hub.serve()
    const app = new App()
    const onProgress = vi.fn()
    expect((await app.add('Batch', 'catena-x', { onProgress })).ok).toBe(true)
    expect(onProgress).toHaveBeenCalledWith('Fetching catena-x')
    expect(hub.sent).toBeLessThan(20_000)
    hub.sent = 0
    expect((await app.add('Part')).ok).toBe(true)
    expect(hub.sent).toBeLessThan(1500)
  })

  test('is read from a server that cannot filter, and from plain files over HTTP', async () => {
    const hub = new Hub()
    const commit = hub.publish()
    hub.publish({ 'README.md': 'Later' })
    hub.git(['config', '--global', 'uploadpack.allowFilter', 'false'])
    hub.git(['update-server-info'])
    const url = await serve(({ url: path = '' }, response) => {
      const file = tryRead(join(hub.folder, path.replace(/\?.*/, '')))
      response.writeHead(file ? 200 : 404).end(file)
    })
    for (const source of ['catena-x', `${url}/${REPOSITORIES.catenaX}/.git`]) {
      const app = new App()
      expect(messagesOf(await app.add('Batch', `${source}#${commit}`))).toEqual([])
      expect(app.lock[BATCH].commit).toBe(commit)
    }
  })

  test('gets the token of its URL, which reaches neither the lock nor a message', async () => {
    const hub = new Hub()
    hub.publish()
    const url = `${await hub.serve(`me:${TOKEN}`)}/${REPOSITORIES.catenaX}`
    const app = new App()
    const refused = await app.add('Batch', withLogin(url, `${TOKEN}-old`))
    const added = await app.add('Batch', withLogin(url, TOKEN))
    expect([refused, added].map(rulesOf)).toEqual([
      ['unreachable-source'],
      ['credentials-left-out'],
    ])
    expect(app.lock[BATCH].source).toBe(url)
    expect(JSON.stringify([refused, added.diagnostics, app.files()])).not.toContain(TOKEN)

    // From here on, git's own credential helper has the token.
    const helper = `!printf 'username=me\\npassword=${TOKEN}\\n' #`
    hub.git(['config', '--global', 'credential.helper', helper])
    const clone = new App({ 'samm.lock.json': app.read('samm.lock.json') })
    expect((await clone.restore()).unwrap().restored).toBe(2)
  })

  test('is given up past the limit', async () => {
    new Hub().publish({ ...CATENA_X, 'Large.ttl': noise(100_000) })
    const result = await new App().add('Batch', 'catena-x', { limit: 50_000 })
    expect(rulesOf(result)).toEqual(['source-too-large'])
  })

  test("leaves the user's repository alone when a hook runs the command", async () => {
    const hub = new Hub()
    hub.publish()
    const own = new App()
    vi.stubEnv('GIT_DIR', own.root)
    vi.stubEnv('GIT_OBJECT_DIRECTORY', own.root)
    expect((await new App().add('Batch', 'catena-x')).ok).toBe(true)
    expect(Object.keys(own.files())).toEqual(['package.json'])
  })

  test('needs git', async () => {
    const hub = new Hub()
    vi.stubEnv('PATH', hub.folder)
    expect(messagesOf(await new App().add('Batch', 'catena-x'))).toEqual([
      'The source catena-x cannot be fetched: git is not installed, or not on the PATH.',
    ])
  })
})

test.runIf(canLink)('a link is followed in neither a repository nor a folder', async () => {
  const hub = new Hub()
  hub.publish()
  const outside = new App(version(ID, { More: aspect('More') }))
  const folder = join(hub.folder, REPOSITORIES.catenaX)
  symlinkSync(join(outside.root, ID, 'More.ttl'), join(folder, ID, 'More.ttl'))
  hub.publish({})
  for (const source of ['catena-x', folder])
    expect(rulesOf(await new App().add('Batch', source))).toEqual(['unsafe-path'])
})

describe('a zip', () => {
  test('is read from a path, and from a URL behind a redirect and a login', async () => {
    const zip = await zipOf(CATENA_X)
    const url = await serve(({ url: path, headers }, response) => {
      if (headers.authorization !== `Basic ${btoa(`me:${TOKEN}`)}`) response.writeHead(403).end()
      else if (path === '/archive') response.end(zip)
      else response.writeHead(302, { location: '/archive' }).end()
    })
    const [local, remote] = [new App({ 'vendor/all.zip': zip }), new App()]
    await local.add('Part', join(local.root, 'vendor/all.zip'))
    const from = `${withLogin(url, TOKEN)}/all.zip?key=${TOKEN}`
    await remote.add('Part', from)
    expect(remote.files('aspect-models')).toEqual(local.files('aspect-models'))
    expect([local.lock[ID].source, remote.lock[ID].source]).toEqual([
      './vendor/all.zip',
      `${url}/all.zip`,
    ])
    remote.delete('aspect-models')
    expect(messagesOf(await remote.restore())).toEqual([expect.stringContaining('status 403')])
    expect((await remote.restore(from)).unwrap().restored).toBe(3)
  })

  const LINK = { unixPermissions: 0o120777 }
  test.each([
    ['is a page', async () => '<html>', 'unreachable-source'],
    ['is too long', async () => noise(50_000), 'source-too-large'],
    ['is too large unpacked', () => zipOf({ 'A.ttl': ' '.repeat(100_000) }), 'source-too-large'],
    ['has a path that leaves it', () => zipOf({ '../../A.ttl': '' }), 'unsafe-path'],
    [
      'has a link',
      () => zipOf(CATENA_X, new JSZip().file(`models-main/${ID}/B.ttl`, '../B.ttl', LINK)),
      'unsafe-path',
    ],
  ])('is refused if it %s', async (_, makeBody, rule) => {
    const body = await makeBody()
    // Without a stated length, the bytes must be counted as they come.
    const url = await serve((_request, response) => response.write(body, () => response.end()))
    expect(rulesOf(await new App().add('Batch', `${url}/a.zip`, { limit: 50_000 }))).toEqual([rule])
  })

  test('gets an error if its server hangs up', async () => {
    const url = await serve((request) => request.destroy())
    expect(rulesOf(await new App().add('Batch', `${url}/a.zip`))).toEqual(['unreachable-source'])
  })
})
