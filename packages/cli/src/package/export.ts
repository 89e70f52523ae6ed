import { isSameFile } from '@samm/compiler/disk.ts'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { compareText } from '@samm/core/diagnostics/compare-text.ts'
import { counted } from '@samm/core/diagnostics/counted.ts'
import type { OpenedInput } from '@samm/core/load/input.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { tryUrn } from '@samm/core/urn/urn.ts'
import { packZip } from '@samm/core/write/zip.ts'
import { defineAction, outputFlag } from '../aspect/action.ts'
import { isStandardOutput, writeOutput } from '../aspect/files.ts'
import { openModel, printFaults } from '../aspect/model.ts'
import { UsageError } from '../command.ts'
import { placeFiles } from './places.ts'

/** The input's files, and all that they refer to, directly or not. */
async function withDependencies({ library, files }: OpenedInput): Promise<SourceFile[]> {
  const found = new Set(files as readonly SourceFile[])
  for (const file of found) {
    for (const urn of file.summary.uses.flatMap((iri) => tryUrn(iri) ?? [])) {
      const definer = await library.find(urn)
      if (definer) found.add(definer as SourceFile)
    }
  }
  return [...found]
}

function checkOutput(output: string | undefined, files: readonly SourceFile[]): void {
  if (isStandardOutput(output)) {
    if (process.stdout.isTTY) throw new UsageError('A zip is no text. Give --output, or use ">".')
  } else if (isTurtlePath(output) || files.some(({ path }) => isSameFile(output, path))) {
    throw new UsageError(`--output must name a zip, but ${output} is the name of a model.`)
  }
}

export const exportPackage = defineAction({
  summary: 'Zip a file or a namespace, with all that it refers to',
  flags: { output: outputFlag },
  async run(model, flags) {
    const { output } = flags
    const opened = await openModel(model, flags)
    printFaults(opened.diagnostics, flags)
    if (!opened.ok) return 1
    const { library } = opened.value
    const files = await withDependencies(opened.value)
    checkOutput(output, files)

    // A package may break SAMM's rules, but it must be complete.
    const graph = await library.loadGraph(opened.value.files)
    const placed = graph.flatMap(() => placeFiles(files))
    printFaults(placed.diagnostics, flags, library)
    if (!placed.ok) return 1
    const entries = [...placed.value].sort(([a], [b]) => compareText(a, b))
    writeOutput(output, await packZip(entries.map(([place, { bytes }]) => [place, bytes])))
    if (!isStandardOutput(output))
      printMessage(`Packed ${counted(entries.length, 'file')} into ${output}.`)
    return 0
  },
})
