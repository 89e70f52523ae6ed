// Exports published Aspects, imports them into an empty folder, and edits those copies. After each
// step, the Aspect must have the same schema, and no comment may be lost.
// Usage, after a build: node scripts/check-edits.js [models] [take every nth Aspect]
import { deepStrictEqual, match } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { loadAspect, loadGraph, parseUrn, schemaOf } from '../dist/index.js'

const [folder = '../shared/corpus/catena-x', stride = '10'] = process.argv.slice(2)
const ELSEWHERE = 'urn:samm:com.example.moved:1.0.0#'

const sammc = (...args) =>
  execFileSync(process.execPath, ['bin/sammc.js', ...args], { encoding: 'utf8', stdio: 'pipe' })

const modelsIn = (root) =>
  readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith('.ttl'))
    .sort()
    .map((path) => resolve(root, path))

const commentsIn = (root) =>
  modelsIn(root)
    .flatMap((path) => readFileSync(path, 'latin1').match(/^\s*#.*/gm) ?? [])
    .map((comment) => comment.trim())
    .sort()

/** Without namespaces, and without the order of alternatives, which follows their URNs. */
function normalise(json) {
  if (typeof json === 'string') return json.replace(/urn:samm:[^#]*#/g, '')
  if (typeof json !== 'object' || json === null) return String(json)
  const members = Array.isArray(json) ? json : Object.entries(json)
  return `[${members.map(normalise).sort().join()}]`
}

/** A Property from the middle of all that the Aspect uses, which may be in another file. */
async function chooseProperty(urn, models) {
  const quads = (await loadGraph({ urn }, { models })).unwrap()
  const properties = quads
    .filter(({ subject }) => subject.termType === 'NamedNode')
    .filter(({ subject }) => !subject.value.includes('org.eclipse.esmf.samm'))
    .filter(({ object }) => object.value.endsWith('#Property'))
  return properties.at(properties.length / 2).subject.value
}

async function tryEdits(original, aspect, scratch) {
  const { urn } = aspect
  const { namespace, version, name } = parseUrn(urn).unwrap()
  const zip = join(scratch, 'models.zip')
  const models = join(scratch, 'models')
  const expected = normalise(schemaOf(aspect))

  async function checkSchema(urn, step) {
    const edited = (await loadAspect({ urn }, { models })).unwrap()
    deepStrictEqual(normalise(schemaOf(edited)), expected, `${step} changed the schema`)
  }

  sammc('package', original, 'export', '-o', zip)
  sammc('package', zip, 'import', '-mr', models)
  await checkSchema(urn, 'The package')

  sammc('aspect', urn, 'edit', 'newversion', '--major', '-mr', models)
  const next = `urn:samm:${namespace}:${parseInt(version) + 1}.0.0#${name}`
  await checkSchema(next, 'The new version')

  const comments = commentsIn(models)
  const property = await chooseProperty(next, models)
  sammc('aspect', next, 'edit', 'move', property, 'Moved.ttl', ELSEWHERE, '-mr', models)
  await checkSchema(next, `Moving ${property}`)
  deepStrictEqual(commentsIn(models), comments, `Moving ${property} changed the comments`)
  match(sammc('aspect', property, 'usage', '-mr', models), /^Could not find any references/)
}

const count = { passed: 0, failed: 0 }
for (const file of modelsIn(folder).filter((_, index) => index % Number(stride) === 0)) {
  const loaded = await loadAspect({ file })
  if (!loaded.value?.properties.length) continue
  const scratch = mkdtempSync(join(tmpdir(), 'samm-edits-'))
  try {
    await tryEdits(file, loaded.value, scratch)
    count.passed++
  } catch (error) {
    console.log(`${file}: ${error.message.slice(0, 1000)}`)
    count.failed++
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
console.log(`${count.passed} passed, ${count.failed} failed`)
process.exitCode = count.failed ? 1 : 0
