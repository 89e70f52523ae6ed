import { dirname, join, relative, resolve } from 'node:path'
import { isInside, withSlashes } from '@samm/compiler/disk.ts'
import { createFilesMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig'
import type { App } from '../app.ts'
import { addJson, readJson } from '../edit/json.ts'
import { formatAdvice, type Step } from '../step.ts'

const PATHS = ['compilerOptions', 'paths']

/** With all that it extends. Nothing if one of those is missing or faulty. */
function tryResolve(path: string): TsConfigJsonResolved | undefined {
  try {
    return parseTsconfig(path)
  } catch {
    return undefined
  }
}

function coversSources(app: App, file: string): boolean {
  const path = join(app.root, file)
  const config = tryResolve(path)
  if (!config) return true
  const isIncluded = createFilesMatcher({ path: withSlashes(path), config })
  const samples = ['src/a.ts', 'src/a.spec.ts', 'src/__tests__/a.ts']
  return samples.some((sample) => isIncluded(withSlashes(join(app.root, sample))))
}

/** The top file, and those of its references that do not get their `paths` from it. */
function findTsconfigs(app: App): string[] {
  const [top] = app.findFiles(/^[jt]sconfig\.json$/).toReversed()
  if (!top) return ['tsconfig.json']
  const references = (tryResolve(join(app.root, top))?.references ?? [])
    .map(({ path }) => resolve(app.root, path.endsWith('.json') ? path : `${path}/tsconfig.json`))
    .filter((path) => isInside(app.root, path))
    .map((path) => withSlashes(relative(app.root, path)))
    .filter((file) => coversSources(app, file))
  if (!references.length) return [top]

  function sourceOfPaths(file: string): string {
    const text = app.read(file)
    const parent = readJson(text, ['extends'])
    if (readJson(text, PATHS) || typeof parent !== 'string') return file
    const parentFile = withSlashes(join(dirname(file), parent))
    return parentFile === top || references.includes(parentFile) ? parentFile : file
  }
  const files = references.map(sourceOfPaths)
  return [...new Set(coversSources(app, top) ? [top, ...files] : files)]
}

function addPath(app: App, file: string, modules: string): Step {
  const path = join(app.root, file)
  const resolved = tryResolve(path)
  const { baseUrl = '.', paths } = resolved?.compilerOptions ?? {}
  const folder = withSlashes(relative(resolve(dirname(path), baseUrl), resolve(app.root, modules)))
  const target = folder.startsWith('../') ? `${folder}/*` : `./${folder}/*`
  const line = `"paths": { "aspect:*": ["${target}"] }`
  return {
    file,
    advice: formatAdvice(`Add the real files to "compilerOptions" in ${file}`, line),
    edit(text) {
      if (paths?.['aspect:*']) return text
      // A file's own `paths` would hide those that it inherits.
      const mayInherit = !resolved || paths !== undefined
      if (mayInherit && !readJson(text, PATHS)) return undefined
      return addJson(text, [...PATHS, 'aspect:*'], [target])
    },
  }
}

/** Points `aspect:` specifiers at the real files in the folder `modules`. */
export function addTsconfigPaths(app: App, modules: string): Step[] {
  return findTsconfigs(app).map((file) => addPath(app, file, modules))
}
