import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { realPathOf, tryRead } from '@samm/compiler/disk.ts'
import type { Plugin } from 'vite'
import type { Bridge } from '../bridge.ts'
import { NAME } from '../ids.ts'

const OUR_PACKAGE = 'unplugin-samm'

/** How much to read of a package that does not name ours. A project has many of those. */
const GLANCE_BYTES = 50_000

const IMPORT = /\b(?:from|import)\s*\(?\s*["']((?:aspect:|\.\.?\/)[^"'\n]+)["']/g

interface Manifest {
  readonly type?: string
  readonly main?: string
  readonly module?: string
  readonly exports?: unknown
  readonly dependencies?: object
  readonly devDependencies?: object
  readonly peerDependencies?: object
}

/**
 * On the server and in vitest, Vite leaves a dependency to Node, which knows no `aspect:`.
 * This has Vite process the dependencies that import one.
 */
export function inlinedDependencies(bridge: Bridge): Plugin {
  let names: string[] | undefined
  return {
    name: `${NAME}:dependencies`,
    configEnvironment(environment) {
      if (environment === 'client') return undefined
      names ??= findImporters(bridge.root)
      return names.length ? { resolve: { noExternal: names } } : undefined
    },
  }
}

/** The project's direct dependencies that import an Aspect. */
function findImporters(root: string): string[] {
  const project = findAbove(root, 'package.json')
  const { dependencies, devDependencies } = project ? readManifest(project) : {}
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    if (name === OUR_PACKAGE) return false
    const manifest = findAbove(root, join('node_modules', name, 'package.json'))
    return manifest !== undefined && importsAspect(manifest)
  })
}

/** Follows the package's own imports from its entries. */
function importsAspect(manifestPath: string): boolean {
  const manifest = readManifest(manifestPath)
  const { dependencies, devDependencies, peerDependencies } = manifest
  const namesOurs = OUR_PACKAGE in { ...dependencies, ...devDependencies, ...peerDependencies }
  let bytesLeft = namesOurs ? Infinity : GLANCE_BYTES

  const files = new Set(listEntries(manifest).map((entry) => join(dirname(manifestPath), entry)))
  for (const file of files) {
    if (bytesLeft <= 0) return false
    const text = tryRead(file)?.subarray(0, bytesLeft).toString() ?? ''
    bytesLeft -= text.length
    for (const [, specifier = ''] of text.matchAll(IMPORT)) {
      if (specifier.startsWith('aspect:')) return true
      files.add(join(dirname(file), specifier))
    }
  }
  return false
}

/** Only ES modules: Vite cannot process CommonJS on the server. */
function listEntries({ type, exports, module, main = 'index.js' }: Manifest): string[] {
  const isModule = (path: string): boolean =>
    path.endsWith('.mjs') || (type === 'module' && path.endsWith('.js'))
  return [...listTargets(exports ?? main).filter(isModule), ...listTargets(module)]
}

function listTargets(exports: unknown): string[] {
  if (typeof exports === 'string') return [exports]
  return Object.values(exports ?? {}).flatMap(listTargets)
}

function findAbove(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path))) return realPathOf(join(folder, path))
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), path)
}

/** A faulty one is for the package manager to report. */
function readManifest(path: string): Manifest {
  try {
    return { ...JSON.parse(String(tryRead(path))) }
  } catch {
    return {}
  }
}
