import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'
import type { Settings } from '../config/settings.ts'
import { isInside, withSlashes } from '../disk.ts'

const NAME = 'aspects.d.ts'
const MAIN_CONFIGS = ['tsconfig.json', 'jsconfig.json']
/** NestJS and Angular build with these, which may include less than the main one. */
const BUILD_CONFIGS = ['tsconfig.build.json', 'tsconfig.app.json']
const NUXT_CONFIGS = ['nuxt.config.ts', 'nuxt.config.js', 'nuxt.config.mjs']

const findIn = (root: string, names: readonly string[]): string[] =>
  names.map((name) => join(root, name)).filter((path) => existsSync(path))

/** Leaves out those that are missing or faulty, which is for TypeScript to report. */
async function readTsconfigs(paths: readonly string[]): Promise<TsConfigResult[]> {
  const { parseTsconfig } = await import('get-tsconfig')
  return paths.flatMap((path) => {
    try {
      return [{ path: withSlashes(path), config: parseTsconfig(path) }]
    } catch {
      return []
    }
  })
}

function referencesOf({ config }: TsConfigResult, root: string): string[] {
  const paths = (config.references ?? []).map(({ path }) =>
    path.endsWith('.json') ? resolve(root, path) : resolve(root, path, 'tsconfig.json'),
  )
  return paths.filter((path) => isInside(root, path))
}

/** The folders where the patterns of `include` start. */
function includedFolders({ path, config }: TsConfigResult): string[] {
  const starts = (config.include ?? []).map((pattern) => pattern.replace(/(^|\/)[^/]*[*?].*$/, ''))
  const folders = starts.filter((start) => !/\.([cm]?[jt]sx?|json|vue)$/.test(start))
  return folders.map((folder) => resolve(dirname(path), folder))
}

/** The file in the root, in `src` and in the other included folders, where a tsconfig takes it. */
async function placesIn(tsconfig: TsConfigResult, root: string): Promise<string[]> {
  const { createFilesMatcher } = await import('get-tsconfig')
  // A dot folder, such as `.svelte-kit`, belongs to another tool.
  const isUsable = (folder: string): boolean =>
    isInside(root, folder) && existsSync(folder) && !/[\\/]\./.test(folder.slice(root.length))
  const folders = [root, join(root, 'src'), ...includedFolders(tsconfig)].filter(isUsable)
  const isIncluded = createFilesMatcher(tsconfig)
  return folders.map((folder) => join(folder, NAME)).filter((path) => isIncluded(withSlashes(path)))
}

async function findDefaultPlace(root: string): Promise<string> {
  // Only this folder is in the types of both the app and its server.
  if (findIn(root, NUXT_CONFIGS).length) return join(root, 'shared', NAME)
  const [mainPath] = findIn(root, MAIN_CONFIGS)
  if (!mainPath) return join(root, NAME)

  const [main] = await readTsconfigs([mainPath])
  // It may extend a file that a framework has yet to write, as SvelteKit's does in a fresh clone.
  if (!main) return existsSync(join(root, 'src')) ? join(root, 'src', NAME) : join(root, NAME)

  const placesInAll = async (tsconfigs: readonly TsConfigResult[]): Promise<string[]> =>
    (await Promise.all(tsconfigs.map((tsconfig) => placesIn(tsconfig, root)))).flat()
  const places = await placesInAll([main, ...(await readTsconfigs(referencesOf(main, root)))])
  const inBuild = await placesInAll(await readTsconfigs(findIn(root, BUILD_CONFIGS)))
  return inBuild.find((place) => places.includes(place)) ?? places[0] ?? join(root, NAME)
}

/** The absolute path of the declaration file, unless `dts` turns it off. */
export async function declarationsPath({
  root,
  dts,
}: Pick<Settings, 'root' | 'dts'>): Promise<string | undefined> {
  if (typeof dts === 'string') return resolve(root, dts)
  return dts ? findDefaultPlace(root) : undefined
}

/** Where the file may lie from a time when the project was set up in another way. */
export const defaultPlaces = (root: string): string[] =>
  ['.', 'src', 'app'].map((folder) => join(root, folder, NAME))
