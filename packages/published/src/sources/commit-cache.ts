import type { Cache } from '@samm/compiler/cache.ts'
import { redact } from './credentials.ts'
import type { Entry, Snapshot } from './entries.ts'
import type { GitSource } from './source.ts'

type CachedEntry = readonly [path: string, base64?: string]

const keyOf = ({ url, folder = '' }: GitSource, commit: string): string =>
  `commit ${commit} of ${redact(url)} in ${folder}`

export function readCached(cache: Cache, source: GitSource, commit: string): Snapshot | undefined {
  const toEntry = ([path, base64]: CachedEntry): Entry =>
    base64 === undefined ? { path } : { path, content: Buffer.from(base64, 'base64') }
  const entries = cache.get<CachedEntry[]>(keyOf(source, commit))?.map(toEntry)
  return entries && { commit, entries }
}

export function writeCached(cache: Cache, source: GitSource, snapshot: Required<Snapshot>): void {
  const toCached = ({ path, content }: Entry): CachedEntry =>
    content ? [path, Buffer.from(content).toString('base64')] : [path]
  cache.set(keyOf(source, snapshot.commit), snapshot.entries.map(toCached))
}
