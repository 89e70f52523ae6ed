// Fetches one commit without its files, and then only the files that are wanted. Nothing is checked
// out, so no hook or filter runs, no link is made, and no line end changes.
import { mkdtempSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { reasonOf } from '@samm/compiler/disk.ts'
import { fail } from '@samm/core/diagnostics/fail.ts'
import {
  asLines,
  parseBlobs,
  parseTree,
  SUBMODULE,
  SYMBOLIC_LINK,
  type TreeEntry,
} from '@samm/node/git-objects.ts'
import { runInterruptibly } from '../signals.ts'
import { readCached, writeCached } from './commit-cache.ts'
import {
  isLicenseName,
  isSkippedPath,
  isWantedPath,
  type FetchOptions,
  type Snapshot,
} from './entries.ts'
import { gitFor, REMOTE, type Git } from './run-git.ts'
import type { GitSource } from './source.ts'

const FULL_COMMIT = /^([0-9a-f]{40}|[0-9a-f]{64})$/
const SHORT_COMMIT = /^[0-9a-f]{7,}$/
const FETCH = ['fetch', '--quiet', '--no-tags', '--recurse-submodules=no']
const FETCH_WITHOUT_FILES = [...FETCH, '--filter=blob:none']
const ALL_REFS = ['+refs/heads/*:refs/heads/*', '+refs/tags/*:refs/tags/*']

/** How git says that a server cannot give a commit by itself. */
const NEEDS_HISTORY = /unadvertised object|not our ref|find remote ref/

/** How git says that a server only hands out plain files. */
const IS_DUMB = /not support shallow/

/** A source, and a temporary repository to fetch it into. */
class Repository {
  readonly #source: GitSource
  readonly #git: Git

  constructor(source: GitSource, git: Git) {
    this.#source = source
    this.#git = git
  }

  /** The commit of a branch or a tag. What has the form of a commit stands for itself. */
  async findCommit(ref: string): Promise<string> {
    if (FULL_COMMIT.test(ref)) return ref
    // `^{}` is the commit behind an annotated tag.
    const names = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`].flatMap((name) => [
      `${name}^{}`,
      name,
    ])
    const listed = String(await this.#run(['ls-remote', REMOTE, ...names]))
    const lines = listed.split('\n').map((line) => line.split('\t'))
    const commits = new Map(lines.map(([commit, name]) => [name, commit]))
    const commit = names.map((name) => commits.get(name)).find(Boolean)
    return commit ?? (SHORT_COMMIT.test(ref) ? ref : this.#refuseRef(ref))
  }

  async fetch(wanted: string): Promise<Required<Snapshot>> {
    const format = wanted.length === 64 ? 'sha256' : 'sha1'
    await this.#run(['init', '--quiet', '--bare', '--template=', `--object-format=${format}`])
    const commit = await this.#fetchCommit(wanted)
    const tree = await this.#listTree(commit)
    const files = tree.filter(({ mode }) => mode !== SYMBOLIC_LINK)
    const blobs = await this.#fetchBlobs(commit, new Set(files.map(({ id }) => id)))
    const entries = tree.map(({ mode, id, path }) =>
      mode === SYMBOLIC_LINK ? { path } : { path, content: blobs.get(id) },
    )
    return { commit, entries }
  }

  async #fetchCommit(wanted: string): Promise<string> {
    const { failure } = await this.#git([...FETCH_WITHOUT_FILES, '--depth=1', REMOTE, wanted])
    if (failure) await this.#fetchHistory(failure)
    const found = await this.#git(['rev-parse', '--verify', `${wanted}^{commit}`])
    return found.failure ? this.#refuseRef(wanted) : String(found.stdout).trim()
  }

  /** `failure` is why the commit could not be fetched by itself. */
  async #fetchHistory(failure: string): Promise<void> {
    if (IS_DUMB.test(failure)) {
      // The filter has made this a partial clone. From such a server, git would then start a fetch
      // for each missing object, and another inside that, without end.
      await this.#run(['config', '--remove-section', `remote.${REMOTE}`])
      await this.#run([...FETCH, REMOTE, ...ALL_REFS])
    } else if (NEEDS_HISTORY.test(failure)) {
      await this.#run([...FETCH_WITHOUT_FILES, REMOTE, ...ALL_REFS])
    } else this.#refuse(failure)
  }

  async #listTree(commit: string): Promise<TreeEntry[]> {
    const { folder } = this.#source
    const tree = parseTree(await this.#run(['ls-tree', '-r', '-z', commit]))
    return tree.filter(({ mode, path }) => {
      const isInFolder = !folder || path.startsWith(`${folder}/`) || isLicenseName(path)
      if (!isInFolder || mode === SUBMODULE) return false
      return mode === SYMBOLIC_LINK ? !isSkippedPath(path) : isWantedPath(path)
    })
  }

  /** Git would fetch each missing file by itself, with a request for each. */
  async #fetchBlobs(commit: string, objects: ReadonlySet<string>): Promise<Map<string, Buffer>> {
    if (!objects.size) return new Map()
    const listing = ['rev-list', '--objects', '--missing=print', '--max-count=1', commit]
    const absent = new Set(String(await this.#run(listing)).match(/(?<=^\?)\w+$/gm))
    const missing = [...objects].filter((object) => absent.has(object))
    if (missing.length)
      await this.#run([...FETCH_WITHOUT_FILES, '--stdin', REMOTE], asLines(missing))
    const blobs = parseBlobs(await this.#run(['cat-file', '--batch'], asLines(objects)))
    return blobs.size === objects.size ? blobs : this.#refuse('it did not send all files')
  }

  async #run(args: readonly string[], input?: string): Promise<Buffer> {
    const { stdout, failure } = await this.#git(args, input)
    return failure ? this.#refuse(failure) : stdout
  }

  #refuse(reason: string): never {
    return fail('unreachable-source', { source: this.#source.name, reason })
  }

  #refuseRef(ref: string): never {
    return fail('unknown-ref', { source: this.#source.name, ref })
  }
}

function makeTemporaryFolder({ name }: GitSource): string {
  try {
    return mkdtempSync(join(tmpdir(), 'samm-git-'))
  } catch (error) {
    const reason = `no folder can be made in ${tmpdir()}: ${reasonOf(error)}`
    return fail('unreachable-source', { source: name, reason })
  }
}

async function fetchSnapshot(
  source: GitSource,
  options: FetchOptions,
  signal: AbortSignal,
): Promise<Snapshot> {
  const folder = makeTemporaryFolder(source)
  try {
    const repository = new Repository(source, gitFor(source, folder, options, signal))
    const commit = await repository.findCommit(source.ref ?? 'HEAD')
    const cached = readCached(options.cache, source, commit)
    if (cached) return cached
    options.onProgress?.(`Fetching ${source.name}`)
    const snapshot = await repository.fetch(commit)
    writeCached(options.cache, source, snapshot)
    return snapshot
  } finally {
    // The children of an ended git may still write. Unlike `rmSync`, this lists anew at each try.
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** A commit that is in the cache needs no network. A branch or a tag is looked up each time. */
export const fetchGit = (source: GitSource, options: FetchOptions): Promise<Snapshot> =>
  runInterruptibly((signal) => fetchSnapshot(source, options, signal))
