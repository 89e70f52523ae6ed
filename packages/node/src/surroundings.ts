import { readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { getOrCreate } from '@samm/core/common/maps.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { ListedFiles } from '@samm/core/resolve/listed-files.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { Listing, ModelSource, ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { listFile } from './folder.ts'

/** None, where the folder cannot be read. */
export function readNames(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !isSkippedName(name))
      .sort()
  } catch {
    return []
  }
}

const isVersion = (name: string): boolean => /^\d+\.\d+\.\d+$/.test(name)

/** Two folders up for a file in `<namespace>/<version>/`, as in ESMF, and otherwise its folder. */
export function modelsRootOf(file: string): string {
  const home = dirname(resolve(file))
  return isVersion(basename(home)) ? dirname(dirname(home)) : home
}

function listDirectly(folder: string): ModelSource[] {
  const names = readNames(folder).filter(isTurtlePath)
  return names.flatMap((name) => listFile(join(folder, name)).sources)
}

/** The models in the `<namespace>/<version>/` folders of a file's models root, and at its top. */
export function listSurroundings(file: string): ModelSource[] {
  const root = modelsRootOf(file)
  const versionFolders = readNames(root).flatMap((namespace) =>
    readNames(join(root, namespace))
      .filter(isVersion)
      .map((version) => join(root, namespace, version)),
  )
  return [root, ...versionFolders].flatMap(listDirectly)
}

/**
 * Finds what a lone file refers to. Its models root may be a home folder, so only the likely places
 * in it are read, and only on demand.
 */
export function surroundingsOf(file: string): ResolutionStrategy {
  const home = dirname(resolve(file))
  const root = modelsRootOf(file)
  const strategy = { name: `the models around it, in ${root}`, list, resolve: find }
  const folders = new Map<string, ListedFiles>()
  const read = new Map<string, { readonly source: ModelSource; readonly file: SourceFile }>()

  /** Each snapshot of the models starts with this call, and must see what has changed since. */
  function list(): Listing {
    folders.clear()
    return { sources: [] }
  }

  /** A file is parsed again only after it has changed. */
  function toFile(source: ModelSource): SourceFile {
    const fresh = new SourceFile(source)
    const known = read.get(source.path)?.file
    if (known?.isSameAs(fresh)) return known
    read.set(source.path, { source, file: fresh })
    return fresh
  }

  function readFolder(folder: string): ListedFiles {
    return getOrCreate(folders, folder, () => {
      return new ListedFiles(strategy, listDirectly(folder).map(toFile))
    })
  }

  function* foldersFor({ namespace, version }: ModelUrn): Generator<string> {
    yield join(root, namespace, version)
    yield home
    // A folder's name need not match its namespace.
    for (const name of readNames(root)) yield join(root, name, version)
    yield root
  }

  function find(urn: ModelUrn): ModelSource | undefined {
    const iri = String(urn)
    let unreadable: SourceFile | undefined
    for (const folder of foldersFor(urn)) {
      const listed = readFolder(folder)
      const namesake = read.get(join(folder, `${urn.name}.ttl`))
      const candidates = listed.mentioning(urn.prefix)
      if (namesake && candidates.files.includes(namesake.file) && namesake.file.defines(iri)) {
        return namesake.source
      }
      const found = candidates.findDefinition(iri)
      if (found) return read.get(found.path)?.source
      unreadable ??= candidates.files.find(
        (each) => each.summary.unreadable && each.mentions(urn.name),
      )
    }
    return unreadable && read.get(unreadable.path)?.source
  }

  return strategy
}
