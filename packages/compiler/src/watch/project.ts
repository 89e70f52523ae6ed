import { isAbsolute } from 'node:path'
import type { Result } from '@samm/core/diagnostics/result.ts'
import {
  followsSources,
  isSourceFile,
  mentionedSpecifiers,
  sourceFilter,
} from '../declarations/mentions.ts'
import { hashOf } from '../disk.ts'
import type { Options, ProjectContext } from '../options.ts'
import { filesInUse, openProject, type Project } from '../project.ts'
import { watchedBy } from '../watched.ts'
import type { SourceTree, WatchedPaths } from './snapshot.ts'
import { Watcher } from './watcher.ts'

const QUIET_MS = 20

export interface ProjectChange {
  readonly project: Result<Project>
  /** When its reading began, by `performance.now()`. */
  readonly started: number
}

/** Yields the project now, and again after each change, until `signal` is aborted. */
export async function* watchProject(
  options: Options,
  context: ProjectContext,
  signal: AbortSignal,
): AsyncGenerator<ProjectChange> {
  let wake = (): void => {}
  const watcher = new Watcher({ quietMs: QUIET_MS, keepAlive: true, onChange: () => wake() })
  signal.addEventListener('abort', () => wake())

  // While the configuration is broken, the last good project says what to watch.
  let lastGood: Project | undefined
  let lastState: string | undefined
  try {
    while (!signal.aborted) {
      const started = performance.now()
      const woken = new Promise<void>((resolve) => (wake = resolve))
      const { project } = await watcher.track(async () => {
        const project = await openProject(options, context, lastGood)
        lastGood = project.value ?? lastGood
        return { project, paths: await findWatchedPaths(lastGood, context) }
      })
      const state = await hashInputs(project)
      if (state !== lastState) yield { project, started }
      lastState = state
      await woken
    }
  } finally {
    watcher.close()
  }
}

/** Nothing when the declarations do not depend on the sources. */
export function sourceTreeOf(project: Project): SourceTree | undefined {
  if (!followsSources(project)) return undefined
  return { root: project.settings.root, hasFolder: sourceFilter(project), hasFile: isSourceFile }
}

async function findWatchedPaths(
  project: Project | undefined,
  context: ProjectContext,
): Promise<WatchedPaths> {
  const { folders, files } = watchedBy(project, context)
  if (!project) return { folders, files }
  const listed = new Set(project.library.files)
  const foundElsewhere = (await filesInUse(project))
    .filter((file) => !listed.has(file) && isAbsolute(file.path))
    .map(({ path }) => path)
  return { folders, files: [...files, ...foundElsewhere], sources: sourceTreeOf(project) }
}

/** Stands for all that a build reads, so that a save which changes nothing starts none. */
async function hashInputs({ value: project, diagnostics }: Result<Project>): Promise<string> {
  if (!project) return JSON.stringify(diagnostics)
  const models = await filesInUse(project)
  const companions = project.library.companionsOf(models)
  const files = [
    ...models.map(({ path, hash }) => [path, hash]),
    ...companions.map(({ path, content }) => [path, content && hashOf(content)]),
  ]
  const specifiers = mentionedSpecifiers(project)
  return hashOf(
    JSON.stringify([project.fingerprint, project.library.diagnostics, files, specifiers]),
  )
}
