import { join, sep } from 'node:path'
import { CONFIG_FILES, importsOfConfig } from './config/file.ts'
import { rootOf } from './config/settings.ts'
import { realPathOf } from './disk.ts'
import type { ProjectContext } from './options.ts'
import type { Project } from './project.ts'

/** Absolute paths. None of them need exist yet. */
export interface Watched {
  readonly folders: readonly string[]
  readonly files: readonly string[]
}

/**
 * Watchers ignore `node_modules`, so a workspace package that is linked there is watched where it
 * really lies.
 */
const outsideNodeModules = (path: string): string =>
  path.includes(`${sep}node_modules${sep}`) ? (realPathOf(path) ?? path) : path

function configPathsOf(context: ProjectContext): string[] {
  const { root, named } = rootOf(context)
  if (named) return [named]
  return context.config === false ? [] : CONFIG_FILES.map((name) => join(root, name))
}

/** Without a project, which a faulty configuration leaves, only the configuration is watched. */
export function watchedBy(project: Project | undefined, context: ProjectContext): Watched {
  const configs = configPathsOf(context).flatMap((path) => [path, ...importsOfConfig(path)])
  const watched = project?.strategies.flatMap((strategy) => strategy.watched ?? []) ?? []
  const pathsOf = (kind: 'file' | 'folder'): string[] =>
    watched.filter((each) => each.kind === kind).map(({ path }) => outsideNodeModules(path))
  const companions = project?.library.companionsOf(project.library.files) ?? []
  const others = [...(project?.settings.shapes ?? []), ...companions.map(({ path }) => path)]
  const emitters = [...(project?.settings.emitters.values() ?? [])]
  const inputs = emitters.flatMap((emitter) => emitter.inputs.paths)
  return {
    folders: [...new Set(pathsOf('folder'))],
    files: [...new Set([...pathsOf('file'), ...others, ...inputs, ...configs])],
  }
}
