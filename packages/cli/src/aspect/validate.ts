import { tally } from '@samm/compiler/terminal/printing.ts'
import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Library, ModelFile } from '@samm/core/load/library.ts'
import { openLibrary } from '@samm/core/load/snapshot.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { tryUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { UsageError } from '../command.ts'
import { defineAction, type SharedFlags } from './action.ts'
import { fromCommand } from './custom-resolver.ts'
import { openModel, openModelSources, printFaults } from './model.ts'

interface Findings {
  readonly diagnostics: readonly Diagnostic[]
  readonly library?: Library
}

async function checkFile(model: string, flags: SharedFlags): Promise<Findings> {
  const opened = await openModel(model, flags)
  if (!opened.ok) return opened
  const { library, file } = opened.value
  return { library, ...(await library.validate([file])) }
}

/** A file with a syntax error counts if it mentions the namespace, so that it cannot hide. */
function belongsTo({ namespace, version, prefix }: ModelUrn, file: ModelFile): boolean {
  if (!file.text.includes(`amm:${namespace}:${version}#`)) return false
  const { unreadable, defines } = (file as SourceFile).summary
  return Boolean(unreadable) || defines.some((urn) => urn.startsWith(prefix))
}

async function checkNamespace(urn: ModelUrn, flags: SharedFlags): Promise<Findings> {
  const sources = await openModelSources(flags)
  if (!sources.ok) return sources
  const models = sources.value
  if (!models.length)
    throw new UsageError('To find the files of a namespace, give --models-root or --github.')
  const library = await openLibrary({ models, resolvers: flags.resolvers.map(fromCommand) })
  const files = library.files.filter((file) => belongsTo(urn, file))
  if (!files.length)
    return {
      diagnostics: [
        diagnostic('urn-not-found', { urn: String(urn), tried: models.map(({ name }) => name) }),
      ],
    }
  return { library, ...(await library.validate(files)) }
}

export const validate = defineAction({
  summary: 'Check the model, or with its URN a whole namespace',
  flags: {},
  async run(model, flags) {
    const urn = tryUrn(model)
    const isNamespace = urn?.name === ''
    const { diagnostics, library } = isNamespace
      ? await checkNamespace(urn, flags)
      : await checkFile(model, flags)

    // Scripts take the first line as the verdict, and anything on standard error as a failure.
    const isValid = !diagnostics.some(isError)
    const verdict = isValid
      ? 'Input model is valid'
      : `Input model is invalid: ${tally(diagnostics)}`
    process.stdout.write(`${verdict}\n`)
    printFaults(diagnostics, flags, library, process.stdout)
    if (!isValid && !flags.details)
      process.stdout.write('Add --details to see the source of each fault.\n')
    return isValid ? 0 : 1
  },
})
