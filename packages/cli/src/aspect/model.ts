import { statSync } from 'node:fs'
import { parse } from 'node:path'
import { printDiagnostics } from '@samm/compiler/terminal/printing.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { Result } from '@samm/core/diagnostics/result.ts'
import type { Library } from '@samm/core/load/library.ts'
import type { OpenedInput } from '@samm/core/load/input.ts'
import { aspectOfInput } from '@samm/core/load/opened.ts'
import { openInput } from '@samm/node/load.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { fromFolder } from '@samm/node/strategies.ts'
import { isHttpUrl } from '@samm/core/resolve/file-names.ts'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { surroundingsOf } from '@samm/node/surroundings.ts'
import { readUrn } from '@samm/core/urn/urn.ts'
import { UsageError } from '../command.ts'
import type { SharedFlags } from './action.ts'
import { fromCommand } from './custom-resolver.ts'
import { fetchModelAt, fetchRepositories } from './github.ts'

const isFolder = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false

function modelsRootsOf({ modelsRoots }: SharedFlags): ResolutionStrategy[] {
  const missing = modelsRoots.find((root) => !isFolder(root))
  if (missing !== undefined)
    throw new UsageError(`--models-root must be a folder, but ${missing} is none.`)
  return modelsRoots.map(fromFolder)
}

/** Where to look for model elements: the models roots, and then the repositories on GitHub. */
export async function openModelSources(flags: SharedFlags): Promise<Result<ResolutionStrategy[]>> {
  const roots = modelsRootsOf(flags)
  const repositories = await fetchRepositories(flags)
  return repositories.map((fetched) => [...roots, ...fetched])
}

async function openAmong(
  models: readonly ResolutionStrategy[],
  model: string,
  flags: SharedFlags,
): Promise<Result<OpenedInput>> {
  const commands = flags.resolvers.map(fromCommand)
  if (isHttpUrl(model)) {
    const fetched = await fetchModelAt(model, flags)
    return fetched.flatMapAsync(({ path, text, surroundings }) =>
      openInput({ text, path }, { models, resolvers: [surroundings, ...commands] }),
    )
  }
  if (!model.startsWith('urn:')) {
    // As in ESMF, a program is asked only for what does not lie around the file.
    const resolvers = commands.length ? [surroundingsOf(model), ...commands] : []
    return openInput({ file: model }, { models, resolvers })
  }
  const urn = readUrn(model)
  if (typeof urn === 'string')
    throw new UsageError(`${model} is no URN of a model element: ${urn}.`)
  if (!models.length && !commands.length)
    throw new UsageError('To find a URN, give --models-root, --github or --custom-resolver.')
  return openInput({ urn }, { models, resolvers: commands })
}

/** Finds the file that the call's first word names: by its path or URL, or by a URN in it. */
export async function openModel(model: string, flags: SharedFlags): Promise<Result<OpenedInput>> {
  const sources = await openModelSources(flags)
  return sources.flatMapAsync((models) => openAmong(models, model, flags))
}

/** The input's Aspect. Of several in one file, it is the one with the file's name. */
export function loadInputAspect(input: OpenedInput): Promise<Result<Aspect>> {
  if (input.urns.length) return aspectOfInput(input)
  const fileName = parse(input.file.path).name
  const namesake = input.library.aspects().find(({ urn }) => urn.name === fileName)
  return aspectOfInput(namesake ? { ...input, urns: [namesake.urn] } : input)
}

export function printFaults(
  diagnostics: readonly Diagnostic[],
  { details }: SharedFlags,
  library?: Library,
  stream?: NodeJS.WriteStream,
): void {
  printDiagnostics(diagnostics, {
    stream,
    short: !details,
    textOf: library && ((path) => library.textOf(path)),
  })
}
