import { existsSync, readdirSync, type Dirent } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { isSkippedName } from '@samm/core/resolve/file-names.ts'
import { isInside, tryRead } from '../disk.ts'
import type { Project } from '../project.ts'
import { SCHEME } from '../specifier.ts'
import { HEADER } from './text.ts'

/** With more model files than this, only the Aspects in use are declared: a build should not pay for a whole catalogue. */
const FEW_FILES = 50

const SPECIFIER = /(?<=["'`])aspect:[^"'`\s]+/g

export const declaresAll = ({ library }: Project): boolean => library.files.length <= FEW_FILES

/** Whether the declarations depend on the project's sources. A root that is no project, such as a home folder, is not searched. */
export function followsSources(project: Project): boolean {
  const { root, dts, resolvers } = project.settings
  if (!dts || (declaresAll(project) && !resolvers.length)) return false
  return ['package.json', 'project.json', 'tsconfig.json', 'jsconfig.json', 'index.html'].some(
    (name) => existsSync(join(root, name)),
  )
}

export const isSourceFile = (path: string): boolean =>
  /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/.test(path)

/** Tells whether a path can be one of the project's sources, or lead to one. */
export function sourceFilter({
  settings: { root, outDir },
  strategies,
}: Project): (path: string) => boolean {
  const models = strategies.flatMap(({ watched = [] }) => watched.map(({ path }) => path))
  const skipped = new Set(
    [outDir, 'dist', 'build', 'coverage', ...models]
      .map((path) => resolve(root, path))
      .filter((path) => path !== root),
  )
  return (path) =>
    isInside(root, path) &&
    !skipped.has(path) &&
    !relative(root, path).split(sep).some(isSkippedName)
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

function* sourcesIn(folder: string, mayBeSource: (path: string) => boolean): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name)
    if (entry.isDirectory() && mayBeSource(path)) yield* sourcesIn(path, mayBeSource)
    else if (entry.isFile() && isSourceFile(path)) yield path
  }
}

/** The `aspect:` specifiers that the declarations have to cover. An `import type` never reaches a bundler, so they are looked for as text. */
export function mentionedSpecifiers(project: Project): string[] {
  const found: string[] = []
  for (const path of followsSources(project)
    ? sourcesIn(project.settings.root, sourceFilter(project))
    : []) {
    const bytes = tryRead(path)
    const text = bytes?.includes(SCHEME) ? bytes.toString() : ''
    if (!text.includes(HEADER)) found.push(...(text.match(SPECIFIER) ?? []))
  }
  return [...new Set(found)].sort()
}
