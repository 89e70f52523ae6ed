import { readdirSync, type Dirent } from 'node:fs'
import { join, resolve } from 'node:path'
import { tryRead } from '../disk.ts'
import type { Project } from '../project.ts'
import { SCHEME } from '../specifier.ts'
import { HEADER } from './text.ts'

const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx)$/
const NOT_SOURCES = /^(\..*|node_modules|dist|coverage)$/
const SPECIFIER = /(?<=["'`])aspect:[^"'`\s]+/g

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

function* sourcesIn(folder: string, skipped: ReadonlySet<string>): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name)
    if (entry.isDirectory() && !NOT_SOURCES.test(entry.name) && !skipped.has(path)) yield* sourcesIn(path, skipped)
    else if (entry.isFile() && SOURCE.test(entry.name)) yield path
  }
}

/** The `aspect:` specifiers in the project's sources. An `import type` never reaches a bundler, so they are looked for as text. */
export function mentionedSpecifiers({ settings: { root, outDir }, strategies }: Project): string[] {
  const modelFolders = strategies.flatMap(({ watched = [] }) => watched.map(({ path }) => path))
  const found: string[] = []
  for (const path of sourcesIn(root, new Set([resolve(root, outDir), ...modelFolders]))) {
    const bytes = tryRead(path)
    const text = bytes?.includes(SCHEME) ? bytes.toString() : ''
    if (!text.includes(HEADER)) found.push(...(text.match(SPECIFIER) ?? []))
  }
  return found
}
