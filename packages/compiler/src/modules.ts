import { isAbsolute } from 'node:path'
import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { decode } from '@samm/core/parse/decode.ts'
import type { Settings } from './config/settings.ts'
import { hashOf, realPathOf } from './disk.ts'
import { atAspect, crashOf, isCacheable, loadEmitter, tryLoad } from './emitters.ts'
import { findAspect, whyMissing } from './lookup.ts'
import { keyOf, type Project } from './project.ts'
import { fullSpecifier, parseSpecifier, type Suffix } from './specifier.ts'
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
  /** Of a module without a suffix: the statements for its `declare module` block, and for that of its `/validator`. */
  readonly declarations?: { readonly types: string; readonly validator: string }
  readonly diagnostics: readonly Diagnostic[]
}

const JSON_DOCUMENT = { format: 'json', separateFiles: false } as const
const SINGLE_FILE = {
  schema: {},
  sample: {},
  openapi: JSON_DOCUMENT,
  asyncapi: JSON_DOCUMENT,
  docs: {},
  diagram: { format: 'svg' },
} as const

async function generate(
  aspect: Aspect,
  entry: AspectEntry,
  suffix: Suffix | undefined,
  { emitters, common }: Settings,
): Promise<Generated> {
  if (!suffix) {
    const { typesModule } = await import('@samm/core/emit/types/index.ts')
    const { validatorDeclarations } = await import('@samm/core/emit/validator/index.ts')
    const { code, declarations } = await typesModule(aspect, { ...emitters.types, ...common })
    return {
      code,
      declarations: {
        types: declarations,
        validator: validatorDeclarations(aspect, fullSpecifier(entry)),
      },
      diagnostics: [],
    }
  }
  if (suffix === 'validator') {
    const { validatorModule } = await import('@samm/core/emit/validator/index.ts')
    return {
      code: await validatorModule(aspect, { ...emitters.validator, ...common }),
      diagnostics: [],
    }
  }
  const emit = await loadEmitter(suffix)
  const {
    files: [file],
    diagnostics,
  } = await emit(aspect, { ...emitters[suffix], ...common, ...SINGLE_FILE[suffix] })
  if (!file || diagnostics.some(isError)) return { diagnostics }
  const { text } = decode(file.content)
  if (suffix === 'docs' || suffix === 'diagram')
    return { code: `export default ${JSON.stringify(text)}\n`, diagnostics }
  // In an object literal, a key `__proto__` would set the prototype.
  return {
    code: `export default /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(JSON.parse(text)))})\n`,
    diagnostics,
  }
}

async function loadAndGenerate(
  { library, settings }: Project,
  entry: AspectEntry,
  suffix?: Suffix,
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
  suffix?: Suffix,
): Promise<Generated & { key: string }> {
  const { cache, settings } = project
  const key = `module ${await keyOf(project, entry, [suffix, settings.emitters[suffix ?? 'types']])}`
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
  const wanted = parseSpecifier(specifier)
  if (!wanted.ok) return failedModule(wanted.diagnostics)
  const entry = await findAspect(project, wanted.value)
  if (!entry.ok) return failedModule(entry.diagnostics)
  if (!entry.value) return failedModule(whyMissing(project, wanted.value, specifier))
  const { files } = await project.library.inputsOf(entry.value)
  const { code, diagnostics, key } = await obtainModule(project, entry.value, wanted.value.suffix)
  const inputs = onDisk([entry.value.file, ...files, ...diagnostics].map(({ path }) => path))
  return { code, diagnostics, inputs, fingerprint: hashOf(buildId + key) }
}
