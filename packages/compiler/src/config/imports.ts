import { isBuiltin } from 'node:module'
import { dirname, extname, normalize, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { decode } from '@samm/core/parse/decode.ts'
import { isInstalled } from '@samm/node/rewrite-file.ts'
import type { Jiti } from 'jiti'
import { hashOf, realPathOf, tryRead } from '../disk.ts'
import type { EmitterSource } from '../emitters/configured.ts'
import { scanModule, type Scan } from './scan.ts'

/** A configuration file, or a file that it imports. */
export interface ModuleFile {
  readonly path: string
  readonly bytes: Uint8Array
  readonly hash: string
  readonly scan: Scan
  /** The real paths of the files that it imports. */
  readonly imports: readonly string[]
  /** Those of them that it takes with `require`. */
  readonly required: readonly string[]
  /** Where the files would be that it imports, but that do not exist. */
  readonly missing: readonly string[]
}

/** By path. Each file comes after those that it imports, so the configuration file is the last. */
export type ImportGraph = ReadonlyMap<string, ModuleFile>

/** Reading all of a huge package would take longer than the cache can save. */
const MOST_FILES = 1000
const MOST_INSTALLED_BYTES = 300_000

const NOTHING: Scan = { imports: [], variables: [], readsMore: false }

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/i.test(path)

/** Watch modes read the configuration on every change of a model. */
const scans = new Map<string, { hash: string; scan: Scan }>()

function scanFile(path: string, bytes: Uint8Array, hash: string): Scan {
  const isHuge = bytes.length > MOST_INSTALLED_BYTES && isInstalled(path)
  if (isHuge || !isScript(path)) return NOTHING
  const known = scans.get(path)
  if (known?.hash === hash) return known.scan
  const scan = scanModule(decode(bytes).text)
  scans.set(path, { hash, scan })
  return scan
}

// Our own code is part of every cache key already.
const isFixed = (specifier: string): boolean =>
  isBuiltin(specifier) || /^unplugin-samm(\/|$)/.test(specifier)

function resolveImport(
  jiti: Jiti,
  importer: string,
  { specifier, isRequire }: Scan['imports'][number],
): string | undefined {
  const conditions = ['node', isRequire ? 'require' : 'import']
  const parentURL = pathToFileURL(importer)
  const url = jiti.esmResolve(specifier, { parentURL, conditions, try: true })
  return url?.startsWith('file:') ? realPathOf(fileURLToPath(url)) : undefined
}

function candidatesFor(importer: string, specifier: string): string[] {
  if (!specifier.startsWith('.')) return []
  const path = resolve(dirname(importer), specifier)
  if (!extname(path)) return [`${path}.ts`, `${path}.js`]
  return [path, path.replace(/\.([cm]?)js$/, '.$1ts')]
}

function readModule(jiti: Jiti, path: string): ModuleFile {
  const bytes = tryRead(path) ?? new Uint8Array()
  const hash = hashOf(bytes)
  const scan = scanFile(path, bytes, hash)
  const imports: string[] = []
  const required: string[] = []
  const missing: string[] = []
  for (const wanted of scan.imports.filter(({ specifier }) => !isFixed(specifier))) {
    const found = resolveImport(jiti, path, wanted)
    if (found && wanted.isRequire) required.push(found)
    if (found) imports.push(found)
    else missing.push(...candidatesFor(path, wanted.specifier))
  }
  return { path, bytes, hash, scan, imports, required, missing }
}

/** Finds all that a configuration file imports, in packages too, without running any of it. */
export function readImportGraph(jiti: Jiti, configPath: string): ImportGraph {
  const graph = new Map<string, ModuleFile>()
  const met = new Set<string>()
  function visit(path: string): void {
    if (met.has(path) || (met.size >= MOST_FILES && isInstalled(path))) return
    met.add(path)
    const file = readModule(jiti, path)
    for (const imported of file.imports) visit(imported)
    graph.set(path, file)
  }
  visit(normalize(configPath))
  return graph
}

/** The user's own files, and those that would mend a missing import. */
export function listWatchedFiles(graph: ImportGraph): string[] {
  const own = [...graph.values()].filter(({ path }) => !isInstalled(path))
  return own.flatMap(({ path, missing }) => [path, ...missing])
}

/** It holds no path, so that machines can share what is cached under it. */
export function describeSource(graph: ImportGraph): EmitterSource {
  const files = [...graph.values()]
  const variables = files.flatMap(({ scan }) => scan.variables).map((name) => process.env[name])
  const isCut = files.some(({ imports }) => imports.some((path) => !graph.has(path)))
  return {
    hash: hashOf(JSON.stringify([files.map(({ hash }) => hash), variables])),
    readsMore: isCut || files.some(({ scan }) => scan.readsMore),
  }
}
