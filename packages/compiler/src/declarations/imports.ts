import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Location } from '@samm/core/diagnostics/diagnostic.ts'
import { lineStartsOf, locationIn } from '@samm/core/parse/lines.ts'
import type { Project } from '../project.ts'
import { findSources, readSource, sourceFilter, toSpecifier } from './mentions.ts'

export interface Import {
  readonly specifier: string
  readonly location: Location
}

// No parser reads all kinds of source. Comments and templates are matched only to be passed over.
const COMMENT = /\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->/
const TEMPLATE = /`(?:\\[^]|[^`\\])*`/
const KEYWORD = /(?<keyword>(?<![.\w$])(?:from\s*|import\s*|(?:import|require)\s*\(\s*))?/
const STRING = /(?<quote>['"])(?<text>(?:\\.|[^\\\n])*?)\k<quote>/
const TOKEN = new RegExp(
  `${COMMENT.source}|${TEMPLATE.source}|${KEYWORD.source}${STRING.source}(?<joined>\\s*\\+)?`,
  'g',
)

function importsIn(project: Project, path: string): Import[] {
  const source = readSource(path)
  const lineStarts = lineStartsOf(source)
  const imports: Import[] = []
  for (const { groups = {}, index } of source.matchAll(TOKEN)) {
    const { keyword, text = '', joined } = groups
    const specifier = keyword && !joined && toSpecifier(project, text)
    if (!specifier) continue
    const start = index + keyword.length + 1
    const location = locationIn(path, lineStarts, { start, end: start + text.length })
    imports.push({ specifier, location })
  }
  return imports
}

/**
 * The `aspect:` modules that the project's sources import. That is less than they mention: a
 * comment does not count, and nor does a package inside the project, which has its own models.
 */
export function findImports(project: Project): Import[] {
  const mayBeSource = sourceFilter(project)
  const mayEnter = (folder: string): boolean =>
    mayBeSource(folder) && !existsSync(join(folder, 'package.json'))
  const sources = [...findSources(project.settings.root, mayEnter)]
  return sources.flatMap((path) => importsIn(project, path))
}
