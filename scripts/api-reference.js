// Prints docs/api-reference.md from the declarations in dist/, which `pnpm build` writes.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const INTRODUCTION = `# API reference

This page lists every export of the package. [The API](api.md) explains how the functions work
together, and each artifact's page describes its options. Your editor shows the members of a type.

<!-- Generated from the source. To update it, run:
     pnpm build && node scripts/api-reference.js > docs/api-reference.md -->`

const printer = ts.createPrinter({ removeComments: true })
const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** The declaration file of each entry, by the name under which a user imports it. */
function findEntries() {
  const { name, exports } = JSON.parse(readFileSync(inRepository('package.json'), 'utf8'))
  const entries = Object.entries(exports)
    .map(([entry, target]) => [posix.join(name, entry), target.default ?? target])
    .filter(([, file]) => file.endsWith('.js'))
    .map(([entry, file]) => [entry, inRepository(file.replace(/\.js$/, '.d.ts'))])
  return new Map(entries)
}

function listExports(program, file) {
  const source = program.getSourceFile(file)
  if (!source) throw new Error(`${file} is missing. Run pnpm build first.`)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(source)
  if (!module) return []
  return checker
    .getExportsOfModule(module)
    .filter(({ name }) => name !== 'module.exports')
    .map((exported) => describeExport(checker, exported))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

function describeExport(checker, exported) {
  const isAlias = exported.flags & ts.SymbolFlags.Alias
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
  const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value)
  const [summary] = ts.displayPartsToString(symbol.getDocumentationComment(checker)).split('\n\n')
  const signatures = isValue ? checker.getTypeOfSymbol(symbol).getCallSignatures() : []
  return { name: exported.name, symbol, isValue, summary, signatures }
}

/** A node on one line, without the suffixes such as `$1` that the bundler gives some names. */
function printNode(node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/\s+/g, ' ')
    .replace(/;(?= })|\$\d+/g, '')
}

function printSignature(name, { typeParameters, parameters, type }) {
  const printList = (nodes) => nodes.map(printNode).join(', ')
  const generics = typeParameters ? `<${printList(typeParameters)}>` : ''
  return `${name}${generics}(${printList(parameters)}): ${printNode(type)}`
}

function printValue({ name, symbol, summary, signatures }) {
  const comment = summary ? summary.split('\n').map((line) => `// ${line}`) : []
  if (signatures.length === 0) return [...comment, printNode(symbol.valueDeclaration)]
  const label = name === 'default' ? `export default ${symbol.name}` : name
  return [...comment, ...signatures.map(({ declaration }) => printSignature(label, declaration))]
}

const codeBlock = (lines) => ['```ts excerpt', ...lines, '```'].join('\n')

function printExports(exports) {
  const values = exports.filter(({ isValue }) => isValue).flatMap(printValue)
  const types = exports.filter(({ isValue }) => !isValue).map(({ name }) => `\`${name}\``)
  return `${codeBlock(values)}\n\nTypes: ${types.join(', ')}.`
}

const files = findEntries()
const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
const program = ts.createProgram([...files.values()], options)
const entries = [...files].map(([name, file]) => ({ name, exports: listExports(program, file) }))

const isPlugin = ({ exports }) => exports.every(({ name }) => name === 'default')
const [main, ...libraries] = entries.filter((entry) => !isPlugin(entry))
const core = libraries.find(({ name }) => name === 'unplugin-samm/core')
const inCore = new Set(core.exports.map(({ symbol }) => symbol))
const plugins = entries
  .filter((entry) => isPlugin(entry) && entry.exports.length > 0)
  .map(({ name, exports }) => [`// ${name}`, ...exports.flatMap(printValue)].join('\n'))

const paragraphs = [
  INTRODUCTION,
  `## \`${main.name}\``,
  'The main entry has these exports, and all others of [`unplugin-samm/core`](#unplugin-sammcore).',
  printExports(main.exports.filter(({ symbol }) => !inCore.has(symbol))),
  ...libraries.flatMap(({ name, exports }) => [`## \`${name}\``, printExports(exports)]),
  '## Plugins',
  '[Set-up](set-up.md) shows how to use each of these entries.',
  codeBlock([plugins.join('\n\n')]),
]
console.log(paragraphs.join('\n\n'))
