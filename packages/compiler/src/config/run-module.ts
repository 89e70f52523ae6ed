import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import { normalize } from 'node:path'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { decode, decodeFile } from '@samm/core/parse/decode.ts'
import { isInstalled } from '@samm/node/rewrite-file.ts'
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

/** Node would read it as UTF-8 all the same. */
const needsDecoding = ({ path, bytes }: ModuleFile): boolean =>
  isScript(path) && !isInstalled(path) && !isUtf8(bytes)

/** The files that Node would get wrong, and all that import one of them, in the order of the graph. */
function findOutdated(graph: ImportGraph): ModuleFile[] {
  const files = [...graph.values()]
  const wrong = files.filter((file) => hasChanged(file) || needsDecoding(file))
  const outdated = new Set(wrong.map(({ path }) => path))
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

/** The modules as one file sees them. To `import`, the exports of CommonJS are the default too. */
function seenFrom(importer: ModuleFile | undefined, cache: ModuleCache): ModuleCache {
  return new Proxy(cache, {
    get(_, key: string): unknown {
      const module = cache[key]
      const exports = module?.exports as { __esModule?: boolean } | undefined
      const isRequired = importer?.required.includes(normalize(key))
      if (!module || isRequired || exports?.__esModule) return module
      return { ...module, exports: { ...exports, default: exports } }
    },
  })
}

/** A configuration file that is ready to run. */
export interface ConfigModule {
  readonly source: EmitterSource
  readonly watchedFiles: readonly string[]
  /** Of imported files whose encoding had to be guessed. */
  readonly warnings: readonly Diagnostic[]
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
  function evaluate(filename: string, source: string): unknown {
    const modules = seenFrom(graph.get(normalize(filename)), cache)
    return jiti.evalModule(source, { filename, cache: modules, async: true, forceTranspile: true })
  }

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
  const imported = [...graph.values()].filter((file) => file.path !== normalize(path))
  const decoded = imported.filter(needsDecoding).map((file) => decodeFile(file.bytes, file.path))
  return {
    warnings: decoded.flatMap(({ diagnostics }) => diagnostics),
    source: describeSource(graph),
    watchedFiles: listWatchedFiles(graph),
    run: () => runFresh(jiti, graph, path, text),
  }
}
