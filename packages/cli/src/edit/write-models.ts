// The last step of each command that writes models: it checks all targets, and then writes all.
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { futureRealPathOf, tryRead, writeFailure } from '@samm/compiler/disk.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { isAddedModel } from '@samm/node/added-models.ts'
import { isInstalled } from '@samm/node/rewrite-file.ts'
import { changeFiles } from '@samm/published/change-files.ts'
import type { ExitCode } from '../command.ts'
import { printPatch } from '../patch.ts'

export interface ModelChange {
  /** Absolute. */
  readonly path: string
  readonly content: Uint8Array
  /** The bytes that an edit started from. Without them, the file is meant to be new. */
  readonly before?: Uint8Array
}

export interface WriteChoices {
  readonly dryRun: boolean
  readonly force: boolean
  /** A dry run shows each change as a diff. */
  readonly details: boolean
}

function holdsAddedModel(folder: string): boolean {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() && readdirSync(folder)
  return (names || []).some((name) => isAddedModel(join(folder, name)))
}

function findReasonToRefuse({ path, before }: ModelChange): string | undefined {
  if (!isAbsolute(path)) return 'it is not on this disk'
  const paths = [path, futureRealPathOf(path)]
  if (isInstalled(futureRealPathOf(path))) return 'it belongs to an installed package'
  if (paths.some((each) => isAddedModel(each)))
    return 'it is an added model, which samm.lock.json records'
  if (before && !tryRead(path)?.equals(before)) return 'it was changed in the meantime'
  if (existsSync(path)) {
    const stats = statSync(path)
    if (!stats.isFile()) return 'it is no plain file'
    // The superuser could write it all the same.
    return stats.mode & 0o222 ? undefined : 'it is read-only'
  }
  if (lstatSync(path, { throwIfNoEntry: false })) return 'it is a link that leads nowhere'
  if (paths.map(dirname).some(holdsAddedModel))
    return 'its folder is that of an added model, which samm.lock.json records'
  return undefined
}

function checkTarget(change: ModelChange, force: boolean): Diagnostic[] {
  const { path, before } = change
  try {
    const reason = findReasonToRefuse(change)
    if (reason) return [diagnostic('not-replaced', { reason }, { path })]
  } catch (error) {
    return [writeFailure(path, error)]
  }
  const isInTheWay = !before && !force && existsSync(path)
  return isInTheWay ? [diagnostic('target-exists', {}, { path })] : []
}

function describeChange({ path, before }: ModelChange): string {
  const withoutEdit = existsSync(path) ? 'replace' : 'create'
  return `${(before ? 'change' : withoutEdit).padEnd(7)} ${shownPath(path, process.cwd())}`
}

function printChange({ path, content }: ModelChange): void {
  const before = decode(tryRead(path) ?? '').text
  printPatch(shownPath(path, process.cwd()), before, decode(content).text)
}

export function reportRefusal(diagnostics: readonly Diagnostic[]): ExitCode {
  printDiagnostics(diagnostics)
  printMessage('No file was changed.')
  return 1
}

/** Writes all files or none, and lists them on standard output. */
export function writeModels(changes: readonly ModelChange[], choices: WriteChoices): ExitCode {
  const { dryRun, force, details } = choices
  const refusals = changes.flatMap((change) => checkTarget(change, force))
  if (refusals.length) return reportRefusal(refusals)

  const lines = changes.map(describeChange)
  const writes = changes.map(({ path, content }) => ({ path, content, preserve: true }))
  const failures = dryRun ? [] : changeFiles(writes)
  printDiagnostics(failures)
  if (failures.length) return 1

  if (dryRun && details) changes.forEach(printChange)
  else for (const line of lines) printMessage(line, process.stdout)
  const files = counted(changes.length, 'file')
  printMessage(dryRun ? `Would write ${files}. No file was changed.` : `Wrote ${files}.`)
  return 0
}
