// ESMF's flags for models on GitHub. The code that fetches is loaded only for a call that has one.
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import type { GitHubFile } from '@samm/published/github.ts'
import { UsageError } from '../command.ts'
import type { Flags, FlagValues } from '../esmf-flags.ts'

export const githubFlags = {
  repositories: {
    names: ['--github', '-gh'],
    value: 'OWNER/NAME',
    several: true,
    help: 'Repositories on GitHub in which to look for model elements',
  },
  repositoryFolder: {
    names: ['--github-directory', '-ghd'],
    value: 'DIR',
    help: 'The folder of the models in them. Default: all folders',
  },
  branch: { names: ['--github-branch', '-ghb'], value: 'NAME', help: 'Default: main' },
  tag: { names: ['--github-tag', '-ght'], value: 'NAME', help: 'In place of a branch' },
  token: {
    names: ['--github-token', '--token', '-ghtoken', '-gt'],
    value: 'TOKEN',
    help: "Default: git's own credentials",
  },
} as const satisfies Flags

type GitHubFlags = FlagValues<typeof githubFlags>

function checkFlags({ repositories, repositoryFolder, branch, tag }: GitHubFlags): void {
  // The value is not shown, since it may be a URL with a token.
  if (!repositories.every((name) => /^\w[\w.-]*\/[\w.-]+$/.test(name)))
    throw new UsageError('--github takes a repository in the form owner/name.')
  if (branch && tag) throw new UsageError('Give --github-branch or --github-tag, but not both.')
  if (!repositories.length && (repositoryFolder || branch || tag))
    throw new UsageError('A directory, branch or tag on GitHub needs --github owner/name.')
}

/** Fetches the repositories that `--github` names. */
export async function fetchRepositories(flags: GitHubFlags): Promise<Result<ResolutionStrategy[]>> {
  checkFlags(flags)
  const { repositoryFolder: folder, branch = 'main', tag, token } = flags
  const ref = tag ? `refs/tags/${tag}` : `refs/heads/${branch}`
  const strategies: ResolutionStrategy[] = []
  for (const repository of flags.repositories) {
    const { fetchGitHubModels } = await import('@samm/published/github.ts')
    const fetched = await fetchGitHubModels({ repository, ref, folder, token })
    if (!fetched.ok) return failure(fetched.diagnostics)
    strategies.push(fetched.value)
  }
  return success(strategies)
}

export async function fetchModelAt(url: string, flags: GitHubFlags): Promise<Result<GitHubFile>> {
  const { fetchGitHubFile, parseGitHubFileUrl } = await import('@samm/published/github.ts')
  const parsed = parseGitHubFileUrl(url)
  if (!parsed) {
    const form = 'https://github.com/<owner>/<name>/blob/<ref>/<file>.ttl'
    throw new UsageError(`The URL of a model must have the form ${form}.`)
  }
  return fetchGitHubFile(parsed, flags.token)
}
