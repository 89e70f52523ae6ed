import { diagnostic, inOrder, isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import { applyRules, warnOfOptions } from '../config/warnings.ts'
import type { ConfiguredEmitter } from '../emitters/configured.ts'
import { atAspect } from '../emitters/faults.ts'
import { hiddenByFaults, includedAspects, type Project } from '../project.ts'
import { idOf } from '../specifier.ts'
import { obtainArtifacts, type FileStamp, type HashedFile } from './cached.ts'
import { listingKey, renderIndexes } from './indexes.ts'

/** Where the artifacts go: a folder, or a list for a bundler. */
export interface Destination {
  /** It takes no more, so there is no point in going on. */
  readonly halted: boolean
  /** It has the file as it should be, and so needs no content. */
  has(file: FileStamp): boolean
  /** `owner` is the id of the file's Aspect. The content is missing where `has` said yes. */
  put(file: FileStamp & Partial<HashedFile>, owner: string): void
  list(key: string, entry: unknown): void
}

export interface AspectState {
  readonly urn: string
  readonly state: 'built' | 'cached' | 'failed'
}

export type OnProgress = (progress: {
  readonly done: number
  readonly total: number
  readonly urn: string
}) => void

export const emittersNamed = (
  { settings }: Project,
  names: readonly string[],
): ConfiguredEmitter[] => names.flatMap((name) => settings.emitters.get(name) ?? [])

/** Gives each path to the first that asks for it, and a diagnostic to any other. */
function pathRegister(): (path: string, maker: string) => Diagnostic | undefined {
  const makers = new Map<string, string>()
  return (path, maker) => {
    const first = makers.get(path)
    if (first) return diagnostic('duplicate-output', { output: path, first, second: maker })
    makers.set(path, maker)
    return undefined
  }
}

/**
 * The one loop over a project's Aspects. Each one's files are handed over before the next is
 * compiled, so that memory need not grow with the output. The states are by the Aspect's id.
 */
export async function compileAll(
  project: Project,
  emitters: readonly ConfiguredEmitter[],
  destination: Destination,
  onProgress?: OnProgress,
): Promise<{ states: Map<string, AspectState>; diagnostics: Diagnostic[] }> {
  const entries = includedAspects(project)
  const states = new Map<string, AspectState>()
  const diagnostics = [...project.library.diagnostics, ...hiddenByFaults(project)]
  const claim = pathRegister()
  for (const { name, index } of emitters.map(({ definition }) => definition)) {
    const clash = index && claim(index.path, `the index of "${name}"`)
    if (clash) diagnostics.push(clash)
  }

  for (const entry of entries) {
    if (destination.halted) break
    const id = idOf(entry.urn)
    const urn = String(entry.urn)
    onProgress?.({ done: states.size, total: entries.length, urn })
    const obtained = await obtainArtifacts(
      project,
      entry,
      emitters,
      (file) => !destination.has(file),
    )
    const faults = applyRules(obtained.diagnostics, project.settings)
    for (const file of obtained.files) {
      const clash = claim(file.path, `"${file.emitter}" for ${id}`)
      if (clash) faults.push(...atAspect(entry, [clash]))
      else destination.put(file, id)
    }
    for (const [emitter, value] of obtained.entries)
      destination.list(listingKey(id, emitter), value)

    const whenGood = obtained.cached ? 'cached' : 'built'
    states.set(id, { urn, state: faults.some(isError) ? 'failed' : whenGood })
    for (const fault of faults) diagnostics.push(fault)
    project.library.release()
  }
  return { states, diagnostics }
}

/** What `emit` asks for, of every included Aspect that builds. Nothing is written. */
export async function collectArtifacts(
  project: Project,
): Promise<{ files: readonly OutputFile[]; diagnostics: readonly Diagnostic[] }> {
  const emitters = emittersNamed(project, project.settings.emit ?? [])
  const warnings = warnOfOptions(project)
  if (!emitters.length) return { files: [], diagnostics: warnings }
  const files: OutputFile[] = []
  const listings = new Map<string, unknown>()
  const destination: Destination = {
    halted: false,
    has: () => false,
    put({ path, content }) {
      if (content !== undefined) files.push({ path, content })
    },
    list: (key, entry) => listings.set(key, entry),
  }
  const { diagnostics } = await compileAll(project, emitters, destination)
  const indexes = await renderIndexes(project, emitters, listings)
  return {
    files: [...files, ...indexes.files.map(({ path, content }) => ({ path, content }))],
    diagnostics: inOrder([
      ...warnings,
      ...diagnostics,
      ...indexes.diagnostics,
      ...project.cache.diagnostics,
    ]),
  }
}
