import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { DocsContext, DocsOptions } from './options.ts'

export function emitDocs(_aspect: Aspect, _options: DocsOptions & DocsContext & CommonOptions = {}): EmitResult | Promise<EmitResult> {
  throw new Error('not built yet')
}

/** The `index.html` that lists all Aspects. */
export function emitDocsIndex(_entries: readonly DocsIndexEntry[], _options: DocsOptions & CommonOptions = {}): EmitResult {
  throw new Error('not built yet')
}

/** What the index says of one Aspect. It is plain JSON, so that a warm build needs no model. */
export function docsIndexEntry(_aspect: Aspect, _options: CommonOptions = {}): DocsIndexEntry {
  throw new Error('not built yet')
}

export type DocsIndexEntry = object
