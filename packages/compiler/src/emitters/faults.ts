import { diagnostic, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import type { AspectEntry, Library } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { dependsOnClock } from '@samm/core/validate/slow-pattern.ts'
import { countTimeOuts } from '@samm/host/time-outs.ts'
import { applyRules } from '../config/warnings.ts'
import { reasonOf } from '../disk.ts'
import type { Project } from '../project.ts'

/** An emitter knows no files, so its faults point at the Aspect's. */
export const atAspect = (
  { urn, file }: AspectEntry,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] =>
  diagnostics.map((each) => ({
    ...each,
    path: each.path ?? file.path,
    element: each.element ?? String(urn),
  }))

/** What is left of an emitter's diagnostics after the comments in the model, and `rules`. */
export function reportOfEmitters(
  { library, settings }: Project,
  entry: AspectEntry,
  diagnostics: readonly Diagnostic[],
): Diagnostic[] {
  const located = atAspect(entry, diagnostics)
  // An error means that an artifact is missing, which nothing may hide.
  const warnings = library.withoutIgnored(located.filter((each) => !isError(each)))
  return [...located.filter(isError), ...applyRules(warnings, settings)]
}

/** A bug of ours that one Aspect meets must not stop the others. */
export const crashOf = (kind: string, error: unknown): Diagnostic =>
  diagnostic('emitter-failed', { kind, reason: reasonOf(error) })

export const tryLoad = (library: Library, entry: AspectEntry): Promise<Result<Aspect>> =>
  library
    .loadAspect(entry)
    .catch((error: unknown) => failure(atAspect(entry, [crashOf('model', error)])))

/** A crash may not follow from the model alone, as when memory runs out. Nor does a time-out. */
const mayBeChance = (fault: Diagnostic): boolean =>
  fault.rule === 'emitter-failed' || fault.rule === 'emitter-threw' || dependsOnClock(fault)

/**
 * Call it before some work. The function that it gives tells afterwards whether the result may be
 * cached. A time-out can change a sample without leaving a diagnostic.
 */
export function startCacheableWork(): (diagnostics: readonly Diagnostic[]) => boolean {
  const timeOutsBefore = countTimeOuts()
  return (diagnostics) => countTimeOuts() === timeOutsBefore && !diagnostics.some(mayBeChance)
}
