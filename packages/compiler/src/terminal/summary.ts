import { relative } from 'node:path'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Library } from '@samm/core/load/library.ts'
import type { BuildReport } from '../build.ts'
import { printDiagnostics, printMessage, tally } from './printing.ts'

/** Past this many, warnings are one line each, so that the errors stay in sight. */
const FRAMED_WARNINGS = 10

const isOutdated = ({ rule }: Diagnostic): boolean => rule === 'outdated-output'

function printWarnings(warnings: readonly Diagnostic[], library: Library): void {
  // The user cannot mend an installed package, so its warnings are only counted.
  const packages = new Map(library.files.map(({ path, packageName }) => [path, packageName]))
  const packageOf = ({ path = '' }: Diagnostic): string | undefined => packages.get(path)
  const own = warnings.filter((warning) => !packageOf(warning))
  printDiagnostics(own, {
    textOf: (path) => library.textOf(path),
    short: own.length > FRAMED_WARNINGS,
  })
  const names = [...new Set(warnings.flatMap((warning) => packageOf(warning) ?? []))]
  if (!names.length) return
  const count = counted(warnings.length - own.length, 'warning')
  const call = `sammc validate ${names.join(' ')}`
  printMessage(`${count} in the models of ${names.join(', ')}. To see them: ${call}`)
}

function summarizeBuild({ aspects, written, removed, unchanged, outDir }: BuildReport): string {
  const count = (wanted: string): number => aspects.filter(({ state }) => state === wanted).length
  const all = counted(aspects.length, 'Aspect')
  const built = count('failed') ? `${aspects.length - count('failed')} of ${all}` : all
  const files = [
    `${counted(written.length, 'file')} written`,
    unchanged && `${unchanged} unchanged`,
    removed.length && `${removed.length} removed`,
  ]
  const cached = count('cached') ? ` (${count('cached')} from the cache)` : ''
  const folder = relative('', outDir) || '.'
  return `Built ${built}${cached} into ${folder}: ${files.filter(Boolean).join(', ')}`
}

function summarizeCheck({ diagnostics, unchanged, aspects }: BuildReport): string {
  const outdated = diagnostics.filter(isOutdated).length
  const verdict = outdated
    ? `${counted(outdated, 'file')} out of date. Run sammc build without --check`
    : `${counted(unchanged, 'file')} up to date`
  return `Checked ${counted(aspects.length, 'Aspect')}: ${verdict}`
}

/** The diagnostics of a build, and then one line that sums it up. */
export function printBuild(
  report: BuildReport,
  library: Library,
  { check, started }: { check?: boolean; started: number },
): void {
  const faults = report.diagnostics.filter((each) => !isOutdated(each))
  const warnings = report.diagnostics.filter((each) => !isError(each))
  printWarnings(warnings, library)
  printDiagnostics(faults.filter(isError), { textOf: (path) => library.textOf(path) })
  printDiagnostics(report.diagnostics.filter(isError).filter(isOutdated), { short: true })

  const outcome = check ? summarizeCheck(report) : summarizeBuild(report)
  const summary = faults.length ? `${outcome}. ${tally(faults)}.` : `${outcome}.`
  const seconds = ((performance.now() - started) / 1000).toFixed(2)
  printMessage(`${summary} (${seconds} s)`)
}
