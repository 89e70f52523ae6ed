// ESMF's ways to name models on GitHub. They need no project, and leave no lock.
import { homedir } from 'node:os'
import { join, posix } from 'node:path'
import { openCache } from '@samm/compiler/cache.ts'
import { withProgress } from '@samm/compiler/terminal/progress.ts'
import { catchFaults, fail } from '@samm/core/diagnostics/fail.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { Catalogue } from './catalogue.ts'
import { namespaceByLayout } from './layout.ts'
import { basicAuthorization, tryDecode } from './sources/credentials.ts'
import { openSource } from './sources/open.ts'
import { parseSource } from './sources/source.ts'

export interface GitHubRepository {
  /** `owner/name`. */
  readonly repository: string
  readonly ref: string
  readonly folder?: string
  readonly token?: string
}

function findUserCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'unplugin-samm')
}

function openRepository(location: GitHubRepository): Promise<Result<Catalogue>> {
  const { repository, ref, folder, token } = location
  return catchFaults(async () => {
    const source = parseSource(`github:${repository}#${ref}${folder ? `:${folder}` : ''}`, '')
    const authorization = token && basicAuthorization('x-access-token', token)
    const access = authorization && { authorization, secrets: [token, authorization] }
    const cache = openCache(findUserCache())
    const catalogue = await withProgress((onProgress) =>
      openSource({ ...source, ...access }, { cache, onProgress }),
    )
    return success(catalogue)
  })
}

const blobUrlOf = ({ repository, ref }: GitHubRepository): string =>
  `https://github.com/${repository}/blob/${ref.replace(/^refs\/(heads|tags)\//, '')}/`

/** Each model has its URL as its path. */
const strategyOf = (catalogue: Catalogue, location: GitHubRepository): ResolutionStrategy => ({
  name: `the repository ${catalogue.source}`,
  list: () => ({ sources: catalogue.listSources(blobUrlOf(location)) }),
})

export async function fetchGitHubModels(
  location: GitHubRepository,
): Promise<Result<ResolutionStrategy>> {
  const opened = await openRepository(location)
  return opened.map((catalogue) => strategyOf(catalogue, location))
}

const FILE_URLS = [
  /^https?:\/\/(?:www\.)?github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|raw)\/([^?#]+\.ttl)(?:[?#]|$)/i,
  /^https?:\/\/raw\.githubusercontent\.com\/([\w.-]+\/[\w.-]+)\/([^?#]+\.ttl)(?:[?#]|$)/i,
]

export interface GitHubFileUrl {
  readonly repository: string
  /** Of the ref and the path. The name of a branch can have slashes too. */
  readonly parts: readonly string[]
}

export function parseGitHubFileUrl(url: string): GitHubFileUrl | undefined {
  const [, repository, rest = ''] = FILE_URLS.map((form) => form.exec(url)).find(Boolean) ?? []
  return repository ? { repository, parts: tryDecode(rest).split('/') } : undefined
}

export interface GitHubFile {
  readonly path: string
  readonly text: Uint8Array
  /** Finds what it refers to. */
  readonly surroundings: ResolutionStrategy
}

/** A repository may hold several models roots, with the same namespaces in them. */
function narrowToRootOf(path: string, catalogue: Catalogue): Catalogue {
  if (!namespaceByLayout(posix.dirname(path))) return catalogue
  const root = path.replace(/[^/]+\/[^/]+\/[^/]+$/, '')
  const entries = catalogue.entries.filter((entry) => entry.path.startsWith(root))
  return new Catalogue(catalogue.source, { entries })
}

function takeFile(path: string, catalogue: Catalogue, location: GitHubRepository): GitHubFile {
  const text = catalogue.entries.find((entry) => entry.path === path)?.content
  if (!text) fail('unknown-model', { name: path, place: catalogue.source, suggestions: [] })
  const surroundings = strategyOf(narrowToRootOf(path, catalogue), location)
  return { path: blobUrlOf(location) + path, text, surroundings }
}

/** Fetches the model at a `github.com/…/blob/…` URL, with the models around it. */
export function fetchGitHubFile(
  { repository, parts }: GitHubFileUrl,
  token?: string,
): Promise<Result<GitHubFile>> {
  return catchFaults(async () => {
    const shortest = parts[0] === 'refs' ? 3 : 1
    // The URL does not tell where the ref ends, so each length is tried.
    for (let length = shortest; length < parts.length; length++) {
      const location = { repository, ref: parts.slice(0, length).join('/'), token }
      const opened = await openRepository(location)
      if (opened.diagnostics.some(({ rule }) => rule === 'unknown-ref')) continue
      const path = parts.slice(length).join('/')
      return opened.map((catalogue) => takeFile(path, catalogue, location))
    }
    return fail('unknown-ref', { source: `github:${repository}`, ref: parts[shortest - 1] ?? '' })
  })
}
