import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { CommonOptions } from '@samm/core/emit/emitter.ts'
import { isRecord } from '@samm/core/diagnostics/option-checks.ts'
import type { ArtifactKind, EmitterOptions, Options, ProjectContext } from '../options.ts'
import { artifactKinds, faultsOf } from './check.ts'
import { findConfig, readConfig, type ConfigFile } from './file.ts'

/** The options, checked and merged, with every default filled in. */
export interface Settings extends Required<
  Pick<Options, 'resolvers' | 'rules' | 'strict' | 'dts'>
> {
  /** Absolute. */
  readonly root: string
  readonly config?: ConfigFile
  /** As given: `fromLocation` tells paths from packages. */
  readonly models: readonly string[]
  readonly include: readonly string[]
  readonly exclude: readonly string[]
  /** Missing when no option names any, since plugins and builds differ in their default. */
  readonly emit?: readonly ArtifactKind[]
  /** Of every emitter, since an `aspect:` module can ask for one that `emit` does not. */
  readonly emitters: EmitterOptions
  readonly common: Required<CommonOptions>
  /** As given. */
  readonly outDir: string
  /** Absolute. */
  readonly shapes: readonly string[]
  /** Absolute. Missing when the cache is off. */
  readonly cacheDir?: string
}

export const DEFAULT_MODELS = 'aspect-models'

export const listOf = (value: string | readonly string[] = []): readonly string[] =>
  typeof value === 'string' ? [value] : value

/** The one thing that output can take from the clock, if it does. */
export const yearIn = ({ emitters }: Settings): number | undefined =>
  emitters.types.fileHeader?.includes('$currentYear') ? new Date().getFullYear() : undefined

function defaultCacheDir(root: string): string {
  let folder = root
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder)
    folder = dirname(folder)
  return join(dirname(folder) === folder ? root : folder, 'node_modules/.cache/unplugin-samm')
}

function merge(root: string, inline: Options, config: ConfigFile | undefined): Settings {
  const given = Object.entries(inline).filter(([, value]) => value !== undefined)
  const options: Options = { ...config?.options, ...Object.fromEntries(given) }
  const { emit, cache = true, languages = ['en'] } = options
  // An inline `emit` chooses the artifacts. Where it only says `true`, the file's options for that emitter still hold.
  const optionsOf = (kind: ArtifactKind): object =>
    [emit?.[kind], config?.options.emit?.[kind]].find(isRecord) ?? {}
  return {
    root,
    config,
    models: listOf(options.models ?? DEFAULT_MODELS),
    include: listOf(options.include),
    exclude: listOf(options.exclude),
    resolvers: options.resolvers ?? [],
    // A validator's declarations import the payload types.
    emit:
      emit && artifactKinds.filter((kind) => emit[kind] ?? (kind === 'types' && emit.validator)),
    emitters: Object.fromEntries(artifactKinds.map((kind) => [kind, optionsOf(kind)])) as Record<
      ArtifactKind,
      object
    >,
    common: { languages, nullable: options.nullable ?? false },
    outDir: options.outDir ?? 'aspects',
    dts: options.dts ?? true,
    shapes: listOf(options.shapes).map((path) => resolve(root, path)),
    rules: options.rules ?? {},
    strict: options.strict ?? false,
    cacheDir:
      cache === false ? undefined : cache === true ? defaultCacheDir(root) : resolve(root, cache),
  }
}

/** The root, and the configuration file if the context names one, both absolute. */
export function rootOf({ root, config }: ProjectContext): { root: string; named?: string } {
  const named = config ? resolve(root ?? '', config) : undefined
  return { root: resolve(root ?? (named ? dirname(named) : '')), named }
}

/** Reads the configuration file, and lays the inline options over it. */
export async function loadSettings(
  inline: Options = {},
  context: ProjectContext = {},
): Promise<Result<Settings>> {
  const faults = faultsOf(inline)
  if (faults.length) return failure(faults)
  const { root, named } = rootOf(context)
  const found = context.config === undefined ? findConfig(root) : success(named)
  const config = await found.flatMapAsync<ConfigFile | undefined>(async (path) =>
    path ? readConfig(path, inline.cache !== false) : success(undefined),
  )
  return config.map((file) => merge(root, inline, file))
}
