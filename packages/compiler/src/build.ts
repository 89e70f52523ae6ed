import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import type { Emitter } from '@samm/core/emit/definition.ts'
import { compileAll, emittersNamed, type AspectState, type OnProgress } from './artifacts/all.ts'
import { renderIndexes } from './artifacts/indexes.ts'
import { applyRules, warnOfOptions } from './config/warnings.ts'
import { NOTHING_DONE } from './declarations/result.ts'
import { writeDeclarations } from './declarations/write.ts'
import type { ConfiguredEmitter } from './emitters/configured.ts'
import { mayBeHidden } from './lookup.ts'
import type { Options, ProjectContext } from './options.ts'
import { buildsSingleFiles, isSplit, openWriter } from './output/open-writer.ts'
import { findVanished, unusualSourceOf } from './output/vanished.ts'
import type { Writer, WriteReport } from './output/writer.ts'
import { includedAspects, nothingIncluded, openProject, type Project } from './project.ts'
import { idOf } from './specifier.ts'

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

/** Keeps the last outputs of each Aspect that this build could not make, or cannot see. */
function spareOutputs(
  project: Project,
  writer: Writer,
  states: ReadonlyMap<string, AspectState>,
  outDir: string,
): Diagnostic[] {
  const isPartial = buildsSingleFiles(project.settings) || writer.halted
  const vanished = findVanished(project, writer.earlier, outDir)
  writer.spare((_, owner) => {
    if (!owner) return isPartial
    const built = states.get(idOf(owner))
    if (built) return built.state === 'failed'
    return isPartial || vanished.ids.has(idOf(owner)) || mayBeHidden(project, owner)
  })
  return vanished.diagnostics
}

function recordSources(project: Project, writer: Writer): void {
  for (const entry of includedAspects(project)) {
    const source = unusualSourceOf(project, entry)
    if (source) writer.setSource(idOf(entry.urn), source)
  }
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
  recordSources(project, writer)
  diagnostics.push(...spareOutputs(project, writer, states, outDir))
  if (!states.size && !diagnostics.length) diagnostics.push(nothingIncluded(settings, 'Aspect'))
  const report = await finishWithIndexes(project, writer, emitters)

  const isWhole = !buildsSingleFiles(settings) && !isSplit(settings) && !writer.halted
  const declared = isWhole
    ? await writeDeclarations(project, { check, onlyExisting: check })
    : NOTHING_DONE
  const found = [
    ...warnOfOptions(project),
    ...diagnostics,
    ...report.diagnostics,
    ...declared.diagnostics,
    ...cache.diagnostics,
  ]
  const all = inOrder(applyRules(found, settings))
  return {
    ...report,
    ok: !all.some(isError),
    outDir,
    aspects: [...states.values()],
    written: [...report.written, ...declared.written],
    diagnostics: all,
  }
}

/**
 * Does what `sammc build` does. Fails only for faulty options: the faults of models are in the
 * report, since the others are still built.
 */
export async function build<Own extends Emitter = Emitter>(
  options?: Options<Own>,
  context: BuildContext = {},
): Promise<Result<BuildReport>> {
  // `Own` only types the caller's `emit`. The options are checked when the project opens.
  const project = await openProject(options as object | undefined, context)
  return project.flatMapAsync(async (opened) => success(await buildProject(opened, context)))
}
