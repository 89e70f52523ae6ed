import { execFileSync } from 'node:child_process'
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { diffAgainst } from '@samm/compiler/against/compare.ts'
import { loadSettings } from '@samm/compiler/config/settings.ts'
import type { Options } from '@samm/compiler/options.ts'
import { describe, expect, test } from 'vitest'
import { turtle } from '../../../scripts/test-support/models.ts'
import { sammc, tempProject, writeFiles } from '../../../scripts/test-support/project.ts'

const OWN = 'aspect-models/com.example.test'
const SHARED = 'aspect-models/com.example.shared/1.0.0/Id.ttl'
const ID = '<urn:samm:com.example.shared:1.0.0#id>'

const shared = (type = 'int', path = SHARED) => ({
  [path]: turtle(
    `${ID} a samm:Property ; samm:description """Two\nlines"""@en ;
      samm:characteristic [ a samm:Characteristic ; samm:dataType xsd:${type} ] .`,
  ),
})
const aspect = (version: string, properties = ID, name = 'A') => ({
  [`${OWN}/${version}/${name}.ttl`]: turtle(
    `:${name} a samm:Aspect ; samm:properties ( ${properties} ) .
     :more a samm:Property ; samm:characteristic samm-c:Text .`,
    { namespace: `urn:samm:com.example.test:${version}#` },
  ),
})
const MODELS = { ...shared(), ...aspect('1.0.0') }

function git(cwd: string, ...args: string[]) {
  const settings = ['user.name=A', 'user.email=a@example.com', 'commit.gpgSign=false']
  const flags = [...settings, 'protocol.file.allow=always'].flatMap((each) => ['-c', each])
  execFileSync('git', [...flags, ...args], { cwd, stdio: 'pipe' })
}

function commit(folder: string) {
  git(folder, 'add', '--all')
  git(folder, 'commit', '--message', 'Change the models')
}

/** A repository whose branch `main` has the files. */
function repository(files: Record<string, string> = MODELS) {
  const folder = tempProject({ ...files, '.gitignore': 'node_modules' })
  git(folder, 'init', '--initial-branch', 'main')
  commit(folder)
  return folder
}

const remove = (root: string, path: string) => rmSync(join(root, path), { recursive: true })

/** Each Aspect that has changed, and then each diagnostic. */
async function compare(root: string, options: Options = {}, ref = 'main') {
  const settings = (await loadSettings(options, { root })).unwrap()
  const { value = [], diagnostics } = await diffAgainst(ref, settings)
  const short = (urn = '') => urn.split(':').at(-1) || 'none'
  const changed = value.filter((diff) => diff.changes.length || diff.old !== diff.new)
  return [
    ...changed.map(
      (diff) => `${short(diff.old)} ${short(diff.new)} ${diff.unannounced ? 'fails' : 'passes'}`,
    ),
    ...diagnostics.map(({ severity, rule }) => `${severity} ${rule}`),
  ]
}

const FAILS_IN_PLACE = ['1.0.0#A 1.0.0#A fails']

