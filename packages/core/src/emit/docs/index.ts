import { invalidArgument } from '../../diagnostics/arguments.ts'
import { checkCallOptions, isRecord, type Checks } from '../../diagnostics/option-checks.ts'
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

const isEntry = (value: unknown): boolean => isRecord(value) && typeof value.path === 'string'

/** The `index.html` that lists all Aspects by namespace and version. */
export function emitDocsIndex(
  entries: readonly listing.DocsIndexEntry[],
  options: DocsOptions & CommonOptions = {},
): EmitResult {
  if (!Array.isArray(entries) || !entries.every(isEntry)) {
    const expected = 'a list of what docsIndexEntry gives'
    return { files: [], diagnostics: [invalidArgument('entries', expected, entries)] }
  }
  const checked = checkCallOptions(options, { ...commonChecks, ...pageChecks })
  return emitChecked(checked, (valid) => listing.emitDocsIndex(entries, valid))
}
