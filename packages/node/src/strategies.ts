import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import {
  failingStrategy,
  fromZip as fromZipBytes,
  invalidStrategy,
  listingOf,
} from '@samm/core/resolve/strategies.ts'
import type { Listing, ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { unreadableSource } from '@samm/core/resolve/unreadable.ts'
import { listZip } from '@samm/core/resolve/zip.ts'
import { listFile, listFolder } from './folder.ts'

/** Every `.ttl` file below a folder. `<namespace>/<version>/` comes first, but any layout works. */
export function fromFolder(folder: string): ResolutionStrategy {
  if (typeof folder !== 'string') return invalidStrategy('folder', 'a path', folder)
  const path = resolve(folder)
  return {
    name: `the folder ${path}`,
    list: () => listFolder(path),
    watched: [{ path, kind: 'folder' }],
  }
}

/** One Turtle file. */
export function fromFile(file: string): ResolutionStrategy {
  if (typeof file !== 'string') return invalidStrategy('file', 'a path', file)
  const path = resolve(file)
  return { name: `the file ${path}`, list: () => listFile(path), watched: [{ path, kind: 'file' }] }
}

/** A namespace zip, by its path or as bytes. */
export function fromZip(zip: string | Uint8Array): ResolutionStrategy {
  if (typeof zip !== 'string') return fromZipBytes(zip)
  const path = resolve(zip)
  const list = async (): Promise<Listing> => {
    try {
      return await listZip(path, readFileSync(path))
    } catch (error) {
      return { sources: [], diagnostics: [unreadableSource(path, error)] }
    }
  }
  return { name: `the zip ${path}`, list, watched: [{ path, kind: 'file' }] }
}

const PACKAGE = /^((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/(.*))?$/

/** Node's own resolution would refuse a package whose `exports` do not list the models. */
function findInstalledFolder(packageName: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', packageName)
  if (existsSync(join(folder, 'package.json'))) return folder
  return dirname(from) === from ? undefined : findInstalledFolder(packageName, dirname(from))
}

/**
 * The models of an installed npm package: those in its `aspect-models` folder if it has one, and
 * otherwise all. `name/folder` picks another.
 */
export function fromPackage(specifier: string, from: string = process.cwd()): ResolutionStrategy {
  if (typeof specifier !== 'string')
    return invalidStrategy('specifier', 'a package name', specifier)
  if (typeof from !== 'string') return invalidStrategy('from', 'a path', from)
  const [, packageName = specifier, inner] = PACKAGE.exec(specifier) ?? []
  const name = `the package ${specifier}`
  const installed = findInstalledFolder(packageName, resolve(from))
  if (!installed) {
    const data = { source: name, reason: 'it is not installed' }
    return failingStrategy(name, diagnostic('unreadable-source', data))
  }
  const usual = existsSync(join(installed, 'aspect-models')) ? 'aspect-models' : ''
  const strategy = fromPath(join(installed, inner ?? usual))
  const list = async (): Promise<Listing> => {
    const { sources, diagnostics } = await listingOf(strategy)
    return {
      sources: sources.map((source) => ({ ...source, dependency: true, packageName })),
      diagnostics,
    }
  }
  return { ...strategy, name, list }
}

function fromPath(path: string): ResolutionStrategy {
  if (isFolder(path)) return fromFolder(path)
  if (/\.zip$/i.test(path)) return fromZip(path)
  return existsSync(path) || isTurtlePath(path) ? fromFile(path) : fromFolder(path)
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** One entry of `models`: a folder, file or zip relative to `root`, or an installed package. */
export function fromLocation(location: string, root: string = process.cwd()): ResolutionStrategy {
  const path = resolve(root, location)
  const packageName = existsSync(path) ? undefined : PACKAGE.exec(location)?.[1]
  const isPackage =
    packageName !== undefined &&
    (packageName.startsWith('@') || findInstalledFolder(packageName, resolve(root)) !== undefined)
  return isPackage ? fromPackage(location, root) : fromPath(path)
}
