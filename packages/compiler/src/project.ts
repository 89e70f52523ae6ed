import { readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import {
  openLibrary,
  type AspectEntry,
  type FileSummary,
  type Library,
  type LibraryOptions,
  type ModelFile,
} from '@samm/core/load/library.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { markAddedModels } from '@samm/node/added-models.ts'
import { readCompanions } from '@samm/node/companions.ts'
import { fromLocation } from '@samm/node/strategies.ts'
import type { ModelSource, ResolutionStrategy, Resolver } from '@samm/core/resolve/strategy.ts'
import { surroundingsOf } from '@samm/node/surroundings.ts'
import { noCache, openCache, type Cache } from './cache.ts'
import { hashOfValue } from './config/hash.ts'
import { listOf, loadSettings, type Settings } from './config/settings.ts'
import { hashOf, reasonOf } from './disk.ts'
import type { Options, ProjectContext } from './options.ts'
import { selectionOf, type Selection } from './selection.ts'
import { buildId } from './version.ts'

/** A snapshot of a project: its options, and its models as they were when it was opened. */
export interface Project {
  readonly settings: Settings
  /** One for each entry of `models`, and then the user's own. */
  readonly strategies: readonly ResolutionStrategy[]
  readonly library: Library
  readonly selection: Selection
  readonly cache: Cache
  /** Stands for all options, and our version. */
  readonly fingerprint: string
  /** Stands for the options that loading and every emitter follow. It holds no absolute path. */
  readonly sharedKey: string
}

/** Stands between a project and where its models come from, as an editor's unsaved text does. */
export type Overlay = (resolvers: readonly Resolver[]) => readonly Resolver[]

function readShapes(paths: readonly string[]): Result<ModelSource[]> {
  const sources: ModelSource[] = []
  const faults: Diagnostic[] = []
  for (const path of paths) {
    try {
      sources.push({ path, content: readFileSync(path) })
    } catch (error) {
      faults.push(diagnostic('unreadable-shapes', { reason: reasonOf(error) }, { path }))
    }
  }
  return faults.length ? failure(faults) : success(sources)
}

/**
 * Models that are named inline can still refer to those of the configuration file, and a single
 * file to those around it.
 */
function fallbacksOf({ root, config, models }: Settings): ResolutionStrategy[] {
  const configured = listOf(config?.options.models).filter((entry) => !models.includes(entry))
  const files = models.filter(isTurtlePath).map((entry) => resolve(root, entry))
  const fileByFolder = new Map(files.map((path) => [dirname(path), path]))
  return [
    ...configured.map((entry) => fromLocation(entry, root)),
    ...[...fileByFolder.values()].map(surroundingsOf),
  ]
}

type Keys = Pick<Project, 'fingerprint' | 'sharedKey'>

function keysOf(
  settings: Settings,
  strategies: readonly ResolutionStrategy[],
  shapes: readonly ModelSource[],
): Keys {
  const { common, rules, preset, strict, resolvers } = settings
  const ofShapes = shapes.map(({ path, content }) => [
    relative(settings.root, path),
    hashOf(content),
  ])
  const sharedKey = hashOf(JSON.stringify([common, rules, preset, strict, ofShapes]))
  // An entry of `models` can come to mean something else, as when its package is installed.
  const places = strategies.map(({ name, watched }) => [name, watched])
  const ownCode = resolvers.map((resolver) =>
    String(typeof resolver === 'function' ? resolver : resolver.resolve),
  )
  const comparable = {
    ...settings,
    config: settings.config && [settings.config.path, settings.config.text, settings.config.source],
    resolvers: ownCode,
    emitters: [...settings.emitters.values()].map(({ fingerprint }) => fingerprint),
    suffixes: undefined,
  }
  return { sharedKey, fingerprint: hashOfValue([buildId, sharedKey, comparable, places]) }
}

const emitterKeysOf = ({ emitters }: Settings): string =>
  [...emitters.values()].map(({ key }) => key).join()

async function refreshProject(previous: Project, latest: Settings): Promise<Project> {
  // Modules are remembered by their settings. But an emitter that reads files may have read others.
  const isSame = emitterKeysOf(previous.settings) === emitterKeysOf(latest)
  const settings = isSame ? previous.settings : latest
  return { ...previous, settings, library: await previous.library.refresh() }
}

/** The options of a library that say what is reported, and how gravely. */
function checkingOf(settings: Settings): Omit<LibraryOptions, 'models'> {
  const { root, rules, preset, strict } = settings
  return { root, rules, preset, strict, readCompanions }
}

async function openModels(
  settings: Settings,
  shapes: readonly ModelSource[],
  previous?: Project,
  overlay: Overlay = (resolvers) => resolvers,
): Promise<Project> {
  const { root, cacheDir } = settings
  const models = settings.models.map((entry) => markAddedModels(fromLocation(entry, root), root))
  const resolvers = [...fallbacksOf(settings), ...settings.resolvers]
  const strategies = [...models, ...resolvers.filter((resolver) => typeof resolver !== 'function')]
  const keys = keysOf(settings, strategies, shapes)
  if (previous?.fingerprint === keys.fingerprint) return refreshProject(previous, settings)

  const cache = cacheDir ? openCache(cacheDir) : noCache
  const summaries = {
    get: (hash: string) => cache.get<FileSummary>(`summary ${hash}`),
    set: (hash: string, summary: FileSummary) => cache.set(`summary ${hash}`, summary),
  }
  const library = await openLibrary({
    ...checkingOf(settings),
    models: overlay(models),
    resolvers: overlay(resolvers),
    shapes,
    summaries,
  })
  return { ...keys, settings, strategies, library, cache, selection: selectionOf(settings) }
}

/** While the options stay the same, `previous` spares the parsing of unchanged files. */
export async function openProject(
  options?: Options,
  context?: ProjectContext,
  previous?: Project,
  overlay?: Overlay,
): Promise<Result<Project>> {
  const settings = await loadSettings(options, context)
  if (!settings.ok) return failure(settings.diagnostics)
  const shapes = readShapes(settings.value.shapes)
  if (!shapes.ok) return failure(shapes.diagnostics)
  return success(await openModels(settings.value, shapes.value, previous, overlay))
}

/**
 * The Aspects that `include` and `exclude` choose. With a `name`, only files that mention it are
 * parsed.
 */
export const includedAspects = ({ library, selection }: Project, name?: string): AspectEntry[] =>
  library.aspects(name).filter(({ urn, file }) => selection.hasAspect(urn, file.path))

/** Whether a URN can lead to a file that `models` does not list. */
export const looksElsewhere = ({ settings, strategies }: Project): boolean =>
  strategies.length > settings.models.length || settings.resolvers.length > 0

/**
 * The listed files, and those that their Aspects take from elsewhere: from around a single file, or
 * from a resolver.
 */
export async function filesInUse(project: Project): Promise<ModelFile[]> {
  const { library } = project
  const files = new Set(library.files)
  if (!looksElsewhere(project)) return [...files]
  for (const entry of includedAspects(project))
    for (const file of (await library.inputsOf(entry)).files) files.add(file)
  return [...files]
}

/** The faults of files that may hide an included Aspect. */
export const hiddenByFaults = ({ library, selection }: Project, name?: string): Diagnostic[] =>
  library.unreadable(name).filter(({ path }) => !path || selection.hasFile(path))

export const nothingIncluded = (
  { models, include, exclude }: Settings,
  what: 'Aspect' | 'model file',
): Diagnostic =>
  diagnostic('nothing-included', {
    what,
    models: [...models],
    filtered: include.length + exclude.length > 0,
  })

/**
 * The cache key for something that is made of one Aspect. `recipe` holds the options that it
 * follows besides the shared ones.
 */
export async function keyOf(
  { library, sharedKey }: Project,
  entry: AspectEntry,
  recipe: unknown,
): Promise<string> {
  const { fingerprint } = await library.inputsOf(entry)
  return hashOf(JSON.stringify([String(entry.urn), fingerprint, sharedKey, recipe]))
}
