import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { codeOf } from './locks.ts'

/** In a hook, git sets these. They would win over the folder in which a call runs. */
const OF_CALLING_REPOSITORY = [
  'GIT_ALTERNATE_OBJECT_DIRECTORIES',
  'GIT_COMMON_DIR',
  'GIT_DIR',
  'GIT_INDEX_FILE',
  'GIT_NAMESPACE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_SHALLOW_FILE',
  'GIT_WORK_TREE',
]

/** The user's environment, but git chooses its repository by the folder, and speaks English. */
export function gitEnvironment(): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = {
    ...(!process.stdin.isTTY && { GIT_TERMINAL_PROMPT: '0' }),
    ...process.env,
    // Some of git's messages decide what is tried next.
    LC_ALL: 'C',
  }
  for (const name of OF_CALLING_REPOSITORY) env[name] = undefined
  return env
}

/** Git's complaint, without its general advice. */
function summarise(stderr: string): string {
  const [complaint = ''] = stderr.trim().split(/\r?\n\r?\n/)
  const lines = complaint.split(/\r?\n/).filter((line) => !/^(warning|hint):/.test(line))
  return lines.map((line) => line.replace(/^(fatal|error): |\.?\s*$/g, '')).join('; ')
}

export interface GitCall {
  readonly cwd: string
  /** Default: `gitEnvironment()`. */
  readonly env?: NodeJS.ProcessEnv
  readonly input?: string
  /** Ends git. The call then gives a failure. */
  readonly signal?: AbortSignal
  /** Told how many bytes git has printed so far. */
  readonly onOutput?: (size: number) => void
  /** Takes secrets out of what git says. */
  readonly redact?: (stderr: string) => string
}

export interface GitOutcome {
  readonly stdout: Buffer
  /** Why git failed. */
  readonly failure?: string
  /** Git did not start, or was ended by the signal. */
  readonly didNotFinish?: true
}

/** Runs the user's git, with no shell. */
export async function runGit(args: readonly string[], call: GitCall): Promise<GitOutcome> {
  const { cwd, env = gitEnvironment(), input = '', signal, onOutput, redact } = call
  const child = spawn('git', args, { cwd, env, signal })
  const stdout: Buffer[] = []
  let printed = 0
  let stderr = ''
  child.stdout.on('data', (chunk: Buffer) => {
    stdout.push(chunk)
    printed += chunk.length
    onOutput?.(printed)
  })
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text))
  // If git ends before it has read its input, its exit code tells.
  child.stdin.on('error', () => {}).end(input)

  try {
    await once(child, 'close')
  } catch (error) {
    // Git's own children may still hold the pipes.
    for (const stream of [child.stdout, child.stderr]) stream.destroy()
    const isMissing = codeOf(error) === 'ENOENT'
    const failure = isMissing ? 'git is not installed, or not on the PATH' : String(error)
    return { stdout: Buffer.alloc(0), failure, didNotFinish: true }
  }
  if (child.exitCode === 0) return { stdout: Buffer.concat(stdout) }
  const said = summarise(redact?.(stderr) ?? stderr)
  const failure = said || `git ended with ${child.exitCode ?? child.signalCode}`
  return { stdout: Buffer.alloc(0), failure }
}
