import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import { isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { contentOf, docsIndex, obtainArtifacts, recipeOf, type Recipe } from './artifacts.ts'
import { listOf } from './config/settings.ts'
import { writeDeclarations } from './declarations/file.ts'
import { mayBeHidden } from './lookup.ts'
import type { ArtifactKind, Options, ProjectContext } from './options.ts'
import { manifestName } from './output/manifest.ts'
import { Writer, type WriteReport } from './output/writer.ts'
import {
  hiddenByFaults,
  includedAspects,
  nothingIncluded,
  openProject,
  type Project,
} from './project.ts'
import { idOf, ownerOf } from './specifier.ts'

export interface BuildContext extends ProjectContext {
  /** Write nothing, and report each output that is missing, out of date or stale as an error. */
  readonly check?: boolean
  /** Called before each Aspect. */
  readonly onProgress?: (progress: {
    readonly done: number
    readonly total: number
    readonly urn: string
  }) => void
}

export interface BuildReport extends WriteReport {
  /** No diagnostic is an error. */
  readonly ok: boolean
  /** Absolute. */
  readonly outDir: string
  /** An Aspect that fails keeps the outputs of its last good build. */
  readonly aspects: readonly {
    readonly urn: string
    readonly state: 'built' | 'cached' | 'failed'
  }[]
}

export const DEFAULT_EMIT: readonly ArtifactKind[] = ['types', 'schema']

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

/** Another build of the same folder may finish meanwhile. The index is then made again, so that the last one lists the Aspects of all. */
async function finishWithIndex(
  project: Project,
  writer: Writer,
  recipe: Recipe,
): Promise<WriteReport> {
  const listings = writer.listings()
  for (const file of await docsIndex(project, listings, recipe))
    if (!writer.keep(file)) writer.write(file)
  const report = writer.finish()
  return isDeepStrictEqual(writer.listings(), listings)
    ? report
    : finishWithIndex(project, writer, recipe)
}

export async function buildProject(
  project: Project,
  { check, onProgress }: BuildContext = {},
): Promise<BuildReport> {
  const { settings, library, cache } = project
  const outDir = resolve(settings.root, settings.outDir)
  const recipe = recipeOf(project, settings.emit ?? DEFAULT_EMIT)
  const entries = includedAspects(project)
  const diagnostics: Diagnostic[] = [...library.diagnostics, ...hiddenByFaults(project)]
  if (!entries.length && !diagnostics.length) diagnostics.push(nothingIncluded(settings, 'Aspect'))

  const writer = openWriter(project, outDir, check)
  const states = new Map<string, BuildReport['aspects'][number]>()
  // Each Aspect's files are written and dropped before the next, so memory does not grow with the output.
  for (const entry of entries) {
    if (writer.halted) break
    const [id, urn] = [idOf(entry.urn), String(entry.urn)]
    onProgress?.({ done: states.size, total: entries.length, urn })
    const { record, needed, cached } = await obtainArtifacts(
      project,
      entry,
      recipe,
      (file) => !writer.keep(file),
    )
    for (const file of needed) writer.write(file)
    if (record.listing) writer.list(id, record.listing)
    diagnostics.push(...record.diagnostics)
    states.set(id, {
      urn,
      state: record.diagnostics.some(isError) ? 'failed' : cached ? 'cached' : 'built',
    })
    library.release()
  }

  const partial = buildsSingleFiles(project)
  writer.spare((path) => {
    const owner = ownerOf(path)
    const state = owner && states.get(idOf(owner))?.state
    return state
      ? state === 'failed'
      : partial || writer.halted || (owner !== undefined && mayBeHidden(project, owner))
  })
  const report = await finishWithIndex(project, writer, recipe)

  const declared =
    partial || isSplit(project) || writer.halted
      ? { diagnostics: [] }
      : await writeDeclarations(project, { check })
  const all = inOrder([
    ...diagnostics,
    ...report.diagnostics,
    ...declared.diagnostics,
    ...cache.diagnostics,
  ])
  const written = declared.written ? [...report.written, declared.written] : report.written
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
export async function build(
  options: Options = {},
  context: BuildContext = {},
): Promise<Result<BuildReport>> {
  const project = await openProject(options, context)
  return project.flatMapAsync(async (opened) => success(await buildProject(opened, context)))
}
