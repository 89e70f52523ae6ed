import { join, posix } from 'node:path'
import { isSameFile } from '@samm/compiler/disk.ts'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { CommonOptions, EmitResult } from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { languagesOf, primaryOf } from '@samm/core/model/text.ts'
import { UsageError, type ExitCode } from '../command.ts'
import type { SharedFlags } from './action.ts'
import { isStandardOutput, writeOutput } from './files.ts'
import { loadInputAspect, openModel, printFaults } from './model.ts'

interface Generation extends SharedFlags {
  readonly output?: string
  readonly language?: string
  /** The files go into the folder `output`, under their own names. */
  readonly separateFiles?: boolean
  /** The files that flags name as input. No output replaces one. */
  readonly inputs?: readonly (string | undefined)[]
}

const isWrongCall = ({ code }: Diagnostic): boolean =>
  code === 'ERR_API_OPTION' || code === 'ERR_CONFIG'

function noteMissingLanguage(aspect: Aspect, language: string): void {
  const languages = languagesOf(aspect)
  if (languages.map(primaryOf).includes(primaryOf(language))) return
  printMessage(`${aspect.name} has no texts in "${language}", only in ${languages.join(', ')}.`)
}

function refuseToReplace(output: string | undefined, inputs: (string | undefined)[]): void {
  if (output && inputs.some((input) => input && isSameFile(output, input)))
    throw new UsageError(`The output would replace ${output}, which is an input of this call.`)
}

/** Loads the Aspect, runs one emitter, and writes what that makes. */
export async function generate(
  model: string,
  flags: Generation,
  emit: (aspect: Aspect, options: CommonOptions) => EmitResult | Promise<EmitResult>,
): Promise<ExitCode> {
  const { output, language, separateFiles, inputs = [] } = flags
  const opened = await openModel(model, flags)
  const loaded = await opened.flatMapAsync(loadInputAspect)
  printFaults(loaded.diagnostics, flags, opened.value?.library)
  if (!opened.ok || !loaded.ok) return 1
  const aspect = loaded.value
  const { library, file } = opened.value
  if (language) noteMissingLanguage(aspect, language)

  const { files, diagnostics } = await emit(aspect, language ? { languages: [language] } : {})
  printFaults(diagnostics, flags, library)
  if (diagnostics.some(isError)) return diagnostics.some(isWrongCall) ? 2 : 1

  const folder = isStandardOutput(output) ? '.' : output
  const writes = separateFiles
    ? files.map(({ path, content }) => ({ to: join(folder, posix.basename(path)), content }))
    : files.slice(0, 1).map(({ content }) => ({ to: output, content }))
  for (const { to } of writes) refuseToReplace(to, [file.path, ...inputs])
  for (const { to, content } of writes) writeOutput(to, content)
  return 0
}
