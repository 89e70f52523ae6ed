import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError } from '@samm/core/diagnostics/diagnostic.ts'
import { toSarif } from '@samm/core/diagnostics/sarif.ts'
import type { ValidationReport } from '@samm/core/load/library.ts'
import type { Project } from '../project.ts'
import { validateProject } from '../validate.ts'
import { version } from '../version.ts'
import { printJson, printDiagnostics, printMessage, tally, withShownPath } from './printing.ts'

export const reportFormats = ['pretty', 'short', 'json', 'sarif'] as const
export type ReportFormat = (typeof reportFormats)[number]

function summarize({ files, diagnostics }: ValidationReport): string {
  const invalid = files.filter(({ valid }) => !valid).length
  const validated = `Validated ${counted(files.length, 'file')}`
  const verdict = invalid ? `${invalid} invalid` : 'all valid'
  const sentence = files.length ? `${validated}: ${verdict}.` : `${validated}.`
  return diagnostics.length ? `${sentence} ${tally(diagnostics)}.` : sentence
}

/** Prints the report to standard output, and tells whether all is valid. */
export async function validateAndPrint(
  project: Project,
  format: ReportFormat = 'pretty',
): Promise<boolean> {
  const report = await validateProject(project)
  const { files, diagnostics } = report
  if (format === 'json') {
    const shown = { files: files.map(withShownPath), diagnostics: diagnostics.map(withShownPath) }
    printJson(shown)
  } else if (format === 'sarif') {
    printJson(toSarif(diagnostics, { version }))
  } else {
    printDiagnostics(diagnostics, {
      stream: process.stdout,
      short: format === 'short',
      textOf: (path) => project.library.textOf(path),
    })
  }
  printMessage(summarize(report))
  return !diagnostics.some(isError) && files.every(({ valid }) => valid)
}
