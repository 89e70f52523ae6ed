import { readdirSync, readFileSync } from 'node:fs'
import { catalogue } from '@samm/core/diagnostics/catalogue.ts'
import { expect, test } from 'vitest'

const PAGE = 'docs/diagnostics.md'
const START = '| Code | Rule | Severity | Blocks a build | Meaning |\n|---|---|---|---|---|\n'

// After a change to the catalogue, `vitest run catalogue --update` rewrites the table.
test('the manual lists every rule of the catalogue', async () => {
  const rows = Object.entries(catalogue).map(
    ([name, { code, severity, blocks, summary }]) =>
      `| \`${code}\` | \`${name}\` | ${severity} | ${blocks === true ? 'yes' : (blocks ?? 'no')} | ${summary.replaceAll('|', '\\|')} |\n`,
  )
  const [text] = readFileSync(PAGE, 'utf8').split(START)
  await expect(text + START + rows.sort().join('')).toMatchFileSnapshot(`../../../../${PAGE}`)
})

test('no two files of rules use one name', async () => {
  const files = readdirSync('packages/core/src/diagnostics/rules')
  const modules = await Promise.all(
    files.map((file) => import(`../../src/diagnostics/rules/${file.slice(0, -3)}.ts`)),
  )
  const names = modules.flatMap((module) =>
    Object.entries(module)
      .filter(([name]) => name.endsWith('Rules'))
      .flatMap(([, rules]) => Object.keys(rules)),
  )
  expect(names.sort()).toEqual(Object.keys(catalogue).sort())
})
