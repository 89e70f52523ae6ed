import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Emitter, Endings } from '@samm/core/emit/definition.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { isPlainPath } from '../output/paths.ts'

export function hasEnding(path: string, stem: string, endings: Endings): boolean {
  if (!path.startsWith(`${stem}.`)) return false
  // Only the name beside the stem counts. For a folder, it keeps its slash.
  const name = path.slice(stem.length).replace(/\/.*/, '/')
  return Object.keys(endings).some((ending) => name.endsWith(ending))
}

function findFault({ endings }: Emitter, stem: string, path: string): string | undefined {
  if (!isPlainPath(path))
    return 'a path must lie inside the output folder, be relative to it, and use "/"'
  if (path.startsWith('.samm-')) return 'names that start with ".samm-" are reserved'
  if (endings && !hasEnding(path, stem, endings))
    return `its paths must start with ${stem} and end in ${Object.keys(endings).join(' or ')}`
  return undefined
}

/** Refuses a path before a writer or a bundler gets it. */
export function checkPaths(
  emitter: Emitter,
  stem: string,
  files: readonly OutputFile[],
): Diagnostic[] {
  return files.flatMap(({ path }) => {
    const reason = findFault(emitter, stem, path)
    if (!reason) return []
    return diagnostic('invalid-output-path', { emitter: emitter.name, output: path, reason })
  })
}
