import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'
import type { Settings } from '../config/settings.ts'
import { isInside, withSlashes } from '../disk.ts'

const NAME = 'aspects.d.ts'

/** The root's tsconfig, and those that it refers to. */
async function tsconfigsOf(root: string): Promise<TsConfigResult[]> {
  const { parseTsconfig } = await import('get-tsconfig')
  function read(path: string): TsConfigResult[] {
    try {
      return [{ path: withSlashes(path), config: parseTsconfig(path) }]
    } catch {
      // Missing, or faulty, which is for TypeScript to report.
      return []
    }
  }
  const top = ['tsconfig.json', 'jsconfig.json']
    .flatMap((name) => read(join(root, name)))
    .slice(0, 1)
  const references =
    top[0]?.config.references?.map(({ path }) =>
      resolve(root, path.endsWith('.json') ? path : join(path, 'tsconfig.json')),
    ) ?? []
  return [...top, ...references.filter((path) => isInside(root, path)).flatMap(read)]
}

/** The folders where the patterns of `include` start. */
function includedFolders({ path, config }: TsConfigResult): string[] {
  const startOf = (pattern: string): string =>
    resolve(dirname(path), pattern.replace(/(^|\/)[^/]*[*?].*$/, ''))
  return (config.include ?? [])
    .map(startOf)
    .filter((folder) => !/\.[cm]?[jt]sx?$|\.json$|\.vue$/.test(folder))
}

/** The first of the root, `src` and the other included folders that a tsconfig takes a declaration file from. */
async function defaultPlace(root: string): Promise<string> {
  if (!['tsconfig.json', 'jsconfig.json'].some((name) => existsSync(join(root, name))))
    return join(root, NAME)
  const { createFilesMatcher } = await import('get-tsconfig')
  // A dot folder, such as `.svelte-kit`, belongs to another tool.
  const isUsable = (folder: string): boolean =>
    isInside(root, folder) && existsSync(folder) && !/[\\/]\./.test(folder.slice(root.length))
  for (const tsconfig of await tsconfigsOf(root)) {
    const isIncluded = createFilesMatcher(tsconfig)
    const folders = [join(root, 'src'), ...includedFolders(tsconfig)].filter(isUsable)
    const found = [root, ...folders]
      .map((folder) => join(folder, NAME))
      .find((path) => isIncluded(withSlashes(path)))
    if (found) return found
  }
  return join(root, NAME)
}

/** The absolute path of the declaration file, unless `dts` turns it off. */
export async function declarationsPath({
  root,
  dts,
}: Pick<Settings, 'root' | 'dts'>): Promise<string | undefined> {
  if (typeof dts === 'string') return resolve(root, dts)
  return dts ? defaultPlace(root) : undefined
}
