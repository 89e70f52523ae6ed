// ESMF's ways to name models on GitHub. They need no project, and leave no lock.
import { homedir } from 'node:os'
import { join } from 'node:path'
import { openCache } from '@samm/compiler/cache.ts'
import { progressLine } from '@samm/compiler/terminal/progress.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import type { ModelSource } from '@samm/core/resolve/strategy.ts'
import type { Catalogue } from './catalogue.ts'
import { catchFaults, fail } from './faults.ts'
import { basicAuthorization, redact } from './sources/credentials.ts'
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
  const progress = progressLine()
  return catchFaults(async () => {
    const source = parseSource(`github:${repository}#${ref}${folder ? `:${folder}` : ''}`, '')
    const authorization = token && basicAuthorization('x-access-token', token)
    const access = authorization && { authorization, secrets: [token, authorization] }
    const options = { cache: openCache(findUserCache()), onProgress: progress.show }
    return success(await openSource({ ...source, ...access }, options))
  }).finally(progress.clear)
}

const blobUrlOf = ({ repository, ref }: GitHubRepository): string =>
  `https://github.com/${repository}/blob/${ref}/`

/** The models of a repository. Each has its URL as its path. */
export async function listGitHub(location: GitHubRepository): Promise<Result<ModelSource[]>> {
  const catalogue = await openRepository(location)
  return catalogue.map((opened) => opened.listSources(blobUrlOf(location)))
}

const FILE_URLS = [
  /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|raw)\/([^?#]+)/i,
  /^https?:\/\/raw\.githubusercontent\.com\/([^/]+\/[^/]+)\/([^?#]+)/i,
]

function parseFileUrl(url: string): { repository: string; parts: string[] } {
  const [, repository, rest = ''] = FILE_URLS.map((form) => form.exec(url)).find(Boolean) ?? []
  try {
    if (repository) return { repository, parts: decodeURIComponent(rest).split('/') }
  } catch {
    // A stray "%" makes it no URL.
  }
  const reason = 'the URL of a model is https://github.com/<owner>/<name>/blob/<ref>/<file>'
  return fail('invalid-source', { source: redact(url), reason })
}

export interface GitHubFile {
  readonly file: ModelSource
  /** The other models of its repository. */
  readonly others: readonly ModelSource[]
}

/** Fetches the model at a `github.com/…/blob/…` URL, with its repository's other models. */
export function openGitHubFile(url: string, token?: string): Promise<Result<GitHubFile>> {
  return catchFaults(async () => {
    const { repository, parts } = parseFileUrl(url)
    // The name of a branch can have slashes, so the URL does not tell where the path starts.
    const first = parts[0] === 'refs' ? 3 : 1
    for (let length = first; length < parts.length; length++) {
      const location = { repository, ref: parts.slice(0, length).join('/'), token }
      const opened = await openRepository(location)
      if (opened.diagnostics.some(({ rule }) => rule === 'unknown-ref')) continue
      const catalogue = opened.unwrap()
      const name = parts.slice(length).join('/')
      const content = catalogue.entries.find(({ path }) => path === name)?.content
      if (!content) fail('unknown-model', { name, place: catalogue.source, suggestions: [] })
      const file = { path: blobUrlOf(location) + name, content }
      return success({ file, others: catalogue.listSources(blobUrlOf(location)) })
    }
    return fail('unknown-ref', { source: `github:${repository}`, ref: parts[first - 1] ?? '' })
  })
}
