import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, test } from 'vitest'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'
import {
  anchorsOf,
  codeBlocksOf,
  linksOf,
  manualPages,
  readPage,
  WALKTHROUGHS,
} from './support/pages.ts'

/** A block that is marked `ts excerpt` is no whole module. Walkthroughs have their own test. */
const examples = Object.fromEntries(
  manualPages
    .filter((page) => !WALKTHROUGHS.includes(page))
    .flatMap((page) =>
      codeBlocksOf(page)
        .filter(({ info }) => info === 'ts')
        .map(({ code }, index) => [
          `src/${page.replace(/\W/g, '-')}-${index + 1}.ts`,
          `${code}\nexport {}\n`,
        ]),
    ),
)

function projectWithExamples() {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2023',
    types: ['node'],
    verbatimModuleSyntax: true,
  }
  const root = tempProject({
    ...examples,
    'aspect-models/com.example.fleet/1.0.0/Movement.ttl': readPage('docs/Movement.ttl'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  for (const name of readdirSync(join(repository, 'node_modules')).filter(
    (each) => !each.startsWith('.') && each !== 'unplugin-samm',
  )) {
    symlinkSync(
      join(repository, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    )
  }
  return root
}

test('every example in the manual compiles', () => {
  const root = projectWithExamples()
  expect(sammc(['build'], root).status).toBe(0)
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(repository, 'node_modules/typescript/bin/tsc')],
    { cwd: root, encoding: 'utf8' },
  )
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
  expect(Object.keys(examples).length).toBeGreaterThan(20)
})

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split('#')
  const target = file ? posix.join(posix.dirname(page), file) : page
  if (!existsSync(join(repository, target))) return false
  return !anchor || anchorsOf(target).includes(anchor)
}

test('every link between pages leads to a file and a heading', () => {
  const dead = ['README.md', 'CONTRIBUTING.md', ...manualPages].flatMap((page) =>
    linksOf(page)
      .filter((link) => !URL.canParse(link) && !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  )
  expect(dead).toEqual([])
})

test('the table of contents lists every page', () => {
  const listed = ['README.md', ...linksOf('docs/README.md')].map((link) => `docs/${link}`)
  expect(manualPages.filter((page) => !listed.includes(page))).toEqual([])
})

// After a change to the API, `pnpm build && pnpm vitest run manual --update` rewrites the page.
test('the API reference is current', async () => {
  const script = join(repository, 'scripts/api-reference.js')
  const page = execFileSync(process.execPath, [script], { encoding: 'utf8' })
  await expect(page).toMatchFileSnapshot(join(repository, 'docs/api-reference.md'))
})
