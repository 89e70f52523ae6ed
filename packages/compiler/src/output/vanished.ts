import { existsSync } from 'node:fs'
import { join, relative } from 'node:path'
import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { AspectEntry, ModelFile } from '@samm/core/load/library.ts'
import { chosenFor } from '@samm/core/validate/rule-settings.ts'
import { withSlashes } from '../disk.ts'
import type { Project } from '../project.ts'
import { idOf } from '../specifier.ts'
import { ownerIn, type Manifest } from './manifest.ts'

/** The end of a model's path, which is the same on every machine. */
function sourceOf({ settings }: Project, { path }: ModelFile): string {
  const parts = withSlashes(relative(settings.root, path)).split('/')
  return parts
    .filter((part) => part !== '..')
    .slice(-3)
    .join('/')
}

/** What the manifest has to remember of an Aspect's file. Nothing for the usual layout. */
export function unusualSourceOf(project: Project, { urn, file }: AspectEntry): string | undefined {
  const source = sourceOf(project, file)
  return file.dependency || source === `${idOf(urn)}.ttl` ? undefined : source
}

/** The ids of the Aspects that no model has any more, and that still have an output. */
function findGone({ library }: Project, earlier: Manifest, outDir: string): Set<string> {
  const present = new Set(library.aspects().map(({ urn }) => idOf(urn)))
  const gone = new Set<string>()
  for (const path of earlier.files.keys()) {
    const owner = ownerIn(earlier, path)
    if (owner && !present.has(idOf(owner)) && existsSync(join(outDir, path))) gone.add(idOf(owner))
  }
  return gone
}

/**
 * The Aspects whose file is still there, but now gives no Aspect at all. That is more often a slip
 * than a wish, so their outputs stay.
 */
export function findVanished(
  project: Project,
  earlier: Manifest,
  outDir: string,
): { ids: Set<string>; diagnostics: Diagnostic[] } {
  const { library, settings } = project
  const ids = new Set<string>()
  const diagnostics: Diagnostic[] = []
  const gone = findGone(project, earlier, outDir)
  if (!gone.size) return { ids, diagnostics }

  const withAspect = new Set(library.aspects().map(({ file }) => file))
  const without = library.files.filter((file) => !file.dependency && !withAspect.has(file))
  const bySource = new Map(without.map((file) => [sourceOf(project, file), file]))
  const reported = new Set(library.unreadable().map(({ path }) => path))
  for (const id of gone) {
    const file = bySource.get(earlier.sources.get(id) ?? `${id}.ttl`)
    if (!file) continue
    const fault = diagnostic('vanished-aspect', { id }, { path: file.path, line: 1, column: 1 })
    const severity = chosenFor(fault, settings) ?? fault.severity
    if (severity === 'off') continue
    ids.add(id)
    if (!reported.has(file.path)) diagnostics.push({ ...fault, severity })
  }
  return { ids, diagnostics }
}
