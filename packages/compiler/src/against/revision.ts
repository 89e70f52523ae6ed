// Reads the files of a commit straight from git's objects. Nothing is checked out or written.
import { existsSync } from 'node:fs'
import { isAbsolute, join, posix, relative } from 'node:path'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { isSkippedName } from '@samm/core/resolve/file-names.ts'
import {
  asLines,
  parseBlobs,
  parseTree,
  SUBMODULE,
  SYMBOLIC_LINK,
  type TreeEntry,
} from '@samm/node/git-objects.ts'
import { runGit } from '@samm/node/git.ts'
import { futureRealPathOf, withSlashes } from '../disk.ts'

export interface RevisionFile {
  /** Where the file would be in the working tree. */
  readonly path: string
  readonly content: Buffer
}

function refuse(ref: string, reason: string, remedy?: string): never {
  return fail('unreadable-revision', { ref, reason, remedy })
}

/** The rest of `path`, if it is `folder` or lies in it. */
function pathBelow(folder: string, path: string): string | undefined {
  if (folder === '') return path
  return path === folder || path.startsWith(`${folder}/`)
    ? path.slice(folder.length + 1)
    : undefined
}

/** One commit. Its methods throw a `SammError` where git fails. */
export class Revision {
  readonly ref: string
  readonly #top: string
  readonly #commit: string
  #tree?: Promise<TreeEntry[]>

  constructor(ref: string, top: string, commit: string) {
    this.ref = ref
    this.#top = top
    this.#commit = commit
  }

  /** Whether an absolute path lies in the repository's working tree. It need not exist. */
  covers(path: string): boolean {
    return this.#pathInRepository(path) !== undefined
  }

  /**
   * The file at an absolute path, or the files below it. As on the disk, links are followed, and
   * names that start with a dot are passed over.
   */
  async list(location: string, isWanted: (path: string) => boolean): Promise<RevisionFile[]> {
    const inner = this.#pathInRepository(location)
    return inner === undefined ? [] : this.#walk(inner, location, isWanted, new Set())
  }

  async #walk(
    start: string,
    location: string,
    isWanted: (path: string) => boolean,
    followed: Set<TreeEntry>,
  ): Promise<RevisionFile[]> {
    this.#tree ??= this.#git(['ls-tree', '-r', '-z', '--full-tree', this.#commit]).then(parseTree)
    const tree = await this.#tree
    for (const entry of tree.filter(({ mode }) => mode === SUBMODULE)) {
      const rest = pathBelow(entry.path, start)
      if (rest !== undefined) return this.#walkSubmodule(entry, rest, location, isWanted)
    }

    const blobs: { id: string; path: string }[] = []
    const elsewhere: RevisionFile[][] = []
    for (const entry of tree) {
      const rest = pathBelow(start, entry.path)
      if (rest === undefined || rest.split('/').some(isSkippedName)) continue
      const path = join(location, rest)
      if (entry.mode === SUBMODULE) {
        elsewhere.push(await this.#walkSubmodule(entry, '', path, isWanted))
      } else if (entry.mode !== SYMBOLIC_LINK) {
        if (isWanted(path)) blobs.push({ id: entry.id, path })
      } else if (!followed.has(entry)) {
        followed.add(entry)
        const target = await this.#readLink(entry)
        // What lies below the start is listed under its own path.
        if (pathBelow(start, target) !== undefined) continue
        elsewhere.push(await this.#walk(target, path, isWanted, followed))
      }
    }
    return [...(await this.#readBlobs(blobs)), ...elsewhere.flat()]
  }

  async #walkSubmodule(
    { path, id }: TreeEntry,
    start: string,
    location: string,
    isWanted: (path: string) => boolean,
  ): Promise<RevisionFile[]> {
    const top = join(this.#top, path)
    if (!existsSync(join(top, '.git'))) return []
    const submodule = new Revision(`${this.ref}:${path}`, top, id)
    return submodule.#walk(start, location, isWanted, new Set())
  }

  async #readLink({ id, path }: TreeEntry): Promise<string> {
    const target = await this.#git(['cat-file', 'blob', id])
    return posix.join(posix.dirname(path), target.toString()).replace(/\/$/, '')
  }

  async #readBlobs(blobs: readonly { id: string; path: string }[]): Promise<RevisionFile[]> {
    if (!blobs.length) return []
    const ids = blobs.map(({ id }) => id)
    const contents = parseBlobs(await this.#git(['cat-file', '--batch'], asLines(ids)))
    return blobs.map(({ id, path }) => ({
      path,
      content: contents.get(id) ?? refuse(this.ref, `git does not have the content of ${path}`),
    }))
  }

  #pathInRepository(path: string): string | undefined {
    const inner = withSlashes(relative(this.#top, futureRealPathOf(path)))
    return isAbsolute(inner) || inner.split('/')[0] === '..' ? undefined : inner
  }

  async #git(args: readonly string[], input?: string): Promise<Buffer> {
    const { stdout, failure } = await runGit(args, { cwd: this.#top, input })
    return failure ? refuse(this.ref, failure) : stdout
  }
}

/** `main...` stands for the commit at which HEAD branched off `main`, as in `git diff`. */
const FORK_POINT = /\.\.\.(HEAD)?$/

/** Finds a commit in the repository around a folder. Throws a `SammError` if there is none. */
export async function openRevision(ref: string, folder: string): Promise<Revision> {
  async function ask(...args: string[]): Promise<string> {
    return (await runGit(args, { cwd: folder })).stdout.toString().trim()
  }
  async function failToFind(reason: string, remedy: string): Promise<never> {
    const isShallow = (await ask('rev-parse', '--is-shallow-repository')) === 'true'
    const inShallow = 'This clone is shallow. Fetch more of it, as with "fetch-depth: 0" on GitHub.'
    return refuse(ref, reason, isShallow ? inShallow : remedy)
  }

  if (ref.startsWith('-')) refuse(ref, 'no ref starts with "-"')
  const top = await runGit(['rev-parse', '--show-toplevel'], { cwd: folder })
  if (top.failure) refuse(ref, top.failure)

  // In two steps, since a ref such as ":/a message" would take the suffix for a part of itself.
  const object = await ask('rev-parse', '--verify', '--quiet', ref.replace(FORK_POINT, ''))
  const isObject = /^[0-9a-f]+$/.test(object)
  const named = isObject && (await ask('rev-parse', '--verify', '--quiet', `${object}^{commit}`))
  if (!named) return failToFind('git knows no such commit', 'Check the name, or run "git fetch".')
  const commit = FORK_POINT.test(ref) ? await ask('merge-base', named, 'HEAD') : named
  if (!commit) return failToFind('it shares no history with HEAD', 'Leave out the three dots.')
  return new Revision(ref, futureRealPathOf(top.stdout.toString().replace(/\r?\n$/, '')), commit)
}
