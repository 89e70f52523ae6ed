// Imports point one way: from a package to those before it in this list, and within core, from a
// stage to those before it. The packages that run in a browser use nothing of Node.
import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const PACKAGES = [
  ['runtime'],
  ['host'],
  ['core'],
  ['aas'],
  ['node'],
  ['compiler'],
  ['lsp'],
  ['published'],
  ['cli', 'unplugin', 'nx', 'starter', 'vscode'],
]
const STAGES = [
  'common',
  'diagnostics',
  'vocabulary',
  'urn',
  'parse',
  'migrate',
  'resolve',
  'model',
  'payload',
  'validate',
  'write',
  'edit',
  'load',
  'emit',
  'diff',
  'import',
]

/** An emitter is a pure function of the model: it sees neither triples nor their sources. */
const HIDDEN_FROM_EMITTERS = ['migrate', 'resolve', 'validate', 'load']

const WITHOUT_NODE = ['runtime', 'core', 'aas']
const NODE_GLOBALS = ['Buffer', 'process', 'require', 'NodeJS', '__dirname', 'setImmediate']

const packages = fileURLToPath(new URL('../packages', import.meta.url))

function positionOf(path) {
  const [name, , stage] = relative(packages, path).split(sep)
  return { name, rank: PACKAGES.findIndex((level) => level.includes(name)), stage }
}

function resolveOwn(file, specifier) {
  if (specifier.startsWith('.')) return join(dirname(file), specifier)
  return join(packages, specifier.replace(/^@samm\/(\w+)/, '$1/src'))
}

function mayImportStage(from, to) {
  if (from === 'emit' && HIDDEN_FROM_EMITTERS.includes(to)) return false
  return STAGES.includes(to) && STAGES.indexOf(to) <= STAGES.indexOf(from)
}

/** The fault of one import, if it has one. */
function checkImport(file, specifier) {
  const from = positionOf(file)
  const isOwn = /^(\.|@samm\/)/.test(specifier) && !specifier.endsWith('/package.json')
  if (!isOwn) {
    if (from.name === 'runtime') return 'the runtime has no dependency'
    const isRefused = WITHOUT_NODE.includes(from.name) && isBuiltin(specifier)
    return isRefused ? `${from.name} runs without Node` : undefined
  }
  const to = positionOf(resolveOwn(file, specifier))
  if (to.name !== from.name) {
    const isEarlier = to.rank >= 0 && to.rank < from.rank
    return isEarlier ? undefined : `${from.name} may not import ${to.name}`
  }
  if (from.name !== 'core' || mayImportStage(from.stage, to.stage)) return undefined
  return `${from.stage} may not import ${to.stage}`
}

/** The name of a member or of a key is no use of a global, unless it is a member of `globalThis`. */
function isMemberName(node) {
  const { parent } = node
  if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) return false
  return !ts.isPropertyAccessExpression(parent) || parent.expression.getText() !== 'globalThis'
}

function findNodeGlobals(file, text) {
  // Parsing takes a while, and few files have such a word.
  if (!NODE_GLOBALS.some((name) => text.includes(name))) return []
  const found = new Set()
  function visit(node) {
    const isGlobal = ts.isIdentifier(node) && NODE_GLOBALS.includes(node.text)
    if (isGlobal && !isMemberName(node)) found.add(node.text)
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
  return [...found]
}

function checkFile(file) {
  const text = readFileSync(file, 'utf8')
  const { name } = positionOf(file)
  const faults = []
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    const fault = checkImport(file, fileName)
    if (fault) faults.push(`${fileName}: ${fault}`)
  }
  const globals = WITHOUT_NODE.includes(name) ? findNodeGlobals(file, text) : []
  for (const global of globals) faults.push(`${global}: ${name} runs without Node`)
  return faults.map((fault) => `${relative('.', file)}: ${fault}`)
}

const files = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(packages, name, 'src', file)),
)
const faults = files.flatMap(checkFile)

console.log(
  faults.length ? faults.join('\n') : `The imports of ${files.length} files point one way.`,
)
process.exitCode = faults.length ? 1 : 0
