import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { importAas, listSubmodels } from '@samm/node/aas.ts'
import type { ImportedAspect } from '@samm/aas/import/options.ts'
import { writeFailure } from '@samm/compiler/disk.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import { printDiagnostics, printMessage } from '@samm/compiler/terminal/printing.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { UsageError, type CommandHandler, type ExitCode } from '../command.ts'
import { describeFlags, readFlags, splitCall, type Flags } from '../esmf-flags.ts'

const FLAGS = {
  directory: {
    names: ['--output-directory', '-d'],
    value: 'DIR',
    help: 'The models folder to write to. Default: the working directory',
  },
  submodels: {
    names: ['--submodel-template', '-s'],
    value: 'N',
    several: true,
    help: 'The submodels to import, by number, idShort or id. Default: all',
  },
  force: { names: ['--force'], help: 'Overwrite a model that exists' },
} as const satisfies Flags

const help = `Usage: sammc aas <file> list
       sammc aas <file> to aspect [flags]

Lists the submodels of an Asset Administration Shell, or writes an Aspect Model for each.
The file is AAS 3.0 or 3.1, as JSON, XML or AASX.

${describeFlags(FLAGS)}`

async function list(file: string): Promise<ExitCode> {
  const result = await listSubmodels({ file })
  printDiagnostics(result.diagnostics, { short: result.ok })
  for (const { number, idShort, kind } of result.unwrapOr([])) {
    const line = `${String(number).padStart(2)}: ${idShort.replace(/\p{Cc}/gu, ' ')}`
    printMessage(kind === 'Instance' ? `${line} (instance)` : line, process.stdout)
  }
  return result.ok ? 0 : 1
}

function attempt(path: string, step: () => Diagnostic[] | void): Diagnostic[] {
  try {
    return step() ?? []
  } catch (error) {
    return [writeFailure(path, error)]
  }
}

/** Writes no model if one would overwrite a different file unasked. */
function write(models: readonly ImportedAspect[], directory: string, force: boolean): Diagnostic[] {
  const files = models.map(({ path, turtle }) => ({ path: join(directory, path), turtle }))
  const inTheWay = files.flatMap(({ path, turtle }) =>
    attempt(path, () => {
      if (force || !existsSync(path) || readFileSync(path, 'utf8') === turtle) return []
      return [diagnostic('aas-model-exists', {}, { path })]
    }),
  )
  if (inTheWay.length) return inTheWay
  return files.flatMap(({ path, turtle }) =>
    attempt(path, () => {
      writeFileAtomically(path, turtle, { preserve: true })
      printMessage(path, process.stdout)
    }),
  )
}

async function toAspect(file: string, flags: readonly string[]): Promise<ExitCode> {
  const { directory = '.', submodels, force } = readFlags(flags, FLAGS)
  const choices = submodels.map((choice) => (/^\d+$/.test(choice) ? Number(choice) : choice))
  const result = await importAas({ file }, { submodels: choices })
  printDiagnostics(result.diagnostics, { short: result.ok })
  if (!result.ok)
    return result.diagnostics.some(({ rule }) => rule === 'aas-no-such-submodel') ? 2 : 1
  const faults = write(result.value, directory, force)
  printDiagnostics(faults)
  return faults.length ? 1 : 0
}

function run(args: readonly string[]): Promise<ExitCode> {
  const { words, flags } = splitCall(args)
  const [file, ...actionWords] = words
  const action = actionWords.join(' ')
  if (file && action === 'to aspect') return toAspect(file, flags)
  if (!file || action !== 'list')
    throw new UsageError('Name an AAS file, and then "list" or "to aspect".')
  readFlags(flags, {})
  return list(file)
}

export default { help: () => help, run } satisfies CommandHandler
