import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { formatLocation, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { findUsage, type Reference } from '@samm/core/edit/usage.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import type { SharedFlags } from '../aspect/action.ts'
import type { ExitCode } from '../command.ts'
import { openWorkspace } from './workspace.ts'

type Row = readonly string[]

/** ESMF's columns. */
const HEADINGS: Row = ['Element', 'in file', 'Points to', 'in file']

function rowOf({ element, location, target, definer }: Reference): Row {
  const place: Location = { ...location, path: shownPath(location.path, process.cwd()) }
  const home = definer ? shownPath(definer.path, process.cwd()) : '(not found)'
  return [element ?? '(anonymous)', formatLocation(place), target, home]
}

function printTable(rows: readonly Row[]): void {
  const widths = HEADINGS.map(({ length }, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), length),
  )
  const toLine = (row: Row): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`
  const headings = toLine(HEADINGS)
  const rule = '-'.repeat(headings.length)
  for (const line of [rule, headings, rule, ...rows.map(toLine)]) printMessage(line, process.stdout)
}

export async function printUsage(model: string, flags: SharedFlags): Promise<ExitCode> {
  const opened = await openWorkspace(model, flags)
  printDiagnostics(opened.diagnostics, { short: !flags.details })
  if (!opened.ok) return 1
  const { workspace, files, urn } = opened.value
  const defined = files.flatMap(({ summary }) => summary.defines)
  const elements = defined.flatMap((iri) => tryUrn(iri) ?? []).filter(({ name }) => name)
  const { references, unreadable } = await findUsage(workspace, urn ? [urn] : elements)

  if (references.length) printTable(references.map(rowOf))
  else printMessage(`Could not find any references to ${model}.`, process.stdout)
  if (!files.length) printMessage(`No file in the models roots defines ${model}.`)
  if (!unreadable.length) return 0
  printDiagnostics(unreadable, { short: !flags.details })
  printMessage('The files with these errors may have more references.')
  return 1
}
