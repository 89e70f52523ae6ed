import { createRequire } from 'node:module'
import { normalize } from 'node:path'
import { decode } from '@samm/core/parse/decode.ts'
import { createJiti, type Jiti, type ModuleCache } from 'jiti'
import { withSlashes } from '../disk.ts'
import type { EmitterSource } from '../emitters/configured.ts'
import {
  describeSource,
  isScript,
  listWatchedFiles,
  readImportGraph,
  type ImportGraph,
  type ModuleFile,
} from './imports.ts'

/** Node never forgets a module that it has imported. This is the state in which it met each. */
const firstStates = new Map<string, string>()

function hasChanged({ path, hash, imports }: ModuleFile): boolean {
  const state = JSON.stringify([hash, imports])
  if (!firstStates.has(path)) firstStates.set(path, state)
  return firstStates.get(path) !== state
}

/** The files that have changed, and all that import one of them, in the order of the graph. */
function findOutdated(graph: ImportGraph): ModuleFile[] {
  const files = [...graph.values()]
  const outdated = new Set(files.filter(hasChanged).map(({ path }) => path))
  for (const path of outdated) {
    for (const file of files) if (file.imports.includes(path)) outdated.add(file.path)
  }
  return files.filter(({ path }) => outdated.has(path))
}

/** For an import in a cycle: it leads to the module once that has run. */
function forwardTo(cache: ModuleCache, key: string): ModuleCache[string] {
  const standIn = { exports: {} } as ModuleCache[string]
  standIn.exports = new Proxy(standIn.exports as object, {
    get(_, name): unknown {
      const module = cache[key]
      return module === standIn ? name === '__esModule' : Reflect.get(module?.exports ?? {}, name)
    },
  })
  return standIn
}

/** A configuration file that is ready to run. */
export interface ConfigModule {
  readonly source: EmitterSource
  readonly watchedFiles: readonly string[]
  /** Gives its exports, and throws what it throws. */
  run(): Promise<unknown>
}

async function runFresh(
  jiti: Jiti,
  graph: ImportGraph,
  path: string,
  text: string,
): Promise<unknown> {
  const cache: ModuleCache = {}
  const evaluate = (filename: string, source: string): unknown =>
    jiti.evalModule(source, { filename, cache, async: true, forceTranspile: true })

  // jiti leaves JavaScript and JSON to Node, which would give what it has loaded before. So the
  // outdated scripts are run here first, and their importers find them in `cache`.
  const outdated = findOutdated(graph).filter((file) => file.path !== normalize(path))
  const required = createRequire(path).cache
  for (const file of graph.values()) {
    if (outdated.includes(file) || !isScript(file.path)) delete required[file.path]
  }
  const scripts = outdated.filter((file) => isScript(file.path))
  for (const key of scripts.map((file) => withSlashes(file.path)))
    cache[key] = forwardTo(cache, key)
  for (const file of scripts) await evaluate(withSlashes(file.path), decode(file.bytes).text)
  return evaluate(path, text)
}

/**
 * jiti reads TypeScript on Node 20, and unlike `import()` it can run a file again after an edit.
 */
export function openConfigModule(path: string, text: string, cached: boolean): ConfigModule {
  const jiti = createJiti(path, { moduleCache: false, fsCache: cached, interopDefault: false })
  const graph = readImportGraph(jiti, path)
  return {
    source: describeSource(graph),
    watchedFiles: listWatchedFiles(graph),
    run: () => runFresh(jiti, graph, path, text),
  }
}
