import { buildProject } from '../build.ts'
import type { Options, ProjectContext } from '../options.ts'
import type { Project } from '../project.ts'
import { progressLine } from './progress.ts'
import { printBuild } from './summary.ts'
import { runOnChange } from './watch.ts'

/**
 * Builds with a progress line and a summary, and tells whether all went well.
 * `started` is a time from `performance.now()`.
 */
export async function buildAndPrint(
  project: Project,
  { check, started }: { check?: boolean; started: number },
): Promise<boolean> {
  const progress = progressLine()
  const report = await buildProject(project, {
    check,
    onProgress: ({ done, total, urn }) => progress.show(`[${done + 1}/${total}] ${urn}`),
  })
  progress.clear()
  printBuild(report, project.library, { check, started })
  return report.ok
}

/** Builds now and after every change, until the process is told to stop. */
export function buildOnChange(options: Options, context: ProjectContext): Promise<void> {
  return runOnChange(options, context, (project, started) => buildAndPrint(project, { started }))
}
