import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { reasonOf } from '@samm/compiler/disk.ts'
import { codeOf } from '@samm/node/locks.ts'
import { fail } from '../faults.ts'
import { redact } from './credentials.ts'
import { PATIENCE } from './download.ts'
import { describeSize, DOWNLOAD_LIMIT, type FetchOptions } from './entries.ts'
import type { GitSource } from './source.ts'

/** The name under which git knows the source. So its URL is never an argument, nor in a file. */
export const REMOTE = 'samm-source'

/** In milliseconds. */
const SIZE_CHECK_INTERVAL = 100

/** In a hook, git sets these for the user's own repository. */
const OF_ANOTHER_REPOSITORY = [
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_COMMON_DIR',
  'GIT_INDEX_FILE',
  'GIT_NAMESPACE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_SHALLOW_FILE',
  'GIT_WORK_TREE',
]

function settingsFor({ url, authorization }: GitSource): Record<string, string> {
  return {
    [`remote.${REMOTE}.url`]: url,
    [`remote.${REMOTE}.promisor`]: 'true',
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
    ...(!process.stdin.isTTY && { GIT_TERMINAL_PROMPT: '0' }),
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: String(PATIENCE),
    ...process.env,
    GIT_DIR: folder,
    // Some of git's messages decide what is tried next.
    LC_ALL: 'C',
  }
  for (const name of OF_ANOTHER_REPOSITORY) env[name] = undefined
  // The user may have settings in the environment too.
  let count = Number(env.GIT_CONFIG_COUNT) || 0
  for (const [key, value] of Object.entries(settingsFor(source))) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    count++
  }
  return { ...env, GIT_CONFIG_COUNT: String(count) }
}

function measurePacks(repository: string): number {
  const folder = join(repository, 'objects', 'pack')
  try {
    return readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)
  } catch {
    // There is no repository yet, or git has just renamed a file.
    return 0
  }
}

/** Git's complaint, without its general advice. */
function summarise(stderr: string): string {
  const [complaint = ''] = stderr.trim().split(/\r?\n\r?\n/)
  const lines = complaint.split(/\r?\n/).filter((line) => !/^(warning|hint):/.test(line))
  return lines.map((line) => line.replace(/^(fatal|error): |\.?\s*$/g, '')).join('; ')
}

export interface GitOutcome {
  readonly stdout: Buffer
  /** Why git failed, without credentials. */
  readonly failure?: string
}

export type Git = (args: readonly string[], input?: string) => Promise<GitOutcome>

/** Runs the user's git, with no shell, on a bare repository in `folder`. */
export function gitFor(source: GitSource, folder: string, options: FetchOptions): Git {
  const { limit = DOWNLOAD_LIMIT, onProgress } = options
  const env = environmentFor(source, folder)

  return async (args, input = '') => {
    const tooLarge = new AbortController()
    const child = spawn('git', args, { cwd: folder, env, signal: tooLarge.signal })
    const stdout: Buffer[] = []
    let printed = 0
    let stderr = ''
    child.stdout.on('data', (chunk: Buffer) => {
      printed += chunk.length
      if (printed > limit) tooLarge.abort()
      else stdout.push(chunk)
    })
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
    // If git ends before it has read its input, its exit code tells.
    child.stdin.on('error', () => {}).end(input)

    function checkSize(): void {
      const size = measurePacks(folder)
      if (size > limit) tooLarge.abort()
      else if (size) onProgress?.(`Fetching ${source.name}: ${describeSize(size)}`)
    }
    const timer = setInterval(checkSize, SIZE_CHECK_INTERVAL)
    try {
      await once(child, 'close')
      checkSize()
      tooLarge.signal.throwIfAborted()
    } catch (error) {
      // Git's own children may still hold the pipes.
      for (const stream of [child.stdout, child.stderr]) stream.destroy()
      if (tooLarge.signal.aborted) fail('source-too-large', { source: source.name, limit })
      const isMissing = codeOf(error) === 'ENOENT'
      const reason = isMissing ? 'git is not installed, or not on the PATH' : reasonOf(error)
      fail('unreachable-source', { source: source.name, reason })
    } finally {
      clearInterval(timer)
    }
    if (child.exitCode === 0) return { stdout: Buffer.concat(stdout) }
    const said = summarise(redact(stderr, source.secrets))
    const failure = said || `git ended with ${child.exitCode ?? child.signalCode}`
    return { stdout: Buffer.alloc(0), failure }
  }
}
