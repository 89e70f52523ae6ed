import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CONFIG_FILES } from '@samm/compiler/config/file.ts'
import { DEFAULT_MODELS } from '@samm/compiler/config/settings.ts'
import { getOrCreate } from '@samm/core/common/maps.ts'
import { isInstalled } from '@samm/node/rewrite-file.ts'

const MARKERS = [...CONFIG_FILES, DEFAULT_MODELS]

const isRoot = (folder: string): boolean =>
  !isInstalled(folder) && MARKERS.some((name) => existsSync(join(folder, name)))

/** Finds the project that a file lies in. It looks at each folder once. */
export class RootFinder {
  readonly #roots = new Map<string, string | undefined>()

  /** The nearest folder above `path` that has a configuration file, or the usual models folder. */
  rootAbove(path: string): string | undefined {
    const folder = dirname(path)
    if (folder === path) return undefined
    return getOrCreate(this.#roots, folder, () =>
      isRoot(folder) ? folder : this.rootAbove(folder),
    )
  }
}

/** The usual models folder in `root`, or else `root` itself. */
export function modelsFolderOf(root: string): string {
  const usual = join(root, DEFAULT_MODELS)
  return existsSync(usual) ? usual : root
}
