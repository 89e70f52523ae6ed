// Makes a git repository of a folder of Catena-X models, and has git take it for the one on GitHub.
// Adds every released Aspect from it, and builds each from only the files that it is said to need.
// Usage, after a build: node scripts/check-added-models.js [models]
import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build, parseUrn } from '../dist/index.js'

const SAMMC = fileURLToPath(new URL('../bin/sammc.js', import.meta.url))
const models = resolve(process.argv[2] ?? '../shared/corpus/catena-x')
const scratch = mkdtempSync(join(tmpdir(), 'samm-added-'))
const repository = join(scratch, 'repository')
const app = join(scratch, 'app')
const clone = join(scratch, 'clone')

const env = {
  ...process.env,
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ALLOW_PROTOCOL: 'file',
}
const run = (program, args, cwd) => execFileSync(program, args, { cwd, env, stdio: 'pipe' })
const sammc = (args, cwd) => run(process.execPath, [SAMMC, ...args], cwd)
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

function publish() {
  mkdirSync(repository)
  const git = (...args) => run('git', args, repository)
  const url = 'https://github.com/eclipse-tractusx/sldt-semantic-models'
  git('config', '--global', `url.${pathToFileURL(repository).href}.insteadOf`, url)
  git('config', '--global', 'uploadpack.allowFilter', 'true')
  git('init')
  git('--work-tree', models, 'add', '--all')
  git('-c', 'user.name=Check', '-c', 'user.email=check@example.com', 'commit', '--message=Models')
}

function isReleased(path) {
  const metadata = join(dirname(path), 'metadata.json')
  return existsSync(metadata) && readJson(metadata).status === 'release'
}

/** By a search in the text, so that the list does not depend on the code under test. */
function findAspects(path) {
  const text = readFileSync(path, 'utf8')
  const [, namespace] = /@prefix\s+:\s*<(.*?)>/.exec(text) ?? []
  const names = text.match(/(?<=^\s*:)\w+(?=\s+(a|rdf:type)\s+[sb]amm:Aspect\b)/gm) ?? []
  return names.map((name) => ({ path, urn: parseUrn(namespace + name).unwrap() }))
}

/** The folders of a model and of all that it needs, going by the lock alone. */
function listFolders(id, lock) {
  const ids = new Set([id])
  for (const each of ids) for (const needed of lock[each]?.dependencies ?? []) ids.add(needed)
  return [...ids].filter((each) => each in lock).map((each) => join('aspect-models', each))
}

async function checkAspect({ urn, path }, lock) {
  const id = `${urn.namespace}/${urn.version}`
  const copy = join(app, 'aspect-models', id, basename(path))
  if (!readFileSync(copy).equals(readFileSync(path))) throw new Error('its file has changed')
  const options = { models: listFolders(id, lock), include: [String(urn)], cache: false }
  const { aspects, diagnostics } = (await build(options, { root: app })).unwrap()
  const error = diagnostics.find(({ severity }) => severity === 'error')
  if (error || aspects.length !== 1) throw new Error(error?.message ?? 'it is not built')
}

function checkRestoring() {
  cpSync(join(app, 'samm.lock.json'), join(clone, 'samm.lock.json'))
  sammc(['add'], clone)
  sammc(['add', '--check'], clone)
}

function checkRemoving(urns) {
  sammc(['remove', ...urns], app)
  const left = readdirSync(join(app, 'aspect-models'))
  if (left.length) throw new Error(`it leaves ${left.join(', ')}`)
}

let [passed, failed] = [0, 0]

async function count(name, check) {
  try {
    await check()
    passed++
  } catch (error) {
    console.log(`${name}: ${error.message}`)
    failed++
  }
}

try {
  publish()
  const paths = readdirSync(models, { recursive: true }).map((name) => join(models, name))
  const released = paths
    .filter((path) => path.endsWith('.ttl') && isReleased(path))
    .flatMap(findAspects)
  const urns = released.map(({ urn }) => String(urn))
  mkdirSync(app)
  sammc(['add', ...urns, '--from', 'catena-x'], app)
  const lock = readJson(join(app, 'samm.lock.json')).models
  console.log(`Added ${urns.length} Aspects, in ${Object.keys(lock).length} namespace versions.`)

  for (const entry of released) await count(String(entry.urn), () => checkAspect(entry, lock))
  await count('Restoring', checkRestoring)
  await count('Removing', () => checkRemoving(urns))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed ? 1 : 0
