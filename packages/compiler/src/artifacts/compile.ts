import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { EmitterContext } from '@samm/core/emit/definition.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import type { ConfiguredEmitter } from '../emitters/configured.ts'
import { guard, runEmitter } from '../emitters/run.ts'

export interface EmittedFile extends OutputFile {
  /** The name of the emitter that made it. */
  readonly emitter: string
}

/** What some emitters make of one Aspect. */
export interface Artifacts<File = EmittedFile> {
  readonly files: readonly File[]
  /** For each emitter with an index, what that says of the Aspect. */
  readonly entries: readonly (readonly [emitter: string, entry: unknown])[]
  readonly diagnostics: readonly Diagnostic[]
}

/** An index must come out the same from the cache and the manifest, which hold JSON. */
const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null))

/** Runs the emitters in turn. It touches neither the cache nor the output folder. */
export async function runEmitters(
  aspect: Aspect,
  emitters: readonly ConfiguredEmitter[],
  before: EmitterContext,
): Promise<Artifacts> {
  const files: EmittedFile[] = []
  const entries: [string, unknown][] = []
  const diagnostics: Diagnostic[] = []
  for (const emitter of emitters) {
    const { definition, options } = emitter
    const { name, runsLast, index } = definition
    const artifacts = [...before.artifacts, ...files.map(({ path }) => path)]
    const emitted = await runEmitter(
      emitter,
      aspect,
      runsLast ? { ...before, artifacts } : undefined,
    )
    diagnostics.push(...emitted.diagnostics)
    if (!emitted.ok) continue
    for (const { path, content } of emitted.value) files.push({ path, content, emitter: name })
    if (!index) continue
    const entry = await guard(definition, async () => asJson(await index.entry(aspect, options)))
    diagnostics.push(...entry.diagnostics)
    if (entry.ok) entries.push([name, entry.value])
  }
  return { files, entries, diagnostics }
}
