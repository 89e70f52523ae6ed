import type { AspectEntry } from '@samm/core/load/library.ts'
import type { Artifacts, HashedFile, Recipe } from './artifacts.ts'
import type { Cache } from './cache.ts'
import { isCacheable } from './emitters.ts'
import { keyOf, type Project } from './project.ts'
import { compileAll } from './workers/pool.ts'

/** What the cache knows of an Aspect's artifacts. Their content is kept apart, since a build with nothing to write does not need it. */
interface ArtifactRecord extends Omit<Artifacts, 'files'> {
  readonly files: readonly Omit<HashedFile, 'content'>[]
}

export const contentOf = (cache: Cache, hash: string): Uint8Array | undefined => cache.getBytes(`content ${hash}`)

function restore(cache: Cache, wanted: ArtifactRecord['files']): HashedFile[] | undefined {
  const files = wanted.map((file) => ({ ...file, content: contentOf(cache, file.hash) }))
  return files.every((file): file is HashedFile & { content: Uint8Array } => file.content !== undefined) ? files : undefined
}

export interface Obtained {
  readonly entry: AspectEntry
  readonly record: ArtifactRecord
  /** Those of the record's files that are needed. */
  readonly needed: readonly HashedFile[]
  readonly cached: boolean
}

/** The artifacts of each Aspect: first those that the cache has, and then the others as they are done, in any order. */
export async function* obtainArtifacts(
  project: Project, entries: readonly AspectEntry[], recipe: Recipe, needs: (file: ArtifactRecord['files'][number]) => boolean = () => true,
): AsyncGenerator<Obtained> {
  const { cache } = project
  const missed = new Map<AspectEntry, string>()
  for (const entry of entries) {
    const key = `artifacts ${await keyOf(project, entry, recipe)}`
    const record = cache.get<ArtifactRecord>(key)
    const needed = record && restore(cache, record.files.filter(needs))
    if (needed) yield { entry, record, needed, cached: true }
    else missed.set(entry, key)
  }
  for await (const [entry, artifacts] of compileAll(project, [...missed.keys()], recipe)) {
    const record = { ...artifacts, files: artifacts.files.map(({ path, hash }) => ({ path, hash })) }
    if (isCacheable(record.diagnostics)) {
      for (const { hash, content } of artifacts.files) cache.setBytes(`content ${hash}`, content)
      cache.set(missed.get(entry)!, record)
    }
    yield { entry, record, needed: artifacts.files.filter(needs), cached: false }
  }
}
