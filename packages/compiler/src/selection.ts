import { loadPicomatch } from '@samm/host/libraries.cjs'
import { relative } from 'node:path'
import type { Settings } from './config/settings.ts'
import { withSlashes } from './disk.ts'
import { idOf, SCHEME, type AspectName } from './specifier.ts'

/** What `include` and `exclude` choose. */
export interface Selection {
  /** `path` is the Aspect's file, where that is known. */
  hasAspect(aspect: AspectName, path?: string): boolean
  /** For a file whose Aspect is not known, by the usual layout `<namespace>/<version>/<Name>.ttl`. */
  hasFile(path: string): boolean
}

export function nameFromPath(path: string): AspectName {
  const [file = '', version = '', namespace = ''] = withSlashes(path).split('/').reverse()
  return { namespace, version, name: file.replace(/\.ttl$/i, '') }
}

function matcher(patterns: readonly string[]): (text: string) => boolean {
  if (!patterns.length) return () => false
  // Most projects have no pattern, and need not wait for the library.
  const picomatch = loadPicomatch()
  const plain = patterns.map((pattern) =>
    (pattern.startsWith(SCHEME) ? pattern.slice(SCHEME.length) : pattern).replace(/(.)\/$/, '$1'),
  )
  return picomatch(plain, { dot: true })
}

const negated = (patterns: readonly string[]): string[] =>
  patterns.filter((pattern) => /^!./.test(pattern)).map((pattern) => pattern.slice(1))

export function selectionOf({
  root,
  include,
  exclude,
}: Pick<Settings, 'root' | 'include' | 'exclude'>): Selection {
  const wanted = include.filter((pattern) => !pattern.startsWith('!'))
  const isIncluded = matcher(wanted)
  const isExcluded = matcher([...exclude, ...negated(include)])

  function pathsOf(path: string): string[] {
    const parts = withSlashes(relative(root, path)).split('/')
    const folders = parts.map((_, index) => parts.slice(0, index + 1).join('/'))
    // A `**` does not match `..`, so the absolute path stands in for a file outside the root.
    return [...folders, parts.at(-1)!, ...(parts[0] === '..' ? [withSlashes(path)] : [])]
  }

  function hasAspect(aspect: AspectName, path?: string): boolean {
    if (!include.length && !exclude.length) return true
    const { namespace, version, name } = aspect
    const names = [
      name,
      `${name}@${version}`,
      namespace,
      `${namespace}/${version}`,
      idOf(aspect),
      `urn:samm:${namespace}:${version}#${name}`,
    ]
    if (path) names.push(...pathsOf(path))
    return (
      (!wanted.length || names.some((each) => isIncluded(each))) &&
      !names.some((each) => isExcluded(each))
    )
  }

  return { hasAspect, hasFile: (path) => hasAspect(nameFromPath(path), path) }
}
