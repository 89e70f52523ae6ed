import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { success, type Result } from '@samm/core/diagnostics/result.ts'
import type { EmitterIndex } from '@samm/core/emit/definition.ts'
import type { Cache } from '../cache.ts'
import type { ConfiguredEmitter } from '../emitters/configured.ts'
import { guard, ResultError } from '../emitters/run.ts'
import type { Project } from '../project.ts'
import { idOf, ownerOf } from '../specifier.ts'
import { withHash, type HashedFile } from './cached.ts'

/** The entries of all indexes, by `listingKey`. */
export type Listings = ReadonlyMap<string, unknown>

/** Released manifests have only the entries of the docs, under the bare id of their Aspect. */
export const listingKey = (id: string, emitter: string): string =>
  emitter === 'docs' ? id : `${id}.${emitter}`

function entriesFor(emitter: string, listings: Listings): unknown[] {
  const ids = [...listings.keys()].flatMap((key) => ownerOf(key) ?? []).map(idOf)
  const keys = [...new Set(ids)].sort().map((id) => listingKey(id, emitter))
  return keys.filter((key) => listings.has(key)).map((key) => listings.get(key))
}

async function renderIndex(
  cache: Cache,
  { definition, options, key }: ConfiguredEmitter,
  index: EmitterIndex,
  entries: readonly unknown[],
): Promise<Result<string | Uint8Array>> {
  const cacheKey = `index ${key} ${JSON.stringify(entries)}`
  const known = cache.getBytes(cacheKey)
  if (known) return success(known)
  const rendered = await guard(definition, async () => {
    const content: unknown = await index.render(entries, options)
    if (typeof content !== 'string') throw new ResultError('Its index.render must return a string.')
    return content
  })
  if (rendered.ok) cache.setBytes(cacheKey, rendered.value)
  return rendered
}

/**
 * The files about all Aspects, such as the docs' `index.html`, and the paths of those that failed.
 */
export async function renderIndexes(
  { cache }: Project,
  emitters: readonly ConfiguredEmitter[],
  listings: Listings,
): Promise<{ files: HashedFile[]; failed: string[]; diagnostics: Diagnostic[] }> {
  const files: HashedFile[] = []
  const failed: string[] = []
  const diagnostics: Diagnostic[] = []
  for (const emitter of emitters) {
    const { name, index } = emitter.definition
    const entries = index ? entriesFor(name, listings) : []
    if (!index || !entries.length) continue
    const rendered = await renderIndex(cache, emitter, index, entries)
    diagnostics.push(...rendered.diagnostics)
    if (rendered.ok) files.push(withHash({ path: index.path, content: rendered.value }))
    else failed.push(index.path)
  }
  return { files, failed, diagnostics }
}
