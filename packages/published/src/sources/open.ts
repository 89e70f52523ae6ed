import { getOrCreate } from '@samm/core/common/maps.ts'
import { Catalogue } from '../catalogue.ts'
import { download } from './download.ts'
import { isWantedPath, type FetchOptions, type Snapshot } from './entries.ts'
import { fetchGit } from './git.ts'
import { readLocal } from './local.ts'
import { parseSource, type Source } from './source.ts'
import { unzip } from './unzip.ts'

async function fetchSnapshot(source: Source, options: FetchOptions): Promise<Snapshot> {
  const { name } = source
  if (source.kind === 'git') return fetchGit(source, options)
  if (source.kind === 'path') return { entries: await readLocal(source.path, name, options.limit) }
  const zip = (await download(source.url, options)).unwrap()
  return { entries: (await unzip(zip, name, isWantedPath, options.limit)).unwrap() }
}

export async function openSource(source: Source, options: FetchOptions): Promise<Catalogue> {
  return new Catalogue(source.name, await fetchSnapshot(source, options))
}

/** Opens a source by its name in the lock: at a commit, or as it is now. */
export type SourceOpener = (name: string, commit?: string) => Promise<Catalogue>

/** Fetches each source once. `given` has the credentials that its name in the lock lacks. */
export function openerFor(root: string, options: FetchOptions, given?: Source): SourceOpener {
  const catalogues = new Map<string, Promise<Catalogue>>()
  return (name, commit) =>
    getOrCreate(catalogues, `${commit} ${name}`, () => {
      const source = name === given?.name ? given : parseSource(name, root)
      const isPinned = commit && source.kind === 'git'
      return openSource(isPinned ? { ...source, ref: commit } : source, options)
    })
}
