import { once } from 'node:events'
import type { Options, ProjectContext } from '@samm/compiler/options.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { syncAndPrint } from '@samm/compiler/terminal/sync.ts'
import { watchProject } from '@samm/compiler/watch/project.ts'
import spawn from 'cross-spawn'
import { ConfigError, type ExitCode } from './command.ts'

async function runToEnd([program = '', ...args]: readonly string[]): Promise<ExitCode> {
  const child = spawn(program, args, { stdio: 'inherit' })
  process.on('SIGTERM', () => child.kill('SIGTERM'))
  process.on('SIGINT', () => {
    // A terminal sends Ctrl+C to the program too, and a second one would cut its clean-up short.
    if (!process.stdin.isTTY) child.kill('SIGINT')
  })
  try {
    await once(child, 'exit')
    return child.exitCode === 0 ? 0 : 1
  } catch (error) {
    printMessage(`${program} could not be run: ${(error as NodeJS.ErrnoException).code}.`)
    return 2
  }
}

/** Syncs, starts a program such as a dev server, and syncs after each change until that ends. */
export async function syncBeside(
  call: readonly string[],
  options: Options,
  context: ProjectContext,
): Promise<ExitCode> {
  const stopping = new AbortController()
  let ended: Promise<ExitCode> | undefined
  for await (const { project, started } of watchProject(options, context, stopping.signal)) {
    if (!project.ok) {
      if (!ended) throw new ConfigError(project.diagnostics)
      printDiagnostics(project.diagnostics)
      continue
    }
    const isSynced = await syncAndPrint(project.value, { started })
    // A program that does not watch, such as `ng test` in CI, would pass on the old files.
    if (!isSynced && !ended) return 1
    ended ??= runToEnd(call).finally(() => stopping.abort())
  }
  return (await ended) ?? 0
}
