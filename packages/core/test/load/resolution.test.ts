import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { openLibrary } from '@samm/core/load/library.ts'
import { loadAspect, validate } from '@samm/node/load.ts'
import { chain, fromMemory } from '@samm/core/resolve/strategies.ts'
import { fromFolder, fromLocation, fromPackage, fromZip } from '@samm/node/strategies.ts'
import JSZip from 'jszip'
import { expect, test } from 'vitest'
import { NAMESPACE, turtle } from '../../../../scripts/test-support/models.ts'
import { tempProject, writeFiles } from '../../../../scripts/test-support/project.ts'

const SHARED = 'urn:samm:com.example.shared:2.0.0#'
const app = turtle(`:A a samm:Aspect ; samm:properties ( <${SHARED}id> ) .`)
const sharedWith = (characteristic: string, rest = '') =>
  turtle(`:id a samm:Property ; samm:characteristic ${characteristic} .\n${rest}`, {
    namespace: SHARED,
  })
const shared = sharedWith('samm-c:Text')
const characteristicOf = (result) => result.unwrap().properties[0].property.characteristic.name
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error')

test.each([
  ['its namespace folder, under another name', 'com.example.shared/2.0.0/Common.ttl'],
  ['a folder that does not match its namespace', 'shared/2.0.0/id.ttl'],
  ['a path with spaces, accents and an upper-case suffix', 'für alle/2.0.0/Gemeinsame Teile.TTL'],
])('an element is found in %s', async (_, path) => {
  const root = tempProject({ 'com.example.test/1.0.0/A.ttl': app, [path]: shared })
  expect(
    characteristicOf(await loadAspect({ urn: `${NAMESPACE}A` }, { models: [fromFolder(root)] })),
  ).toBe('Text')
  expect(
    characteristicOf(await loadAspect({ file: join(root, 'com.example.test/1.0.0/A.ttl') })),
  ).toBe('Text')
})

test('a lone file finds its neighbours', async () => {
  expect(
    characteristicOf(
      await loadAspect({ file: join(tempProject({ 'a.ttl': app, 'b.ttl': shared }), 'a.ttl') }),
    ),
  ).toBe('Text')
})

test('memory, a zip, a package and a function each resolve', async () => {
  const zip = await new JSZip()
    .file('aspect-models/com.example.shared/2.0.0/id.ttl', shared)
    .generateAsync({ type: 'uint8array' })
  const root = tempProject({
    'models.zip': zip,
    'node_modules/@acme/models/package.json': '{ "exports": {} }',
    'node_modules/@acme/models/aspect-models/id.ttl': shared,
  })
  const strategies = [
    fromMemory({ 'id.ttl': shared }),
    fromZip(zip),
    fromLocation('models.zip', root),
    fromPackage('@acme/models', root),
    fromLocation('@acme/models', root),
    async (urn) => (urn.namespace === 'com.example.shared' ? shared : undefined),
  ]
  for (const strategy of strategies)
    expect(characteristicOf(await loadAspect({ text: app }, { resolvers: [strategy] }))).toBe(
      'Text',
    )
})

test("the first link of a chain wins, and a file's own definition wins over all", async () => {
  const resolvers = [
    chain(
      fromMemory({}),
      fromMemory({ 'a.ttl': sharedWith('samm-c:Boolean') }),
      fromMemory({ 'b.ttl': shared }),
    ),
  ]
  expect(characteristicOf(await loadAspect({ text: app }, { resolvers }))).toBe('Boolean')
  expect(
    characteristicOf(
      await loadAspect(
        { text: `${app}<${SHARED}id> a samm:Property ; samm:characteristic samm-c:Locale .` },
        { resolvers },
      ),
    ),
  ).toBe('Locale')
})

test('a missing element names its use and the places tried, a failing resolver too', async () => {
  const registry = () => Promise.reject(new Error('it is offline'))
  const [missing] = (
    await loadAspect(
      { text: app },
      { resolvers: [fromMemory({ 'x.ttl': shared.replace(':id', ':ids') }), registry] },
    )
  ).diagnostics
  expect(missing).toMatchObject({
    rule: 'unresolved',
    line: 2,
    element: `${NAMESPACE}A`,
    data: { urn: `${SHARED}id`, suggestion: `<${SHARED}ids>` },
  })
  expect(missing.hint).toContain('the resolver registry, which failed: it is offline')
})

test.each([
  [fromFolder('/no/such/folder')],
  [fromZip(new Uint8Array(9))],
  [fromPackage('@acme/absent')],
])('a source that cannot be read is a diagnostic', async (strategy) => {
  expect((await loadAspect({ text: app }, { models: [strategy] })).diagnostics).toMatchObject([
    { code: 'ERR_SOURCE' },
  ])
})

