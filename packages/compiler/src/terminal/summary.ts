import { relative } from 'node:path'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Library } from '@samm/core/load/library.ts'
import type { BuildReport } from '../build.ts'
import { printDiagnostics, tally } from './printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'

/** Past this many, warnings are one line each, so that the errors stay in sight. */
const FRAMED_WARNINGS = 10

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
  process.stderr.write(
    `${count} in the models of ${names.join(', ')}. To see them: sammc validate ${names.join(' ')}\n`,
  )
}

function builtLine({ aspects, written, removed, unchanged, outDir }: BuildReport): string {
  const count = (wanted: string): number => aspects.filter(({ state }) => state === wanted).length
  const built = `${count('failed') ? `${aspects.length - count('failed')} of ` : ''}${counted(aspects.length, 'Aspect')}`
  const files = [
    `${counted(written.length, 'file')} written`,
    unchanged && `${unchanged} unchanged`,
    removed.length && `${removed.length} removed`,
  ]
  const cached = count('cached') ? ` (${count('cached')} from the cache)` : ''
  return `Built ${built}${cached} into ${relative('', outDir) || '.'}: ${files.filter(Boolean).join(', ')}`
}

function checkedLine({ diagnostics, unchanged, aspects }: BuildReport): string {
  const outdated = diagnostics.filter(({ rule }) => rule === 'outdated-output').length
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
  const errors = report.diagnostics.filter(isError)
  const isOutdated = ({ rule }: Diagnostic): boolean => rule === 'outdated-output'
  printWarnings(
    report.diagnostics.filter((each) => !isError(each)),
    library,
  )
  printDiagnostics(
    errors.filter((error) => !isOutdated(error)),
    { textOf: (path) => library.textOf(path) },
  )
  printDiagnostics(errors.filter(isOutdated), { short: true })
  const faults = tally(report.diagnostics.filter((each) => !isOutdated(each)))
  const seconds = ((performance.now() - started) / 1000).toFixed(2)
  process.stderr.write(
    `${check ? checkedLine(report) : builtLine(report)}.${faults && ` ${faults}.`} (${seconds} s)\n`,
  )
}
