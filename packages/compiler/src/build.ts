import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { inOrder, isError } from '@samm/core/diagnostics/diagnostic.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import type { Emitter } from '@samm/core/emit/definition.ts'
import { compileAll, emittersNamed, type AspectState, type OnProgress } from './artifacts/all.ts'
import { contentOf } from './artifacts/cached.ts'
import { renderIndexes } from './artifacts/indexes.ts'
import type { ConfiguredEmitter } from './emitters/configured.ts'
import { listOf } from './config/settings.ts'
import { NOTHING_DONE } from './declarations/result.ts'
import { writeDeclarations } from './declarations/write.ts'
import { mayBeHidden } from './lookup.ts'
import type { Options, ProjectContext } from './options.ts'
import { manifestName } from './output/manifest.ts'
import { Writer, type WriteReport } from './output/writer.ts'
import { nothingIncluded, openProject, type Project } from './project.ts'
import { idOf, ownerOf } from './specifier.ts'

export interface BuildContext extends ProjectContext {
  /** Write nothing, and report each output that is missing, out of date or stale as an error. */
  readonly check?: boolean
  /** Called before each Aspect. */
  readonly onProgress?: OnProgress
}

export interface BuildReport extends WriteReport {
  /** No diagnostic is an error. */
  readonly ok: boolean
  /** Absolute. */
  readonly outDir: string
  /** An Aspect that fails keeps the outputs of its last good build. */
  readonly aspects: readonly AspectState[]
}

export const DEFAULT_EMIT: readonly string[] = ['types', 'schema']

/** Single files that are named in place of the project's models are a part of them: the other outputs are not stale. */
function buildsSingleFiles({ settings: { models, config } }: Project): boolean {
  return (
    models.join() !== listOf(config?.options.models).join() &&
    models.length > 0 &&
    models.every(isTurtlePath)
  )
}

/** One of several builds that split the project between them. */
function isSplit({ settings: { include, exclude, config } }: Project): boolean {
  return (
    include.join() !== listOf(config?.options.include).join() ||
    exclude.join() !== listOf(config?.options.exclude).join()
  )
}

/**
 * Outputs that `include` leaves out may be another build's. They are known to be stale only when this very configuration file
 * made them before it was edited, which the cache remembers.
 */
function retiredManifest(
  project: Project,
  outDir: string,
  manifest: string,
  check?: boolean,
): string | undefined {
  const {
    cache,
    settings: { config },
  } = project
  if (!config || isSplit(project)) return undefined
  const key = `manifest ${config.path} ${outDir}`
  const last = cache.get<{ manifest: string; text: string }>(key)
  if (!check && (last?.text !== config.text || last.manifest !== manifest))
    cache.set(key, { manifest, text: config.text })
  return last?.text === config.text ? undefined : last?.manifest
}

function openWriter(project: Project, outDir: string, check?: boolean): Writer {
  const { selection, settings } = project
  const manifest = manifestName(settings.include, settings.exclude)
  const retired = retiredManifest(project, outDir, manifest, check)
  const paths = new Map(project.library.aspects().map(({ urn, file }) => [idOf(urn), file.path]))
  function takesOver(path: string, other: string): boolean {
    const owner = ownerOf(path)
    return (
      other === retired ||
      (owner ? selection.hasAspect(owner, paths.get(idOf(owner))) : manifest === manifestName())
    )
  }
  return new Writer(outDir, {
    manifest,
    takesOver,
    check,
    recognises: (hash) => contentOf(project.cache, hash) !== undefined,
  })
}

/**
 * Another build of the same folder may finish meanwhile. The indexes are then made again, so that
 * the last ones list the Aspects of all.
 */
async function finishWithIndexes(
  project: Project,
  writer: Writer,
  emitters: readonly ConfiguredEmitter[],
): Promise<WriteReport> {
  const listings = writer.listings()
  const { files, failed, diagnostics } = await renderIndexes(project, emitters, listings)
  for (const file of files) writer.put(file)
  writer.spare((path) => failed.includes(path))
  const report = writer.finish()
  if (!isDeepStrictEqual(writer.listings(), listings))
    return finishWithIndexes(project, writer, emitters)
  return { ...report, diagnostics: [...report.diagnostics, ...diagnostics] }
}

export async function buildProject(
  project: Project,
  { check, onProgress }: BuildContext = {},
): Promise<BuildReport> {
  const { settings, cache } = project
  const outDir = resolve(settings.root, settings.outDir)
  const emitters = emittersNamed(project, settings.emit ?? DEFAULT_EMIT)
  const writer = openWriter(project, outDir, check)
  const { states, diagnostics } = await compileAll(project, emitters, writer, onProgress)
  if (!states.size && !diagnostics.length) diagnostics.push(nothingIncluded(settings, 'Aspect'))

  const partial = buildsSingleFiles(project)
  writer.spare((path) => {
    const owner = ownerOf(path)
    const state = owner && states.get(idOf(owner))?.state
    return state
      ? state === 'failed'
      : partial || writer.halted || (owner !== undefined && mayBeHidden(project, owner))
  })
  const report = await finishWithIndexes(project, writer, emitters)

  const declared =
    partial || isSplit(project) || writer.halted
      ? NOTHING_DONE
      : await writeDeclarations(project, { check, onlyExisting: check })
  const all = inOrder([
    ...diagnostics,
    ...report.diagnostics,
    ...declared.diagnostics,
    ...cache.diagnostics,
  ])
  const written = [...report.written, ...declared.written]
  return {
    ...report,
    ok: !all.some(isError),
    outDir,
    aspects: [...states.values()],
    written,
    diagnostics: all,
  }
}

/** Does what `sammc build` does. Fails only for faulty options: the faults of models are in the report, since the others are still built. */
export async function build<Own extends Emitter = Emitter>(
  options?: Options<Own>,
  context: BuildContext = {},
): Promise<Result<BuildReport>> {
  const project = await openProject(options as Options, context)
  return project.flatMapAsync(async (opened) => success(await buildProject(opened, context)))
}
