import { readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { ModelUrn } from '@samm/core/urn/urn.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import type { ModelSource, ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { listFile } from './folder.ts'

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !isSkippedName(name))
      .sort()
  } catch {
    return []
  }
}

/**
 * Finds what a lone file refers to. Its models root is two folders up if it lies in
 * `<namespace>/<version>/`, as in ESMF, and otherwise its own folder. That root may be a home
 * folder, so only the likely places in it are read, and only on demand.
 */
export function surroundingsOf(file: string): ResolutionStrategy {
  const home = dirname(resolve(file))
  const root = /^\d+\.\d+\.\d+$/.test(basename(home)) ? dirname(dirname(home)) : home
  const parsed = new Map<string, SourceFile>()

  function* foldersFor({ namespace, version }: ModelUrn): Generator<string> {
    yield join(root, namespace, version)
    yield home
    // A folder's name need not match its namespace.
    for (const name of namesIn(root)) yield join(root, name, version)
  }

  /** The file named after the element comes first. */
  function* sourcesFor(urn: ModelUrn): Generator<ModelSource> {
    const namesake = `${urn.name}.ttl`
    for (const folder of foldersFor(urn)) {
      const names = namesIn(folder).filter(isTurtlePath)
      names.sort((a, b) => Number(b === namesake) - Number(a === namesake))
      for (const name of names) yield* listFile(join(folder, name)).sources
    }
  }

  /** A file is parsed again only after it has changed. */
  function reuseParsed(file: SourceFile): SourceFile {
    const known = parsed.get(file.path)
    if (known?.isSameAs(file)) return known
    parsed.set(file.path, file)
    return file
  }

  function find(urn: ModelUrn): ModelSource | undefined {
    const namespace = `amm:${urn.namespace}:${urn.version}`
    let unreadable: ModelSource | undefined
    for (const source of sourcesFor(urn)) {
      const candidate = new SourceFile(source)
      if (!candidate.mentions(urn.name) || !candidate.mentions(namespace)) continue
      const file = reuseParsed(candidate)
      if (file.defines(String(urn))) return source
      if (file.summary.unreadable) unreadable ??= source
    }
    return unreadable
  }

  return { name: `the models around it, in ${root}`, resolve: find }
}
