import type { Aspect } from '../../model/elements.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import type { DocsContext, DocsOptions } from './options.ts'

export { docsIndexEntry, emitDocsIndex, type DocsIndexEntry } from './listing.ts'

/** The Aspect's page in each language. Each is one file that needs no other. */
export async function emitDocs(
  aspect: Aspect,
  options: DocsOptions & DocsContext & CommonOptions = {},
): Promise<EmitResult> {
  const { renderPages } = await import('./render.ts')
  return renderPages(aspect, options)
}
