import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { futureRealPathOf, isInside, tryRead } from '@samm/compiler/disk.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { readingFaultsOf } from '@samm/core/edit/rewrites.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { defineAction } from '../aspect/action.ts'
import { UsageError } from '../command.ts'
import { writeFlags } from '../edit/flags.ts'
import { reportRefusal, writeModels, type ModelChange } from '../edit/write-models.ts'
import { findFolder, placeFiles } from './places.ts'
import { describePackage, readPackage } from './read-package.ts'

function findRoot([root]: readonly string[]): string {
  if (!root) throw new UsageError('Name the folder to import into with --models-root.')
  if (existsSync(root) && !statSync(root).isDirectory())
    throw new UsageError(`--models-root must be a folder, but ${root} is none.`)
  return resolve(root)
}

function checkStaysInside(root: string, { path }: ModelChange): Diagnostic[] {
  if (isInside(futureRealPathOf(root), futureRealPathOf(path))) return []
  const reason = 'a symbolic link leads it out of the models folder'
  return [diagnostic('unsafe-path', { entry: 'This path', reason }, { path })]
}

/** A faulty model is imported all the same, so that it can be repaired. */
function warnOfFaults(files: readonly SourceFile[]): void {
  const faults = readingFaultsOf(files.filter(findFolder))
  const warnings = faults.map((fault): Diagnostic => ({ ...fault, severity: 'warning' }))
  printDiagnostics(warnings, { short: true })
  for (const { path } of files.filter((file) => !findFolder(file)))
    printMessage(`Skipped ${path}, whose namespace and version cannot be told.`)
}

export const importPackage = defineAction({
  summary: 'Unpack the models of a zip into the first models root',
  flags: writeFlags,
  async run(location, flags) {
    const root = findRoot(flags.modelsRoots)
    const files = await readPackage(location)
    if (!files.ok) return reportRefusal(files.diagnostics)
    warnOfFaults(files.value)
    const placed = placeFiles(files.value.filter(findFolder))
    if (!placed.ok) return reportRefusal(placed.diagnostics)
    if (!placed.value.size)
      return reportRefusal([diagnostic('empty-package', { source: describePackage(location) })])

    const all = [...placed.value].map(([place, { bytes }]) => ({
      path: resolve(root, place),
      content: bytes,
    }))
    // Two packages often share a dependency.
    const changes = all.filter(({ path, content }) => !tryRead(path)?.equals(content))
    const escapes = changes.flatMap((change) => checkStaysInside(root, change))
    if (escapes.length) return reportRefusal(escapes)
    const present = all.length - changes.length
    if (present) printMessage(`Left ${counted(present, 'file')} alone, with the same content.`)
    return writeModels(changes, flags)
  },
})