test('a fault is reported once, in its own file, and makes invalid only the files that use that element', async () => {
  const other = turtle(`:B a samm:Aspect ; samm:properties ( <${SHARED}fine> ) .`)
  const models = [
    fromMemory({
      'A.ttl': app,
      'B.ttl': other,
      'shared.ttl': sharedWith(
        ':Gone',
        ':fine a samm:Property ; samm:characteristic samm-c:Text .',
      ),
    }),
  ]
  const library = await openLibrary({ models })
  const report = await library.validate()
  expect(errorsOf(report)).toMatchObject([{ path: 'shared.ttl', rule: 'unresolved' }])
  expect(report.files).toEqual([
    { path: 'A.ttl', valid: false },
    { path: 'B.ttl', valid: true },
    { path: 'shared.ttl', valid: false },
  ])
  expect(
    await Promise.all(library.aspects().map(async (entry) => (await library.loadAspect(entry)).ok)),
  ).toEqual([false, true])
})

test('a syntax error in a used file is the only error', async () => {
  const report = await validate(
    { text: app },
    { models: [fromMemory({ 'shared.ttl': `${shared} (` })] },
  )
  expect(errorsOf(report)).toMatchObject([{ path: 'shared.ttl', code: 'ERR_SYNTAX' }])
})

test('advice is quiet for models that the user only depends on', async () => {
  const { diagnostics } = await validate(
    { text: app, path: 'A.ttl' },
    { resolvers: [fromMemory({ 'shared.ttl': shared })] },
  )
  expect(diagnostics.map(({ path, rule }) => `${path} ${rule}`)).toEqual(['A.ttl undocumented'])
})

test('a dead link is reported only where it stands for models', async () => {
  const root = tempProject({ 'm/com.example.a/README.md': '' })
  const links = ['m/com.example.a/1.0.0', 'm/io.example.b']
  for (const link of [...links, 'm/notes.txt']) symlinkSync(join(root, 'gone'), join(root, link))
  const { diagnostics } = await openLibrary({ models: [fromFolder(join(root, 'm'))] })
  expect(diagnostics.map(({ path }) => path).sort()).toEqual(links.map((link) => join(root, link)))
})

test('copies and links count as one; a different definition blocks that Aspect', async () => {
  const root = tempProject({
    'm/A.ttl': app,
    'm/id.ttl': shared,
    'm/gen/A.ttl': `# A copy\n${app.replaceAll(' ; ', ' ;\r\n  ')}`,
  })
  symlinkSync(join(root, 'm'), join(root, 'm/gen/loop'))
  symlinkSync(join(root, 'm/A.ttl'), join(root, 'm/0-link.ttl'))
  const library = await openLibrary({
    models: [fromFolder(join(root, 'm'))],
    rules: { undocumented: 'off' },
  })
  expect(library.files.map(({ path }) => path)).toEqual(
    ['m/A.ttl', 'm/id.ttl', 'm/gen/A.ttl'].map((path) => join(root, path)),
  )
  expect(library.aspects()).toHaveLength(1)
  expect((await library.validate()).diagnostics).toEqual([])

  writeFiles(root, { 'm/gen/A.ttl': turtle(':A a samm:Aspect .') })
  const changed = await library.refresh()
  expect((await changed.validate()).diagnostics).toMatchObject([
    { rule: 'conflicting-aspects', severity: 'warning' },
    { rule: 'conflicting-aspects' },
  ])
  expect((await changed.loadAspect(changed.aspects()[0])).ok).toBe(false)
})

test('a fingerprint follows what an Aspect depends on, and nothing else', async () => {
  const root = tempProject({
    'm/A.ttl': app,
    'm/z/id.ttl': shared,
    'm/B.ttl': turtle(':B a samm:Aspect .'),
  })
  let library = await openLibrary({ models: [fromFolder(join(root, 'm'))], summaries: new Map() })
  const after = async (files: Record<string, string>) => {
    writeFiles(root, files)
    library = await library.refresh()
    return (await library.inputsOf(library.aspects('A')[0])).fingerprint
  }
  const first = await after({})
  expect(await after({ 'm/B.ttl': turtle(':B a samm:Aspect ; samm:properties ( ) .') })).toBe(first)
  const edited = await after({ 'm/z/id.ttl': sharedWith('samm-c:Boolean') })
  const shadowed = await after({ 'm/com.example.shared/2.0.0/id.ttl': shared })
  expect(new Set([first, edited, shadowed]).size).toBe(3)
})
