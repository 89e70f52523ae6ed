// The two sets of models that `diff --against` compares: those of a revision, and those on disk.
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { toBytes } from '@samm/core/common/bytes.ts'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { shownPath } from '@samm/core/diagnostics/format.ts'
import { openLibrary, type FileSummary, type Library } from '@samm/core/load/library.ts'
import { decode } from '@samm/core/parse/decode.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { listingOf } from '@samm/core/resolve/strategies.ts'
import type { ModelSource, ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { listZip } from '@samm/core/resolve/zip.ts'
import { markAddedModels } from '@samm/node/added-models.ts'
import { LOCK_FILE, modelIdOf, parseLock } from '@samm/node/model-lock.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import { DEFAULT_MODELS, listOf, type Settings } from '../config/settings.ts'
import { nameFromPath } from '../selection.ts'
import type { Revision } from './revision.ts'

/** A file has the same path on both sides. */
export interface Sides {
  readonly old: Library
  readonly now: Library
  /** The files that the option `models` covers, on either side. The others only surround them. */
  readonly chosen: ReadonlySet<string>
  readonly diagnostics: readonly Diagnostic[]
}

/** One entry of `models`, on both sides. */
interface Location {
  readonly path: string
  readonly old: readonly ModelSource[]
  readonly now: readonly ModelSource[]
  /** It has models of the user's own, but the repository cannot know them. */
  readonly isOutside?: boolean
  /** Faults in listing the working tree. */
  readonly faults: readonly Diagnostic[]
}

const isOwn = ({ dependency }: ModelSource): boolean => !dependency

const asDependency = (source: ModelSource): ModelSource => ({ ...source, dependency: true })

/** Git may check a file out with other line ends than it stores, also within a long string. */
function withUnixLineEnds(source: ModelSource): ModelSource {
  const bytes = toBytes(source.content)
  if (!bytes.includes(0x0d)) return source
  return { ...source, content: decode(bytes).text.replaceAll('\r\n', '\n') }
}

async function listOldSources(path: string, revision: Revision): Promise<readonly ModelSource[]> {
  const files = await revision.list(path, (each) => each === path || isTurtlePath(each))
  const zip = files.find((file) => file.path === path && /\.zip$/i.test(path))
  return zip ? (await listZip(path, zip.content)).sources : files
}

async function readLocation(entry: string, root: string, revision: Revision): Promise<Location> {
  const strategy = markAddedModels(fromLocation(entry, root), root)
  const { sources, diagnostics = [] } = await listingOf(strategy)
  const path = strategy.watched?.[0]?.path
  if (path === undefined) return { path: entry, old: [], now: [], faults: diagnostics }
  if (!revision.covers(path)) {
    const now = sources.map(asDependency)
    return { path, old: [], now, isOutside: sources.some(isOwn), faults: diagnostics }
  }
  // A package of the workspace is a link into the repository, and so has an old side too.
  const isPackage = sources.some(({ packageName }) => packageName)
  const listed = await listOldSources(path, revision)
  const old = isPackage ? listed.map(asDependency) : listed
  const isDeleted = old.length > 0 && !existsSync(path)
  return { path, old, now: sources, faults: isDeleted ? [] : diagnostics }
}

/** The folder with the other versions of a file or version folder, and with what it refers to. */
function modelsRootAround(path: string): string {
  const folder = isTurtlePath(path) ? dirname(path) : path
  return /^\d+\.\d+\.\d+$/.test(basename(folder)) ? dirname(dirname(folder)) : folder
}

/** What `sammc add` had copied at the revision is no more the user's own than what it has now. */
async function markAddedThen(
  sources: readonly ModelSource[],
  root: string,
  revision: Revision,
): Promise<ModelSource[]> {
  const [file] = await revision.list(join(root, LOCK_FILE), () => true)
  const added = file && parseLock(file.path, file.content).value?.models
  return sources.map((source) => {
    const files = added?.get(modelIdOf(nameFromPath(source.path)))?.files ?? {}
    return Object.hasOwn(files, basename(source.path)) ? asDependency(source) : source
  })
}

/** The revision's models that are gone from their place, as when their folder was renamed. */
async function listMoved(root: string, revision: Revision): Promise<ModelSource[]> {
  return revision.list(root, (path) => isTurtlePath(path) && !existsSync(path))
}

function warnOfNoPast({ path }: Location, root: string, { ref }: Revision): Diagnostic {
  const reason = 'it has no models there, so only those that were moved have an earlier version'
  return diagnostic('not-compared', { what: shownPath(path, root), ref, reason })
}

/** Beside other models, these can serve as a dependency. Alone, they leave nothing to compare. */
function reportOutside(chosen: readonly Location[], { ref }: Revision): Diagnostic[] {
  const outside = chosen.filter(({ isOutside }) => isOutside)
  return outside.map(({ path }) => {
    const reason = `${path} lies outside the repository`
    if (outside.length < chosen.length) {
      return diagnostic('not-compared', { what: 'some models', ref, reason })
    }
    return diagnostic('unreadable-revision', {
      ref,
      reason,
      remedy: 'Run sammc in their repository.',
    })
  })
}

function strategyOf(name: string, sources: readonly ModelSource[]): ResolutionStrategy {
  return { name, list: () => ({ sources: sources.map(withUnixLineEnds) }) }
}

export async function openSides(settings: Settings, revision: Revision): Promise<Sides> {
  const { root, resolvers } = settings
  const read = (entries: readonly string[]): Promise<Location[]> =>
    Promise.all([...new Set(entries)].map((entry) => readLocation(entry, root, revision)))

  const chosen = await read(settings.models)
  const configured = listOf(settings.config?.options.models ?? DEFAULT_MODELS)
  const roots = chosen.map(({ path }) => modelsRootAround(path))
  const around = await read([
    ...configured.filter((entry) => !settings.models.includes(entry)),
    ...roots.filter((path, index) => path !== chosen[index]?.path && revision.covers(path)),
  ])
  const locations = [...chosen, ...around]

  const isNew = ({ old, now }: Location): boolean => !old.length && now.some(isOwn)
  // A file or a version that is new is nothing unusual, if its surroundings are not.
  const withoutPast = around.some(({ old }) => old.length) ? [] : chosen.filter(isNew)
  const moved = withoutPast.length ? await listMoved(root, revision) : []
  const oldSources = [...locations.flatMap(({ old }) => old), ...moved]
  const then = strategyOf(revision.ref, await markAddedThen(oldSources, root, revision))
  const today = strategyOf(
    'the working tree',
    locations.flatMap(({ now }) => now),
  )

  // Most files are the same on both sides, and are then parsed once. No option of the project may
  // make a fault fatal here, since the old side cannot be mended.
  const summaries = new Map<string, FileSummary>()
  const sources = chosen.flatMap(({ old, now }) => [...old, ...now])
  return {
    // What git does not track, such as an installed package, can only come from the disk.
    old: await openLibrary({ models: [then], resolvers: [today, ...resolvers], summaries }),
    now: await openLibrary({ models: [today], resolvers, summaries }),
    chosen: new Set(sources.map(({ path }) => path)),
    diagnostics: [
      ...chosen.flatMap(({ faults }) => faults),
      ...reportOutside(chosen, revision),
      ...withoutPast.map((location) => warnOfNoPast(location, root, revision)),
    ],
  }
}
