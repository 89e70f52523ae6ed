import { existsSync, readdirSync, type Dirent } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { isSkippedName } from '@samm/core/resolve/file-names.ts'
import { isInside, tryRead } from '../disk.ts'
import { looksElsewhere, type Project } from '../project.ts'
import { SCHEME } from '../specifier.ts'
import { HEADER } from './text.ts'

/**
 * With more model files than this, only the Aspects in use are declared: a build should not pay for
 * a whole catalogue.
 */
const FEW_FILES = 50

const PROJECT_FILES = [
  'package.json',
  'project.json',
  'tsconfig.json',
  'jsconfig.json',
  'deno.json',
  'deno.jsonc',
  'index.html',
]
const OUTPUT_FOLDERS = ['dist', 'build', 'coverage']

/** The entry of a package's `imports` that leads to the real files. */
const SUBPATH = '#aspect/'
const QUOTED = /(?<=["'`])(?:aspect:|#aspect\/)[^"'`\s]+/g

export const declaresAll = ({ library }: Project): boolean => library.files.length <= FEW_FILES

/** Whether the declarations, or the real files, depend on the project's sources. */
export function followsSources(project: Project): boolean {
  const { root, dts, modules } = project.settings
  if (declaresAll(project) && !looksElsewhere(project)) return false
  if (modules) return true
  // A root that is no project, such as a home folder, is not searched.
  return dts !== false && PROJECT_FILES.some((name) => existsSync(join(root, name)))
}

export const isSourceFile = (path: string): boolean =>
  /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/.test(path)

/** Tells whether a path can be one of the project's sources, or lead to one. */
export function sourceFilter({ settings, strategies }: Project): (path: string) => boolean {
  const { root, outDir, modules = root } = settings
  const models = strategies.flatMap(({ watched = [] }) => watched.map(({ path }) => path))
  const others = [outDir, modules, ...OUTPUT_FOLDERS, ...models]
  const skipped = new Set(others.map((path) => resolve(root, path)))
  skipped.delete(root)
  return (path) => {
    if (!isInside(root, path) || skipped.has(path)) return false
    return !relative(root, path).split(sep).some(isSkippedName)
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export function* findSources(
  folder: string,
  mayEnter: (path: string) => boolean,
): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name)
    if (entry.isDirectory() && mayEnter(path)) yield* findSources(path, mayEnter)
    else if (entry.isFile() && isSourceFile(path)) yield path
  }
}

/** The text of a source, or none where it is ours, or cannot hold a specifier. */
export function readSource(path: string): string {
  const bytes = tryRead(path)
  const mayHoldOne = bytes?.includes(SCHEME) || bytes?.includes(SUBPATH)
  return bytes && mayHoldOne && !bytes.includes(HEADER) ? bytes.toString() : ''
}

/** The `aspect:` specifier that a source's own stands for, if any. */
export function toSpecifier({ settings }: Project, written: string): string | undefined {
  if (written.startsWith(SCHEME)) return written
  if (!settings.modules || !written.startsWith(SUBPATH)) return undefined
  return SCHEME + written.slice(SUBPATH.length).replace(/\.c?js$/, '')
}

/**
 * The `aspect:` specifiers that the declarations have to cover. An `import type` never reaches a
 * bundler, so they are looked for as text.
 */
export function mentionedSpecifiers(project: Project): string[] {
  if (!followsSources(project)) return []
  const sources = [...findSources(project.settings.root, sourceFilter(project))]
  const quoted = sources.flatMap((path) => readSource(path).match(QUOTED) ?? [])
  return [...new Set(quoted.flatMap((written) => toSpecifier(project, written) ?? []))].sort()
}
