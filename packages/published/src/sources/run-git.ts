import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from '@samm/core/diagnostics/fail.ts'
import { gitEnvironment, runGit, type GitOutcome } from '@samm/node/git.ts'
import { redact } from './credentials.ts'
import { PATIENCE } from './download.ts'
import { describeSize, DOWNLOAD_LIMIT, type FetchOptions } from './entries.ts'
import type { GitSource } from './source.ts'

/** The name under which git knows the source. So its URL is never an argument, nor in a file. */
export const REMOTE = 'samm-source'

/** In milliseconds. */
const SIZE_CHECK_INTERVAL = 100

function settingsFor({ url, authorization }: GitSource): Record<string, string> {
  return {
    [`remote.${REMOTE}.url`]: url,
    ...(authorization && { 'http.extraHeader': `Authorization: ${authorization}` }),
    'fetch.negotiationAlgorithm': 'noop',
    // One pack file, whose growth is cheap to follow.
    'fetch.unpackLimit': '1',
    'gc.auto': '0',
    'maintenance.auto': 'false',
  }
}

function environmentFor(source: GitSource, folder: string): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = {
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: String(PATIENCE),
    ...gitEnvironment(),
    GIT_DIR: folder,
    // We ask for each object that we want.
    GIT_NO_LAZY_FETCH: '1',
  }
  // The user may have settings in the environment too.
  let count = Number(env.GIT_CONFIG_COUNT) || 0
  for (const [key, value] of Object.entries(settingsFor(source))) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    count++
  }
  return { ...env, GIT_CONFIG_COUNT: String(count) }
}

function measureObjects(repository: string): number {
  const folder = join(repository, 'objects')
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
  } catch {
    // There is no repository yet, or git has just renamed a file.
    return 0
  }
}

export type Git = (args: readonly string[], input?: string) => Promise<GitOutcome>

/** Runs the user's git, with no shell, on a bare repository in `folder`. */
export function gitFor(
  source: GitSource,
  folder: string,
  options: FetchOptions,
  signal: AbortSignal,
): Git {
  const { limit = DOWNLOAD_LIMIT, onProgress } = options
  const env = environmentFor(source, folder)

  return async (args, input) => {
    const tooLarge = new AbortController()
    function checkSize(): void {
      const size = measureObjects(folder)
      if (size > limit) tooLarge.abort()
      else if (size) onProgress?.(`Fetching ${source.name}: ${describeSize(size)}`)
    }
    function checkOutput(size: number): void {
      if (size > limit) tooLarge.abort()
    }

    const timer = setInterval(checkSize, SIZE_CHECK_INTERVAL)
    const outcome = await runGit(args, {
      cwd: folder,
      env,
      input,
      signal: AbortSignal.any([signal, tooLarge.signal]),
      onOutput: checkOutput,
      redact: (stderr) => redact(stderr, source.secrets),
    }).finally(() => clearInterval(timer))
    checkSize()
    if (tooLarge.signal.aborted) fail('source-too-large', { source: source.name, limit })
    const { failure, didNotFinish } = outcome
    if (failure && didNotFinish)
      fail('unreachable-source', { source: source.name, reason: failure })
    return outcome
  }
}
