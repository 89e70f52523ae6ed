import { isAbsolute, relative } from 'node:path'
import { loadPicomatch } from '@samm/host/libraries.cjs'
import type { Settings } from './config/settings.ts'
import { withSlashes } from './disk.ts'
import { idOf, SCHEME, type AspectName } from './specifier.ts'

/** An Aspect, with its file where that is known. */
interface Candidate {
  readonly aspect: AspectName
  readonly path?: string
}

export interface SelectionPattern {
  readonly option: 'include' | 'exclude'
  /** As the user wrote it. */
  readonly text: string
}

/** What `include` and `exclude` choose. */
export interface Selection {
  /** `path` is the Aspect's file, where that is known. */
  hasAspect(aspect: AspectName, path?: string): boolean
  /** For a file whose Aspect is not known, by the layout `<namespace>/<version>/<Name>.ttl`. */
  hasFile(path: string): boolean
  /** The patterns that match none of the candidates. It takes no more of these than it needs. */
  findUnmatched(candidates: Iterable<Candidate>): SelectionPattern[]
}

interface Matcher extends SelectionPattern {
  readonly excludes: boolean
  matches(names: readonly string[]): boolean
}

export function nameFromPath(path: string): AspectName {
  const [file = '', version = '', namespace = ''] = withSlashes(path).split('/').reverse()
  return { namespace, version, name: file.replace(/\.ttl$/i, '') }
}

/** The globs that a pattern can mean. */
function globsOf(pattern: string, root: string): string[] {
  const plain = pattern.startsWith(SCHEME) ? pattern.slice(SCHEME.length) : pattern
  // A backslash is an escape in a glob, and a separator on Windows, where the pattern may be from.
  const slashed = plain.replaceAll('\\', '/')
  const globs = [plain, slashed]
  if (isAbsolute(slashed)) globs.push(withSlashes(relative(root, slashed)) || '**')
  return [...new Set(globs.map((glob) => glob.replace(/(.)\/$/, '$1')))]
}

function matcherOf(option: SelectionPattern['option'], text: string, root: string): Matcher {
  const isNegated = option === 'include' && /^!./.test(text)
  const globs = globsOf(isNegated ? text.slice(1) : text, root)
  // Most projects have no pattern, and need not wait for the library.
  const isMatch = loadPicomatch()(globs, { dot: true })
  return {
    option,
    text,
    excludes: option === 'exclude' || isNegated,
    matches: (names) => names.some((name) => isMatch(name)),
  }
}

/** The file's name, its path from the root, and each folder on the way. */
function namesOfFile(path: string, root: string): string[] {
  const parts = withSlashes(relative(root, path)).split('/')
  const folders = parts.map((_, index) => parts.slice(0, index + 1).join('/'))
  // A `**` does not match `..`, so the absolute path stands in for a file outside the root.
  const absolute = parts[0] === '..' ? [withSlashes(path)] : []
  return [...folders, ...parts.slice(-1), ...absolute]
}

/** All that a pattern can call an Aspect. */
function namesOf({ aspect, path }: Candidate, root: string): string[] {
  const { namespace, version, name } = aspect
  return [
    name,
    `${name}@${version}`,
    namespace,
    `${namespace}/${version}`,
    idOf(aspect),
    `urn:samm:${namespace}:${version}#${name}`,
    ...(path ? namesOfFile(path, root) : []),
  ]
}

export function selectionOf({
  root,
  include,
  exclude,
}: Pick<Settings, 'root' | 'include' | 'exclude'>): Selection {
  const matchers = [
    ...include.map((text) => matcherOf('include', text, root)),
    ...exclude.map((text) => matcherOf('exclude', text, root)),
  ]
  const including = matchers.filter(({ excludes }) => !excludes)
  const excluding = matchers.filter(({ excludes }) => excludes)

  function hasAspect(aspect: AspectName, path?: string): boolean {
    if (!matchers.length) return true
    const names = namesOf({ aspect, path }, root)
    if (excluding.some((matcher) => matcher.matches(names))) return false
    return !including.length || including.some((matcher) => matcher.matches(names))
  }

  function findUnmatched(candidates: Iterable<Candidate>): SelectionPattern[] {
    let unmatched = matchers
    if (!unmatched.length) return []
    for (const candidate of candidates) {
      const names = namesOf(candidate, root)
      unmatched = unmatched.filter((matcher) => !matcher.matches(names))
      if (!unmatched.length) break
    }
    return unmatched
  }

  return { hasAspect, hasFile: (path) => hasAspect(nameFromPath(path), path), findUnmatched }
}
