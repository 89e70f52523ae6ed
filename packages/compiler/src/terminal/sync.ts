import { counted } from '@samm/core/diagnostics/counted.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Project } from '../project.ts'
import { syncProject, type SyncReport } from '../sync.ts'
import { printDiagnostics, printMessage, tally } from './printing.ts'

/** A stale `modules` folder has hundreds of files, and the cure is the same for all. */
const LISTED_FILES = 10

const isOutdated = ({ rule }: Diagnostic): boolean => rule === 'outdated-output'

function syncedLine({ written, removed }: SyncReport): string {
  if (!written.length && !removed.length) return 'Synced the aspect: imports: nothing changed.'
  const ofRemoved = removed.length ? `, ${removed.length} removed` : ''
  return `Synced the aspect: imports: ${counted(written.length, 'file')} written${ofRemoved}.`
}

function checkedLine(outdated: number): string {
  if (!outdated) return 'Checked the aspect: imports: up to date.'
  const files = counted(outdated, 'file')
  return `Checked the aspect: imports: ${files} out of date. Run sammc sync without --check.`
}

/**
 * Syncs, prints the faults and a summary, and tells whether all went well. `started` is a time from
 * `performance.now()`.
 */
export async function syncAndPrint(
  project: Project,
  { check, started }: { check?: boolean; started: number },
): Promise<boolean> {
  const report = await syncProject(project, { check })
  const outdated = report.diagnostics.filter(isOutdated)
  const faults = report.diagnostics.filter((each) => !isOutdated(each))
  printDiagnostics(faults, { textOf: (path) => project.library.textOf(path) })
  printDiagnostics(outdated.slice(0, LISTED_FILES), { short: true })

  const summary = [check ? checkedLine(outdated.length) : syncedLine(report)]
  if (faults.length) summary.push(`${tally(faults)}.`)
  summary.push(`(${((performance.now() - started) / 1000).toFixed(2)} s)`)
  printMessage(summary.join(' '))
  return report.ok
}
