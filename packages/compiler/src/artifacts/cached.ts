import type { Result } from '@samm/core/diagnostics/result.ts'
import type { EmitterContext } from '@samm/core/emit/definition.ts'
import type { OutputFile } from '@samm/core/emit/emitter.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import type { Cache } from '../cache.ts'
import { hashOf } from '../disk.ts'
import { endingsOf, isBuiltIn } from '../emitters/built-in.ts'
import type { ConfiguredEmitter } from '../emitters/configured.ts'
import { reportOfEmitters, startCacheableWork, tryLoad } from '../emitters/faults.ts'
import { keyOf, type Project } from '../project.ts'
import { runEmitters, type Artifacts } from './compile.ts'

export interface FileStamp {
  readonly path: string
  readonly hash: string
}

export interface HashedFile extends OutputFile, FileStamp {}

interface StoredFile extends FileStamp {
  readonly emitter: string
}

export interface ObtainedFile extends StoredFile {
  /** Missing when the file is cached, and its content was not asked for. */
  readonly content?: OutputFile['content']
}

export interface Obtained extends Artifacts<ObtainedFile> {
  readonly cached: boolean
}

/** Tells whether a file's content is needed. A build with nothing to write needs none. */
export type NeedsContent = (file: FileStamp) => boolean

export const withHash = <File extends OutputFile>(file: File): File & FileStamp => ({
  ...file,
  hash: hashOf(file.content),
})

export const contentOf = (cache: Cache, hash: string): Uint8Array | undefined =>
  cache.getBytes(`content ${hash}`)

function restore(cache: Cache, key: string, needsContent: NeedsContent): Obtained | undefined {
  const stored = cache.get<Artifacts<StoredFile>>(key)
  if (!stored) return undefined
  const files: ObtainedFile[] = []
  for (const file of stored.files) {
    const isNeeded = needsContent(file)
    const content = isNeeded ? contentOf(cache, file.hash) : undefined
    if (isNeeded && !content) return undefined
    files.push({ ...file, content })
  }
  return { ...stored, files, cached: true }
}

function store(cache: Cache, key: string, artifacts: Artifacts<HashedFile & StoredFile>): void {
  for (const { hash, content } of artifacts.files) cache.setBytes(`content ${hash}`, content)
  const files = artifacts.files.map(({ path, hash, emitter }) => ({ path, hash, emitter }))
  cache.set(key, { ...artifacts, files })
}

/**
 * The emitters in the order in which they run, in groups that share an entry of the cache. Ours
 * share one, which is the fastest to read. A user's has its own, so that an edit to it reruns no
 * other.
 */
function groupEmitters(emitters: readonly ConfiguredEmitter[]): ConfiguredEmitter[][] {
  const ordered = [
    ...emitters.filter(({ definition }) => !definition.runsLast),
    ...emitters.filter(({ definition }) => definition.runsLast),
  ]
  // Even with no emitter there is one group, which checks the model.
  let shared: ConfiguredEmitter[] | undefined = []
  const groups = [shared]
  for (const emitter of ordered) {
    if (shared && isBuiltIn(emitter.definition)) {
      shared.push(emitter)
    } else {
      shared = undefined
      groups.push([emitter])
    }
  }
  return groups
}

/** One Aspect's artifacts, from the cache where it has them. */
export async function obtainArtifacts(
  project: Project,
  entry: AspectEntry,
  emitters: readonly ConfiguredEmitter[],
  needsContent: NeedsContent,
): Promise<Obtained> {
  const { cache, library } = project
  const endings = endingsOf(emitters.map(({ definition }) => definition))
  let loading: Promise<Result<Aspect>> | undefined

  async function compile(group: ConfiguredEmitter[], context: EmitterContext): Promise<Artifacts> {
    loading ??= tryLoad(library, entry)
    const loaded = await loading
    if (!loaded.ok) return { files: [], entries: [], diagnostics: loaded.diagnostics }
    const made = await runEmitters(loaded.value, group, context)
    const ofEmitters = reportOfEmitters(project, entry, made.diagnostics)
    return { ...made, diagnostics: [...loaded.diagnostics, ...ofEmitters] }
  }

  async function obtain(group: ConfiguredEmitter[], context: EmitterContext): Promise<Obtained> {
    const readsContext = group.some(({ definition }) => definition.runsLast)
    const recipe = [group.map(({ key }) => key), readsContext && context]
    const key = `artifacts ${await keyOf(project, entry, recipe)}`
    const restored = restore(cache, key, needsContent)
    if (restored) return restored
    const isCacheable = startCacheableWork()
    const compiled = await compile(group, context)
    const artifacts = { ...compiled, files: compiled.files.map(withHash) }
    if (isCacheable(artifacts.diagnostics)) store(cache, key, artifacts)
    return { ...artifacts, cached: false }
  }

  const parts: Obtained[] = []
  for (const group of groupEmitters(emitters)) {
    const artifacts = parts.flatMap(({ files }) => files.map(({ path }) => path))
    parts.push(await obtain(group, { artifacts, endings }))
  }
  return {
    files: parts.flatMap(({ files }) => files),
    entries: parts.flatMap(({ entries }) => entries),
    diagnostics: parts.flatMap(({ diagnostics }) => diagnostics),
    cached: parts.every(({ cached }) => cached),
  }
}
