import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify, stripVTControlCharacters } from 'node:util'
import { onTestFinished } from 'vitest'
import { repository } from '../../../../scripts/test-support/project.ts'

export const BUNDLERS = ['vite', 'rollup', 'rolldown', 'webpack', 'rspack', 'esbuild'] as const
export type Bundler = (typeof BUNDLERS)[number]

export interface Outcome {
  readonly errors: string[]
  readonly warnings: string[]
}

/** `scripts/check-oldest-tools.js` puts a copy beside other versions of the bundlers. */
const DRIVER = join(process.env.TOOLS_FOLDER ?? import.meta.dirname, 'drive.js')

/** Rspack 1.0 writes every asset in every build. `compareBeforeEmit` came with 1.1. */
export function rewritesAllAssets(bundler: Bundler): boolean {
  if (bundler !== 'rspack') return false
  return createRequire(DRIVER)('@rspack/core/package.json').version.startsWith('1.0.')
}

const manual = readFileSync(join(repository, 'docs/set-up.md'), 'utf8')

function documented(tool: string) {
  const [, code, name] = new RegExp(`\`\`\`js\n(// (${tool}\\.config\\.c?js)\n[^]*?)\`\`\``).exec(
    manual,
  )!
  return { name: name!, code: code! }
}

/** The configuration file that the manual shows, with these inline options. */
export function configOf(tool: Bundler | 'vitest', options?: object): Record<string, string> {
  const { name, code } = documented(tool)
  return { [name]: code.replace('samm()', `samm(${JSON.stringify(options) ?? ''})`) }
}

/** Starts the bundler in a process of its own, which ends with the test. */
export function start(
  bundler: Bundler,
  project: string,
  mode: 'build' | 'watch' | 'serve',
  overrides = {},
) {
  const args = [bundler, documented(bundler).name, mode, JSON.stringify(overrides)]
  const child = fork(DRIVER, args, {
    cwd: project,
    execArgv: [],
    env: { ...process.env, NODE_ENV: undefined },
  })
  const outcomes: Outcome[] = []
  const plain = (texts: string[]) => texts.map((text) => stripVTControlCharacters(text))
  child.on('message', ({ errors = [], warnings = [] }: Partial<Outcome>) =>
    outcomes.push({ errors: plain(errors), warnings: plain(warnings) }),
  )
  const closed = once(child, 'close')
  onTestFinished(async () => {
    child.kill()
    await closed
  })
  return { child, outcomes, closed }
}

/** Also proves that the plugin keeps no process alive. */
export async function build(bundler: Bundler, project: string, overrides = {}): Promise<Outcome> {
  const { outcomes, closed } = start(bundler, project, 'build', overrides)
  const [status] = await closed
  if (status !== 0 || outcomes.length !== 1)
    throw new Error(`${bundler} ended with status ${status} after ${outcomes.length} builds.`)
  return outcomes[0]!
}

/** Starts Vite's dev server, and gives its address. */
export async function serve(project: string, overrides = {}): Promise<string> {
  const [{ url }] = await once(start('vite', project, 'serve', overrides).child, 'message')
  return url
}

/** Runs Node, and gives its output whatever its exit code. */
export async function node(
  args: string[],
  cwd: string,
): Promise<{ code: number; stdout: string; stderr: string }> {
  return promisify(execFile)(process.execPath, args, { cwd }).then(
    (output) => ({ code: 0, ...output }),
    (failure) => failure,
  )
}

/** What the bundled app prints. */
export async function runBundle(project: string): Promise<any> {
  const { code, stdout, stderr } = await node(['dist/main.js'], project)
  if (code) throw new Error(stderr)
  return JSON.parse(stdout)
}

/** The place and code of each error. */
export async function tsc(project: string, ...args: string[]): Promise<string[]> {
  const { stdout } = await node(
    [join(repository, 'node_modules/typescript/bin/tsc'), '--pretty', 'false', ...args],
    project,
  )
  return stdout.match(/^.*error TS\d+/gm) ?? []
}
