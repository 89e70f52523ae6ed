import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { toSarif } from '@samm/core/diagnostics/sarif.ts'
import { jsonText } from '@samm/core/emit/emitter.ts'
import type { ValidationReport } from '@samm/core/load/library.ts'
import type { Project } from '../project.ts'
import { validateProject } from '../validate.ts'
import { version } from '../version.ts'
import { printDiagnostics, tally } from './printing.ts'

export const reportFormats = ['pretty', 'short', 'json', 'sarif'] as const
export type ReportFormat = (typeof reportFormats)[number]

const shown = (path: string): string => shownPath(path, process.cwd())

const withShownPaths = ({ files, diagnostics }: ValidationReport): ValidationReport => ({
  files: files.map((file) => ({ ...file, path: shown(file.path) })),
  diagnostics: diagnostics.map((diagnostic) => ({
    ...diagnostic,
    path: diagnostic.path && shown(diagnostic.path),
  })),
})

function summaryOf({ files, diagnostics }: ValidationReport): string {
  const invalid = files.filter(({ valid }) => !valid).length
  const verdict = `Validated ${counted(files.length, 'file')}${files.length ? `: ${invalid ? `${invalid} invalid` : 'all valid'}` : ''}`
  return `${verdict}.${diagnostics.length ? ` ${tally(diagnostics)}.` : ''}\n`
}

/** Prints the report to standard output, and tells whether all is valid. */
export async function validateAndPrint(
  project: Project,
  format: ReportFormat = 'pretty',
): Promise<boolean> {
  const report = await validateProject(project)
  if (format === 'json') process.stdout.write(jsonText(withShownPaths(report)))
  else if (format === 'sarif')
    process.stdout.write(jsonText(toSarif(report.diagnostics, { version })))
  else
    printDiagnostics(report.diagnostics, {
      stream: process.stdout,
      short: format === 'short',
      textOf: (path) => project.library.textOf(path),
    })
  process.stderr.write(summaryOf(report))
  return !report.diagnostics.some(isError) && report.files.every(({ valid }) => valid)
}
