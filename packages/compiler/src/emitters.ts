import { diagnostic, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import type { Emitter } from '@samm/core/emit/emitter.ts'
import type { AspectEntry, Library } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import { reasonOf } from './disk.ts'
import type { ArtifactKind, EmitterOptions } from './options.ts'

const emitters: { readonly [Kind in ArtifactKind]: () => Promise<Emitter<EmitterOptions[Kind]>> } =
  {
    types: async () => (await import('@samm/core/emit/types/index.ts')).emitTypes,
    validator: async () => (await import('@samm/core/emit/validator/index.ts')).emitValidator,
    schema: async () => (await import('@samm/core/emit/schema/index.ts')).emitSchema,
    sample: async () => (await import('@samm/core/emit/sample/index.ts')).emitSample,
    openapi: async () => (await import('@samm/core/emit/openapi/index.ts')).emitOpenApi,
    asyncapi: async () => (await import('@samm/core/emit/asyncapi/index.ts')).emitAsyncApi,
    docs: async () => (await import('@samm/core/emit/docs/index.ts')).emitDocs,
    diagram: async () => (await import('@samm/core/emit/diagram/index.ts')).emitDiagram,
    aas: async () => (await import('@samm/aas/export/index.ts')).emitAas,
  }

/** Each emitter is loaded on first use, so that a build from the cache loads none. */
export const loadEmitter = <Kind extends ArtifactKind>(
  kind: Kind,
): Promise<Emitter<EmitterOptions[Kind]>> => emitters[kind]()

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

/** A bug that one Aspect meets must not stop the others. */
export const crashOf = (kind: string, error: unknown): Diagnostic =>
  diagnostic('emitter-failed', { kind, reason: reasonOf(error) })

export const tryLoad = (library: Library, entry: AspectEntry): Promise<Result<Aspect>> =>
  library
    .loadAspect(entry)
    .catch((error: unknown) => failure(atAspect(entry, [crashOf('model', error)])))

/** A crash may not follow from the model alone, as when memory runs out, so its result is not kept. */
export const isCacheable = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.every(({ rule }) => rule !== 'emitter-failed')
