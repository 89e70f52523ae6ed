import { relative } from 'node:path'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Library } from '@samm/core/load/library.ts'
import { isAddedModel } from '@samm/node/added-models.ts'
import type { BuildReport } from '../build.ts'
import { printDiagnostics, printMessage, tally } from './printing.ts'

/** Past this many, warnings are one line each, so that the errors stay in sight. */
const FRAMED_WARNINGS = 10

/** Past this many, the files with warnings are not listed. */
const NAMED_FILES = 3

const isOutdated = ({ rule }: Diagnostic): boolean => rule === 'outdated-output'

function printCount(warnings: readonly Diagnostic[], place: string, models: string): void {
  if (!warnings.length) return
  const count = counted(warnings.length, 'warning')
  printMessage(`${count} in ${place}. To see them: sammc validate ${models}`)
}

/** The user cannot mend a package or an added model, so their warnings are only counted. */
function printWarnings(warnings: readonly Diagnostic[], library: Library): void {
  const files = new Map(library.files.map((file) => [file.path, file]))
  const own: Diagnostic[] = []
  const ofPackages: Diagnostic[] = []
  const ofAdded: Diagnostic[] = []
  const packages = new Set<string>()
  for (const warning of warnings) {
    const file = files.get(warning.path ?? '')
    if (file?.packageName) {
      ofPackages.push(warning)
      packages.add(file.packageName)
    } else if (file?.dependency && isAddedModel(file.path)) ofAdded.push(warning)
    else own.push(warning)
  }
  printDiagnostics(own, {
    textOf: (path) => library.textOf(path),
    short: own.length > FRAMED_WARNINGS,
  })
  const names = [...packages]
  printCount(ofPackages, `the models of ${names.join(', ')}`, names.join(' '))
  const paths = [...new Set(ofAdded.map(({ path = '' }) => relative('', path)))]
  printCount(ofAdded, 'added models', paths.length > NAMED_FILES ? '<file>' : paths.join(' '))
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
