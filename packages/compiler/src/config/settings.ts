import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type { Emitter } from '@samm/core/emit/definition.ts'
import type { CommonOptions } from '@samm/core/emit/emitter.ts'
import { builtInEmitters } from '../emitters/built-in.ts'
import { configureEmitter, modulesOf, type ConfiguredEmitter } from '../emitters/configured.ts'
import type { ModuleEmitter } from '../emitters/module.ts'
import type { EmitOptions, Options, ProjectContext } from '../options.ts'
import { checkAllOptions, checkEmitters } from './check.ts'
import { findConfig, readConfig, thrownInConfig, type ConfigFile } from './file.ts'
import { locateFaults } from './locations.ts'

/** The options, checked and merged, with every default filled in. */
export interface Settings extends Required<
  Pick<Options, 'resolvers' | 'rules' | 'strict' | 'dts'>
> {
  /** Absolute. */
  readonly root: string
  readonly config?: ConfigFile
  readonly preset?: Options['preset']
  /** As given: `fromLocation` tells paths from packages. */
  readonly models: readonly string[]
  readonly include: readonly string[]
  readonly exclude: readonly string[]
  /** The names of the emitters to run. Missing without `emit`, whose default is the caller's. */
  readonly emit?: readonly string[]
  /** All of them, by name, since an `aspect:` module can ask for one that `emit` does not. */
  readonly emitters: ReadonlyMap<string, ConfiguredEmitter>
  /** Those that serve a module, by its suffix. */
  readonly suffixes: ReadonlyMap<string, ModuleEmitter>
  readonly common: Required<CommonOptions>
  /** As given. */
  readonly outDir: string
  /** The folder of the real files. Absolute, and missing when there is none. */
  readonly modules?: string
  /** Absolute. */
  readonly shapes: readonly string[]
  /** Absolute. Missing when the cache is off. */
  readonly cacheDir?: string
}

export const DEFAULT_MODELS = 'aspect-models'
const CACHE_FOLDER = 'node_modules/.cache/unplugin-samm'

export const listOf = (value: string | readonly string[] = []): readonly string[] =>
  typeof value === 'string' ? [value] : value

function defaultCacheDir(root: string): string {
  let folder = root
  while (!existsSync(join(folder, 'package.json'))) {
    if (dirname(folder) === folder) return join(root, CACHE_FOLDER)
    folder = dirname(folder)
  }
  return join(folder, CACHE_FOLDER)
}

function cacheDirOf(root: string, cache: string | boolean = true): string | undefined {
  if (typeof cache === 'string') return resolve(root, cache)
  return cache ? defaultCacheDir(root) : undefined
}

function modulesFolderOf(root: string, modules: string | boolean = false): string | undefined {
  if (typeof modules === 'string') return resolve(root, modules)
  return modules ? join(root, '.samm') : undefined
}

/** An inline emitter takes the place of one with the same name in the configuration file. */
function allEmitters(inline: Options, config: ConfigFile | undefined): Emitter[] {
  const all = [...builtInEmitters, ...(config?.options.emitters ?? []), ...(inline.emitters ?? [])]
  return [...new Map(all.map((emitter) => [emitter.name, emitter])).values()]
}

/** Those that `emit` turns on, and those that they need unless `emit` turns them off. */
function chosenNames(emit: EmitOptions, emitters: readonly Emitter[]): string[] {
  const given = new Map(Object.entries(emit))
  const chosen = new Set(emitters.filter(({ name }) => given.get(name)))
  for (const { needs = [] } of chosen) {
    const needed = emitters.filter(({ name }) => needs.includes(name) && given.get(name) !== false)
    for (const emitter of needed) chosen.add(emitter)
  }
  return emitters.filter((emitter) => chosen.has(emitter)).map(({ name }) => name)
}

function merge(root: string, inline: Options, config: ConfigFile | undefined): Settings {
  const given = Object.entries(inline).filter(([, value]) => value !== undefined)
  const options: Options = { ...config?.options, ...Object.fromEntries(given) }
  const common = { languages: options.languages ?? ['en'], nullable: options.nullable ?? false }

  const definitions = allEmitters(inline, config)
  const emitters = definitions.map((definition) => {
    // Where an inline `emit` only says `true`, the file's options for that emitter still hold.
    const { name } = definition
    const own = [options.emit?.[name], config?.options.emit?.[name]].find(isRecord)
    const isFromFile = config?.options.emitters?.includes(definition)
    return configureEmitter(
      definition,
      { ...own, ...common },
      root,
      isFromFile ? config?.source : undefined,
    )
  })

  return {
    root,
    config,
    models: listOf(options.models ?? DEFAULT_MODELS),
    include: listOf(options.include),
    exclude: listOf(options.exclude),
    resolvers: options.resolvers ?? [],
    emit: options.emit && chosenNames(options.emit, definitions),
    emitters: new Map(emitters.map((emitter) => [emitter.definition.name, emitter])),
    suffixes: modulesOf(emitters),
    common,
    outDir: options.outDir ?? 'aspects',
    dts: options.dts ?? true,
    modules: modulesFolderOf(root, options.modules),
    shapes: listOf(options.shapes).map((path) => resolve(root, path)),
    rules: options.rules ?? {},
    preset: options.preset,
    strict: options.strict ?? false,
    cacheDir: cacheDirOf(root, options.cache),
  }
}

/** The root, and the configuration file if the context names one, both absolute. */
export function rootOf({ root, config }: ProjectContext): { root: string; named?: string } {
  if (!config) return { root: resolve(root ?? '') }
  const named = resolve(root ?? '', config)
  return { root: resolve(root ?? dirname(named)), named }
}

function checkBoth(inline: Options, config: ConfigFile | undefined): Diagnostic[] {
  const emitters = allEmitters(inline, config)
  const ofInline = checkAllOptions(inline, emitters)
  if (!config) return ofInline
  const ofFile = checkAllOptions(config.options, emitters)
  return [...ofInline, ...locateFaults(ofFile, config.path, config.text)]
}

/** Reads the configuration file, and lays the inline options over it. */
export async function loadSettings(
  inline: Options = {},
  context: ProjectContext = {},
): Promise<Result<Settings>> {
  const faults = checkEmitters(inline)
  if (faults.length) return failure(faults)
  const { root, named } = rootOf(context)
  const found = context.config === undefined ? findConfig(root) : success(named)
  const config = await found.flatMapAsync<ConfigFile | undefined>(async (path) =>
    path ? readConfig(path, inline.cache !== false) : success(undefined),
  )
  return config.flatMap((file) => {
    try {
      const wrong = checkBoth(inline, file)
      return wrong.length ? failure(wrong) : success(merge(root, inline, file))
    } catch (error) {
      // The checks and the `cacheKey` of a user's emitter run here.
      return thrownInConfig(error, file?.path)
    }
  })
}
