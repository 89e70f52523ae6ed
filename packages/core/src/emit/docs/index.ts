import { checkCallOptions, type Checks } from '../../diagnostics/option-checks.ts'
import type { Aspect } from '../../model/elements.ts'
import { checkArguments, commonChecks, emitChecked, emitCheckedAsync } from '../checked.ts'
import type { CommonOptions, EmitResult } from '../emitter.ts'
import * as listing from './listing.ts'
import { contextChecks, docsChecks, type DocsContext, type DocsOptions } from './options.ts'

export { docsIndexEntry, type DocsIndexEntry } from './listing.ts'

const pageChecks: Checks<DocsOptions & DocsContext> = { ...docsChecks, ...contextChecks }

/** The Aspect's page in each language. Each is one file that needs no other. */
export async function emitDocs(
  aspect: Aspect,
  options: DocsOptions & DocsContext & CommonOptions = {},
): Promise<EmitResult> {
  const { renderPages } = await import('./render.ts')
  const checked = checkArguments(aspect, options, pageChecks)
  return emitCheckedAsync(checked, (valid) => renderPages(aspect, valid))
}

/** The `index.html` that lists all Aspects by namespace and version. */
export function emitDocsIndex(
  entries: readonly listing.DocsIndexEntry[],
  options: DocsOptions & CommonOptions = {},
): EmitResult {
  const checked = checkCallOptions(options, { ...commonChecks, ...pageChecks })
  return emitChecked(checked, (valid) => listing.emitDocsIndex(entries, valid))
}
