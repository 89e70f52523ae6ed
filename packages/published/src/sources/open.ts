import type { Project } from '@samm/compiler/project.ts'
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

export interface SourceOptions extends Omit<FetchOptions, 'cache'> {
  /** A source. A path in it starts at the working directory. */
  readonly from?: string
}

/** The sources of one command. Each is fetched once. */
export class Sources {
  /** The source of `from`. It has the credentials that its name in the lock lacks. */
  readonly given?: Source
  readonly #root: string
  readonly #options: FetchOptions
  readonly #catalogues = new Map<string, Promise<Catalogue>>()

  constructor({ settings: { root }, cache }: Project, { from, ...options }: SourceOptions) {
    if (from !== undefined) this.given = parseSource(from, root, process.cwd())
    this.#root = root
    this.#options = { ...options, cache }
  }

  /** Opens a source by its name in the lock: at a commit, or as it is now. */
  open(name: string, commit?: string): Promise<Catalogue> {
    return getOrCreate(this.#catalogues, `${commit} ${name}`, () => {
      const source = name === this.given?.name ? this.given : parseSource(name, this.#root)
      const isPinned = commit && source.kind === 'git'
      return openSource(isPinned ? { ...source, ref: commit } : source, this.#options)
    })
  }

  /** One after the other, since git may ask for a password. */
  async openAll(names: readonly string[]): Promise<Catalogue[]> {
    const catalogues: Catalogue[] = []
    for (const name of names) catalogues.push(await this.open(name))
    return catalogues
  }
}
