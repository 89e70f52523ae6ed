import { isError, type Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { DocsIndexEntry } from '@samm/core/emit/docs/index.ts'
import type { CommonOptions, OutputFile } from '@samm/core/emit/emitter.ts'
import type { AspectEntry, Library } from '@samm/core/load/library.ts'
import type { Cache } from './cache.ts'
import { hashOf } from './disk.ts'
import { atAspect, crashOf, isCacheable, loadEmitter, tryLoad } from './emitters.ts'
import type { ArtifactKind, EmitterOptions } from './options.ts'
import { keyOf, type Project } from './project.ts'

/** What to make of each Aspect. It is plain JSON. */
export interface Recipe {
  readonly emitters: Partial<EmitterOptions>
  readonly common: CommonOptions
}

export interface HashedFile extends OutputFile {
  readonly hash: string
}

/** The artifacts of one Aspect. It is plain data. */
export interface Artifacts {
  readonly files: readonly HashedFile[]
  readonly diagnostics: readonly Diagnostic[]
  /** For the `index.html` of the docs. */
  readonly listing?: DocsIndexEntry
}

/** What the cache knows of them. Their content is kept apart, since a build with nothing to write does not need it. */
export interface ArtifactRecord extends Omit<Artifacts, 'files'> {
  readonly files: readonly Omit<HashedFile, 'content'>[]
}

export const hashed = (file: OutputFile): HashedFile => ({ ...file, hash: hashOf(file.content) })

export const recipeOf = ({ settings }: Project, kinds: readonly ArtifactKind[]): Recipe => ({
  emitters: Object.fromEntries(kinds.map((kind) => [kind, settings.emitters[kind]])),
  common: settings.common,
})

/** Loads one Aspect and runs the emitters. It touches neither the cache nor the output folder. */
async function compileAspect(
  library: Library,
  entry: AspectEntry,
  { emitters, common }: Recipe,
): Promise<Artifacts> {
  const loaded = await tryLoad(library, entry)
  if (!loaded.ok) return { files: [], diagnostics: loaded.diagnostics }
  const files: HashedFile[] = []
  const faults: Diagnostic[] = []
  let listing: DocsIndexEntry | undefined
  // The page links to the other artifacts, so it comes last.
  const kinds = (Object.keys(emitters) as ArtifactKind[]).sort(
    (a, b) => Number(a === 'docs') - Number(b === 'docs'),
  )
  for (const kind of kinds) {
    try {
      const links = kind === 'docs' && { artifacts: files.map(({ path }) => path), index: true }
      const emitted = await (
        await loadEmitter(kind)
      )(loaded.value, { ...emitters[kind], ...common, ...links })
      faults.push(...emitted.diagnostics)
      if (emitted.diagnostics.some(isError)) continue
      files.push(...emitted.files.map(hashed))
      if (kind === 'docs')
        listing = (await import('@samm/core/emit/docs/index.ts')).docsIndexEntry(
          loaded.value,
          common,
        )
    } catch (error) {
      faults.push(crashOf(kind, error))
    }
  }
  return { files, listing, diagnostics: [...loaded.diagnostics, ...atAspect(entry, faults)] }
}

export const contentOf = (cache: Cache, hash: string): Uint8Array | undefined =>
  cache.getBytes(`content ${hash}`)

function restore(cache: Cache, wanted: ArtifactRecord['files']): HashedFile[] | undefined {
  const files = wanted.map((file) => ({ ...file, content: contentOf(cache, file.hash) }))
  return files.every(
    (file): file is HashedFile & { content: Uint8Array } => file.content !== undefined,
  )
    ? files
    : undefined
}

export interface Obtained {
  readonly record: ArtifactRecord
  /** Those of the record's files that are needed. */
  readonly needed: readonly HashedFile[]
  readonly cached: boolean
}

/** One Aspect's artifacts, from the cache where it has them. */
export async function obtainArtifacts(
  project: Project,
  entry: AspectEntry,
  recipe: Recipe,
  needs: (file: ArtifactRecord['files'][number]) => boolean = () => true,
): Promise<Obtained> {
  const { cache, library } = project
  const key = `artifacts ${await keyOf(project, entry, recipe)}`
  const known = cache.get<ArtifactRecord>(key)
  const restored = known && restore(cache, known.files.filter(needs))
  if (restored) return { record: known, needed: restored, cached: true }

  const artifacts = await compileAspect(library, entry, recipe)
  const record = { ...artifacts, files: artifacts.files.map(({ path, hash }) => ({ path, hash })) }
  if (isCacheable(record.diagnostics)) {
    for (const { hash, content } of artifacts.files) cache.setBytes(`content ${hash}`, content)
    cache.set(key, record)
  }
  return { record, needed: artifacts.files.filter(needs), cached: false }
}

/** The page that lists all Aspects. */
export async function docsIndex(
  { cache }: Project,
  listings: readonly DocsIndexEntry[],
  { emitters, common }: Recipe,
): Promise<HashedFile[]> {
  if (!emitters.docs || !listings.length) return []
  const key = `docs index ${JSON.stringify([listings, emitters.docs, common])}`
  let files = cache.get<readonly OutputFile[]>(key)
  if (!files) {
    const { emitDocsIndex } = await import('@samm/core/emit/docs/index.ts')
    files = emitDocsIndex(listings, { ...emitters.docs, ...common }).files
    cache.set(key, files)
  }
  return files.map(hashed)
}
