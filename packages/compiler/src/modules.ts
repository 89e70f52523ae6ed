import { isAbsolute } from 'node:path'
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import type { Settings } from './config/settings.ts'
import { hashOf, realPathOf } from './disk.ts'
import { atAspect, crashOf, isCacheable, tryLoad } from './emitters/faults.ts'
import { emitModule } from './emitters/module.ts'
import { guard } from './emitters/run.ts'
import { findAspect, whyMissing } from './lookup.ts'
import { keyOf, type Project } from './project.ts'
import { fullSpecifier, parseSpecifier } from './specifier.ts'
import { buildId } from './version.ts'

export interface CompiledModule {
  /** JavaScript. Missing when a diagnostic is an error. */
  readonly code?: string
  readonly diagnostics: readonly Diagnostic[]
  /** The absolute paths of the files on disk that it was made from, after an error too. */
  readonly inputs: readonly string[]
  /** Changes whenever `code` or `diagnostics` can. */
  readonly fingerprint: string
}

/** What the cache keeps of a module. */
interface Generated {
  readonly code?: string
  /** Of a module without a suffix: its declarations, and those that emitters give, by suffix. */
  readonly declarations?: { readonly types: string; readonly bySuffix: Record<string, string> }
  readonly diagnostics: readonly Diagnostic[]
}

async function generate(
  aspect: Aspect,
  entry: AspectEntry,
  suffix: string | undefined,
  { emitters, suffixes }: Settings,
): Promise<Generated> {
  const emitter = suffix && suffixes.get(suffix)
  if (emitter) {
    const { value, diagnostics } = await emitModule(emitter, aspect)
    return { code: value, diagnostics }
  }
  const { typesModule } = await import('@samm/core/emit/types/index.ts')
  const { code, declarations } = await typesModule(aspect, emitters.get('types')?.options)
  const context = { types: fullSpecifier(entry), ambient: true }
  const bySuffix: Record<string, string> = {}
  for (const [name, { definition, module }] of suffixes) {
    const declared = await guard(definition, () => module.declarations?.(aspect, context))
    if (!declared.ok) return { diagnostics: declared.diagnostics }
    if (declared.value) bySuffix[name] = declared.value
  }
  return { code, declarations: { types: declarations, bySuffix }, diagnostics: [] }
}

/** Stands for the emitters that a module is made with. */
function emitterKeys({ emitters, suffixes }: Settings, suffix?: string): unknown {
  if (suffix) return suffixes.get(suffix)?.key
  const declaring = [...suffixes.values()].filter(({ module }) => module.declarations)
  return [emitters.get('types')?.key, ...declaring.map(({ key }) => key)]
}

async function loadAndGenerate(
  { library, settings }: Project,
  entry: AspectEntry,
  suffix?: string,
): Promise<Generated> {
  const loaded = await tryLoad(library, entry)
  if (!loaded.ok) return { diagnostics: loaded.diagnostics }
  const crashed = (error: unknown): Generated => ({
    diagnostics: [crashOf(suffix ?? 'types', error)],
  })
  const generated = await generate(loaded.value, entry, suffix, settings).catch(crashed)
  return {
    ...generated,
    diagnostics: [...loaded.diagnostics, ...atAspect(entry, generated.diagnostics)],
  }
}

/** The latest module of each specifier, which the declarations and the bundler both ask for. It outlives a refresh. */
const latest = new WeakMap<Settings, Map<string, { key: string; generated: Promise<Generated> }>>()

export async function obtainModule(
  project: Project,
  entry: AspectEntry,
  suffix?: string,
): Promise<Generated & { key: string }> {
  const { cache, settings } = project
  const key = `module ${await keyOf(project, entry, [suffix, emitterKeys(settings, suffix)])}`
  async function fromCacheOrModel(): Promise<Generated> {
    const known = cache.get<Generated>(key)
    if (known) return known
    const generated = await loadAndGenerate(project, entry, suffix)
    if (isCacheable(generated.diagnostics)) cache.set(key, generated)
    return generated
  }
  const modules = latest.get(settings) ?? latest.set(settings, new Map()).get(settings)!
  const name = `${entry.urn}/${suffix}`
  if (modules.get(name)?.key !== key) modules.set(name, { key, generated: fromCacheOrModel() })
  return { ...(await modules.get(name)!.generated), key }
}

const onDisk = (paths: readonly (string | undefined)[]): string[] => [
  ...new Set(paths.flatMap((path) => (path && isAbsolute(path) ? (realPathOf(path) ?? []) : []))),
]

export const failedModule = (diagnostics: readonly Diagnostic[]): CompiledModule => ({
  diagnostics,
  inputs: onDisk(diagnostics.map(({ path }) => path)),
  fingerprint: hashOf(JSON.stringify(diagnostics)),
})

export async function compileModule(project: Project, specifier: string): Promise<CompiledModule> {
  const wanted = parseSpecifier(specifier, [...project.settings.suffixes.keys()])
  if (!wanted.ok) return failedModule(wanted.diagnostics)
  const entry = await findAspect(project, wanted.value)
  if (!entry.ok) return failedModule(entry.diagnostics)
  if (!entry.value) return failedModule(whyMissing(project, wanted.value, specifier))
  const { files } = await project.library.inputsOf(entry.value)
  const { code, diagnostics, key } = await obtainModule(project, entry.value, wanted.value.suffix)
  const inputs = onDisk([entry.value.file, ...files, ...diagnostics].map(({ path }) => path))
  return { code, diagnostics, inputs, fingerprint: hashOf(buildId + key) }
}
