import { resolve } from 'node:path'
import { realPathOf } from '@samm/compiler/disk.ts'
import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import { readingFaultsOf } from '@samm/core/edit/rewrites.ts'
import { Workspace } from '@samm/core/edit/workspace.ts'
import { isHttpUrl } from '@samm/core/resolve/file-names.ts'
import { SourceFile } from '@samm/core/resolve/model-file.ts'
import { listingOf } from '@samm/core/resolve/strategies.ts'
import type { Listing } from '@samm/core/resolve/strategy.ts'
import { readUrn, type ModelUrn } from '@samm/core/urn/urn.ts'
import { listFile } from '@samm/node/folder.ts'
import { listSurroundings } from '@samm/node/surroundings.ts'
import type { SharedFlags } from '../aspect/action.ts'
import { openModelSources } from '../aspect/model.ts'
import { UsageError } from '../command.ts'

export interface OpenedWorkspace {
  readonly workspace: Workspace
  /** The files that the call names. There are none for a URN that nothing defines. */
  readonly files: readonly SourceFile[]
  /** Set if the call names a URN. */
  readonly urn?: ModelUrn
}

const identityOf = (path: string): string => realPathOf(path) ?? path

/** Finds a file under any of its names. */
function findFile({ files }: Workspace, path: string): SourceFile | undefined {
  const identity = identityOf(path)
  return files.find((file) => identityOf(file.path) === identity)
}

/** The path under which the workspace has a file, which a link can make another. */
export const knownPathOf = (workspace: Workspace, path: string): string =>
  findFile(workspace, path)?.path ?? path

/** A file that is listed twice, or under two names, counts once. */
function joinListings(listings: readonly Listing[]): Result<Workspace> {
  const faults = listings.flatMap(({ diagnostics = [] }) => diagnostics)
  if (faults.length) return failure(faults)
  const files = new Map<string, SourceFile>()
  for (const source of listings.flatMap(({ sources }) => sources)) {
    const identity = identityOf(source.path)
    if (!files.has(identity)) files.set(identity, new SourceFile(source))
  }
  return success(new Workspace([...files.values()]))
}

function openFile(path: string, roots: readonly Listing[]): Result<OpenedWorkspace> {
  const listings = [...roots, { sources: listSurroundings(path) }, listFile(path)]
  return joinListings(listings).flatMap((workspace) => {
    const files = [findFile(workspace, path) ?? []].flat()
    const faults = readingFaultsOf(files)
    return faults.length ? failure(faults) : success({ workspace, files })
  })
}

async function openUrn(text: string, roots: readonly Listing[]): Promise<Result<OpenedWorkspace>> {
  const urn = readUrn(text)
  if (typeof urn === 'string')
    throw new UsageError(`${text} is no URN of a model element or a namespace: ${urn}.`)
  if (!roots.length) throw new UsageError('To find a URN, give --models-root.')
  return joinListings(roots).flatMapAsync(async (workspace) => {
    if (!urn.name) return success({ workspace, urn, files: workspace.membersOf(urn) })
    const file = await workspace.findDefiner(String(urn))
    return success({ workspace, urn, files: file ? [file] : [] })
  })
}

/** All models in the models roots, and those around the file that the call names. */
export async function openWorkspace(
  model: string,
  flags: SharedFlags,
): Promise<Result<OpenedWorkspace>> {
  if (isHttpUrl(model)) throw new UsageError('This action takes a file or a URN.')
  const sources = await openModelSources(flags)
  return sources.flatMapAsync(async (strategies) => {
    const roots = await Promise.all(strategies.map(listingOf))
    return model.startsWith('urn:') ? openUrn(model, roots) : openFile(resolve(model), roots)
  })
}

/** Like `openWorkspace`, but fails for a URN that nothing defines. */
export async function openForEdit(
  model: string,
  flags: SharedFlags,
): Promise<Result<OpenedWorkspace & { readonly file: SourceFile }>> {
  return (await openWorkspace(model, flags)).flatMap((opened) => {
    const { workspace, urn, files } = opened
    const [file] = files
    if (file) return success({ ...opened, file })
    const unreadable = readingFaultsOf(urn ? workspace.membersOf(urn) : [])
    const tried = flags.modelsRoots.map((root) => `the folder ${root}`)
    return failure([...unreadable, diagnostic('urn-not-found', { urn: model, tried })])
  })
}
