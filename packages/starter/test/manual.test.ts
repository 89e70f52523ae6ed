import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { repository, sammc, tempProject } from '../../../scripts/test-support/project.ts'

const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const textOf = (page: string) => readFileSync(join(repository, page), 'utf8')

/** A block that is marked `ts excerpt` is no whole module. */
const examples = Object.fromEntries(
  pages.flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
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
  const root = tempProject({ ...examples, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  cpSync(join(repository, 'fixtures/models'), join(root, 'aspect-models'), { recursive: true })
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

test('every link between pages leads to a file and a heading', () => {
  const anchorsOf = (page: string) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const dead = pages.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/```.*?```|`[^`\n]*`/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page
        return (
          !existsSync(join(repository, target)) || (anchor && !anchorsOf(target).includes(anchor))
        )
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(dead).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([])
})
