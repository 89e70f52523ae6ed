import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { repository } from '../../../scripts/test-support/project.ts'

const { exports } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
const entries = Object.entries<string | { default: string }>(exports)
  .map(([entry, target]) => [entry, typeof target === 'string' ? target : target.default])
  .filter(([, file]) => file.endsWith('.js'))
  .map(([entry, file]) => [entry, join(repository, file.replace(/\.js$/, '.d.ts'))])
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
)

// What has been released stays. A line may be added, with `vitest run public-api --update`, but never removed.
test('every entry exports what it did before', async () => {
  const checker = program.getTypeChecker()
  const lines = entries.flatMap(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    return (module ? checker.getExportsOfModule(module) : []).map((symbol) => {
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      return `${join('unplugin-samm', entry)} ${flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${symbol.name}\n`
    })
  })
  await expect(lines.sort().join('')).toMatchFileSnapshot('public-api.txt')
})

test('no declaration uses any', () => {
  const usesAny = (node: ts.Node) =>
    node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, usesAny)
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(join(repository, 'dist')))
  expect(ours.length).toBeGreaterThanOrEqual(entries.length)
  expect(ours.filter(usesAny).map(({ fileName }) => fileName)).toEqual([])
})
