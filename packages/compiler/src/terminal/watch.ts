import type { Options, ProjectContext } from '../options.ts'
import type { Project } from '../project.ts'
import { watchProject } from '../watch/project.ts'
import { printDiagnostics } from './printing.ts'

/**
 * Runs `work` now and after every change, until the process is told to stop.
 * `started` is a time from `performance.now()`.
 */
export async function runOnChange(
  options: Options,
  context: ProjectContext,
  work: (project: Project, started: number) => Promise<unknown>,
): Promise<void> {
  const stopping = new AbortController()
  const stop = (): void => stopping.abort()
  process.once('SIGINT', stop).once('SIGTERM', stop)

  for await (const { project, started } of watchProject(options, context, stopping.signal)) {
    if (project.ok) await work(project.value, started)
    else printDiagnostics(project.diagnostics)
    process.stderr.write('Watching for changes. Press Ctrl+C to stop.\n')
  }
}