describe('a change', () => {
  test.each([
    ['none', {}, []],
    ['in place', aspect('1.0.0', ''), FAILS_IN_PLACE],
    [
      'harmless, in place',
      aspect('1.0.0', `${ID} [ samm:property :more ; samm:optional true ]`),
      ['1.0.0#A 1.0.0#A passes'],
    ],
    ['through a shared model', shared('string'), FAILS_IN_PLACE],
    ['a step that is too small', aspect('1.1.0', ''), ['1.0.0#A 1.1.0#A fails']],
    [
      'two new versions',
      { ...aspect('2.0.0', ''), ...aspect('2.0.1', ID) },
      ['1.0.0#A 2.0.0#A passes', '2.0.0#A 2.0.1#A fails'],
    ],
    ['a new Aspect', aspect('1.0.0', '', 'B'), ['none 1.0.0#B passes']],
    ['a new Aspect that is broken', aspect('1.0.0', ':gone', 'B'), ['error unresolved']],
    ['a syntax error', { [`${OWN}/1.0.0/A.ttl`]: turtle(':A a ; ; (') }, ['error syntax']],
  ])('%s', async (_, files, expected) => {
    const root = repository()
    writeFiles(root, files)
    expect(await compare(root)).toEqual(expected)
  })

  test('a deleted version fails, unless a new one takes its place', async () => {
    const root = repository({ ...MODELS, ...aspect('2.0.0') })
    remove(root, `${OWN}/2.0.0`)
    writeFiles(root, aspect('2.0.1'))
    expect(await compare(root)).toEqual(['2.0.0#A 2.0.1#A passes'])
    commit(root)
    remove(root, `${OWN}/1.0.0`)
    expect(await compare(root)).toEqual(['1.0.0#A none fails'])
    expect(await compare(root, { models: `${OWN}/1.0.0` })).toEqual(['1.0.0#A none fails'])
    expect(await compare(root, { exclude: 'A@1.0.0' })).toEqual([])
  })

  test('a deleted shared model breaks its users', async () => {
    const root = repository()
    remove(root, SHARED)
    expect(await compare(root)).toEqual(['error unresolved'])
  })

  test('a model that was broken may stay so, or be mended', async () => {
    const root = repository({ ...shared(), ...aspect('1.0.0', ':gone') })
    expect(await compare(root)).toEqual([])
    writeFiles(root, aspect('1.0.0'))
    expect(await compare(root)).toEqual(['warning not-compared'])
  })

  test('the preset needs a major step to refuse an old payload', async () => {
    const root = repository()
    writeFiles(root, aspect('1.1.0', `${ID} :more`))
    expect(await compare(root)).toEqual(['1.0.0#A 1.1.0#A passes'])
    expect(await compare(root, { preset: 'catena-x' })).toEqual(['1.0.0#A 1.1.0#A fails'])
  })

  test('an added model may be removed', async () => {
    const files = { 'A.ttl': `sha256:${'0'.repeat(64)}` }
    const lock = { version: 1, models: { 'com.example.test/1.0.0': { source: 'a', files } } }
    const root = repository({ ...MODELS, 'samm.lock.json': JSON.stringify(lock) })
    remove(root, OWN)
    remove(root, 'samm.lock.json')
    expect(await compare(root)).toEqual([])
  })

  test("a model of the user's may not, though it lies beside an added one", async () => {
    const files = { 'Other.ttl': `sha256:${'0'.repeat(64)}` }
    const lock = { version: 1, models: { 'com.example.test/1.0.0': { source: 'a', files } } }
    const root = repository({ ...MODELS, 'samm.lock.json': JSON.stringify(lock) })
    remove(root, OWN)
    expect(await compare(root)).toEqual([expect.stringMatching(/^1.0.0#A .*fails$/)])
  })
})

describe('where the models are', () => {
  test('a named file brings its earlier version, and a shared one its users', async () => {
    const root = repository()
    writeFiles(root, aspect('1.0.1', ''))
    const models = `${OWN}/1.0.1/A.ttl`
    writeFiles(root, shared('string'))
    expect(await compare(root, { models })).toEqual(['1.0.0#A 1.0.1#A fails'])
    expect(await compare(root, { models: SHARED })).toEqual(FAILS_IN_PLACE)
    expect(await compare(root, { models: 'nowhere' })).toEqual(['error unreadable-source'])
  })

  test('a project in a subfolder, checked out with CRLF', async () => {
    const inner = Object.entries(MODELS).map(([path, text]) => [`äpps/a b/${path}`, text])
    const origin = repository(Object.fromEntries(inner))
    const clone = join(tempProject(), 'clone')
    git(origin, 'clone', '--config', 'core.autocrlf=true', '.', clone)
    const root = join(clone, 'äpps/a b')
    expect(await compare(root)).toEqual([])
    writeFiles(root, aspect('1.0.0', ''))
    expect(await compare(root)).toEqual(FAILS_IN_PLACE)
  })

  test('a folder that was renamed', async () => {
    const before = Object.entries(MODELS).map(([path, text]) => [`old-${path}`, text])
    const root = repository(Object.fromEntries(before))
    renameSync(join(root, 'old-aspect-models'), join(root, 'aspect-models'))
    writeFiles(root, shared('string'))
    expect(await compare(root)).toEqual([...FAILS_IN_PLACE, 'warning not-compared'])
  })

  test('a folder outside the repository', async () => {
    const models = join(tempProject(aspect('1.0.0', '', 'B')), 'aspect-models')
    const root = repository()
    expect(await compare(root, { models })).toEqual(['error unreadable-revision'])
    expect(await compare(root, { models: ['aspect-models', models] })).toEqual([
      'warning not-compared',
    ])
  })

  test('an installed package, and one of the workspace', async () => {
    const root = repository({ ...aspect('1.0.0'), ...shared('int', 'ids/Id.ttl') })
    writeFiles(root, { 'ids/package.json': '{}', 'node_modules/copy/package.json': '{}' })
    writeFiles(root, shared('int', 'node_modules/copy/Id.ttl'))
    symlinkSync(join(root, 'ids'), join(root, 'node_modules/linked'), 'junction')
    writeFiles(root, shared('string', 'ids/Id.ttl'))
    expect(await compare(root, { models: ['aspect-models', 'copy'] })).toEqual([])
    expect(await compare(root, { models: ['aspect-models', 'linked'] })).toEqual(FAILS_IN_PLACE)
  })

  test.skipIf(process.platform === 'win32')('a link to a folder', async () => {
    const root = repository({ ...aspect('1.0.0'), ...shared('int', 'ids/Id.ttl') })
    symlinkSync('../ids', join(root, 'aspect-models/ids'))
    symlinkSync('.', join(root, 'ids/loop'))
    commit(root)
    writeFiles(root, shared('string', 'ids/Id.ttl'))
    expect(await compare(root)).toEqual(FAILS_IN_PLACE)
  })

  test('a submodule', async () => {
    const root = repository(aspect('1.0.0'))
    git(root, 'submodule', 'add', repository(shared('int', 'Id.ttl')), 'aspect-models/ids')
    commit(root)
    writeFiles(root, shared('string', 'aspect-models/ids/Id.ttl'))
    expect(await compare(root)).toEqual(FAILS_IN_PLACE)
  })
})

describe('the ref', () => {
  test('with three dots, what main has gained meanwhile does not count', async () => {
    const root = repository()
    git(root, 'branch', 'topic')
    writeFiles(root, aspect('1.0.0', '', 'B'))
    commit(root)
    git(root, 'checkout', 'topic')
    expect(await compare(root)).toEqual(['1.0.0#B none fails'])
    expect(await compare(root, {}, 'main...')).toEqual([])
  })

  test.each(['nowhere', '--output=x', '-h', '^main', 'main..main', 'main:aspect-models', 'a; b'])(
    '%s is refused',
    async (ref) => {
      expect(await compare(repository(), {}, ref)).toEqual(['error unreadable-revision'])
    },
  )

  test('a shallow clone compares with what it has, and says what it lacks', async () => {
    const origin = repository()
    writeFiles(origin, aspect('1.0.1'))
    commit(origin)
    const root = join(tempProject(), 'clone')
    mkdirSync(root)
    git(root, 'clone', '--depth', '1', pathToFileURL(origin).href, '.')
    expect(await compare(root, {}, 'origin/main')).toEqual([])
    expect(sammc(['diff', '--against', 'HEAD~1'], root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('This clone is shallow'),
    })
  })

  test('outside a repository', async () => {
    expect(await compare(tempProject(MODELS))).toEqual(['error unreadable-revision'])
  })
})

test('the reports', () => {
  const root = repository()
  const marked = `${ID} [ samm:property :more ; samm:optional true ; samm:payloadName "<b>|@all" ]`
  writeFiles(root, { ...shared('string'), ...aspect('2.0.0', marked) })
  const run = (format: string) => sammc(['diff', '--against', 'main', '--format', format], root)
  expect(run('pretty')).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "urn:samm:com.example.test:1.0.0#A -> urn:samm:com.example.test:1.0.0#A
      Through aspect-models/com.example.shared/1.0.0/Id.ttl
      Breaks producers and consumers:
        major  $.id  The value was a number, and is now a string.
      Breaks producers and consumers, and needs a major step. Error: the version is too low, and must be at least 2.0.0.

    urn:samm:com.example.test:1.0.0#A -> urn:samm:com.example.test:2.0.0#A
      Breaks producers and consumers:
        major  $.id  The value was a number, and is now a string.
      Breaks nobody:
        patch  $["<b>|@all"]  An optional Property is new.
      Breaks producers and consumers, and needs a major step, which the version number announces.

    2 of 2 Aspects changed, 1 with an unannounced breaking change.
    ",
    }
  `)
  expect(run('markdown')).toMatchInlineSnapshot(`
    {
      "status": 1,
      "stderr": "",
      "stdout": "## ❌ 1 Aspect with an unannounced breaking change

    2 of 2 Aspects changed since \`main\`.

    ### A (\`com.example.test\`): 1.0.0, changed in place

    **Breaks producers and consumers, and needs a major step. Error: the version is too low, and must be at least 2.0.0.**

    Through \`aspect-models/com.example.shared/1.0.0/Id.ttl\`.

    | Path | Change | Breaks | Step |
    |---|---|---|---|
    | \`$.id\` | The value was a number, and is now a string. | producers and consumers | major |

    ### A (\`com.example.test\`): 1.0.0 → 2.0.0

    Breaks producers and consumers, and needs a major step, which the version number announces.

    | Path | Change | Breaks | Step |
    |---|---|---|---|
    | \`$.id\` | The value was a number, and is now a string. | producers and consumers | major |
    | \\$\\["\\<b\\>\\|@&#8203;all"\\] | An optional Property is new. | nobody | patch |
    ",
    }
  `)
  expect(JSON.parse(run('json').stdout).aspects[0]).toMatchObject({
    path: `${OWN}/1.0.0/A.ttl`,
    through: [SHARED],
    unannounced: true,
  })
})
