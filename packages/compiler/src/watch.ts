import { dirname, isAbsolute, relative, sep } from 'node:path'
import type { Result } from '@samm/core/diagnostics/result.ts'
import { isSkippedName, isTurtlePath } from '@samm/core/resolve/file-names.ts'
import { watch, type FSWatcher } from 'chokidar'
import {
  followsSources,
  isSourceFile,
  mentionedSpecifiers,
  sourceFilter,
} from './declarations/mentions.ts'
import { hashOf, isInside, realPathOf } from './disk.ts'
import type { Options, ProjectContext } from './options.ts'
import { filesInUse, openProject, type Project } from './project.ts'
import { watchedBy, type Watched } from './watched.ts'

export interface ProjectWatcher {
  /** Rejects when watching cannot go on, as when the system has no more watches to give. */
  readonly failed: Promise<never>
  /** Waits for the work that is under way. */
  close(): Promise<void>
}

/** An editor's save or a branch switch is many events. This many milliseconds of quiet end it. */
const QUIET = 20

/** chokidar drops a file's second change within 50 ms, and a file that is added while it starts on a new folder. So we look once more. */
const SECOND_LOOK = 250

interface Interest extends Watched {
  /** Given when the declarations follow the project's sources. */
  readonly sources?: { readonly root: string; readonly has: (path: string) => boolean }
}

async function interestOf(
  project: Project | undefined,
  context: ProjectContext,
): Promise<Interest> {
  const { folders, files } = watchedBy(project, context)
  if (!project) return { folders, files }
  const listed = new Set(project.library.files)
  const others = (await filesInUse(project))
    .filter((file) => !listed.has(file) && isAbsolute(file.path))
    .map(({ path }) => path)
  const sources = followsSources(project)
    ? { root: project.settings.root, has: sourceFilter(project) }
    : undefined
  return { folders, files: [...files, ...others], sources }
}

/** Watches from the nearest folder that exists, so that a path which is made later, or removed and made again, is still seen. */
async function startWatching(
  { folders, files, sources }: Interest,
  onChange: () => void,
  onError: (error: unknown) => void,
): Promise<FSWatcher> {
  const targets = [...folders, ...files]
  const existingAbove = (path: string): string =>
    realPathOf(dirname(path)) ? dirname(path) : existingAbove(dirname(path))
  const isInModels = (path: string): boolean =>
    folders.some(
      (folder) => isInside(folder, path) && !relative(folder, path).split(sep).some(isSkippedName),
    )
  function matters(path: string, isFile: boolean): boolean {
    if (targets.some((target) => isInside(path, target))) return true
    if (isInModels(path) && (!isFile || isTurtlePath(path))) return true
    return sources !== undefined && sources.has(path) && (!isFile || isSourceFile(path))
  }
  const watcher = watch(
    [...new Set([...targets.map(existingAbove), ...(sources ? [sources.root] : [])])],
    {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      ignored: (path, stats) => !matters(path, stats?.isFile() ?? false),
    },
  )
  watcher.on('all', onChange).on('error', (error) => {
    // A loop of links, or a file that went while it was looked at, is no reason to stop.
    if (!['ELOOP', 'ENOENT'].includes((error as NodeJS.ErrnoException).code ?? '')) onError(error)
  })
  await new Promise<void>((ready) => watcher.once('ready', ready))
  return watcher
}

/** Stands for all that a build reads, so that an event which changes nothing starts none. */
async function stateOf({ value: project, diagnostics }: Result<Project>): Promise<string> {
  if (!project) return JSON.stringify(diagnostics)
  const files = (await filesInUse(project)).map(({ path, hash }) => [path, hash])
  return hashOf(
    JSON.stringify([
      project.fingerprint,
      project.library.diagnostics,
      files,
      mentionedSpecifiers(project),
    ]),
  )
}

/** Calls `work` with the project now, and with a new snapshot after each change. Calls never overlap. */
export async function watchProject(
  options: Options,
  context: ProjectContext,
  work: (project: Result<Project>, started: number) => Promise<void>,
): Promise<ProjectWatcher> {
  let fail: (error: unknown) => void
  const failed = new Promise<never>((_, reject) => (fail = reject))
  let watching: { readonly paths: string; readonly watcher: FSWatcher } | undefined
  let project: Project | undefined
  let state: string | undefined
  let timers: NodeJS.Timeout[] = []
  let running = Promise.resolve()
  let waiting = false
  let closed = false

  async function look(): Promise<void> {
    waiting = false
    const started = performance.now()
    const opened = await openProject(options, context, project)
    project = opened.value ?? project
    const watched = await interestOf(project, context)
    if (watching?.paths !== JSON.stringify(watched)) {
      await watching?.watcher.close()
      watching = {
        paths: JSON.stringify(watched),
        watcher: await startWatching(watched, onChange, fail),
      }
      // Something may have changed before the watcher was ready.
      return look()
    }
    const before = state
    state = await stateOf(opened)
    if (state !== before) await work(opened, started)
  }

  function queueLook(): void {
    if (waiting || closed) return
    waiting = true
    running = running.then(look).catch(fail)
  }

  function onChange(): void {
    timers.forEach(clearTimeout)
    timers = [QUIET, SECOND_LOOK].map((delay) => setTimeout(queueLook, delay))
  }

  queueLook()
  await Promise.race([running, failed])
  return {
    failed,
    async close() {
      closed = true
      await running
      await watching?.watcher.close()
      timers.forEach(clearTimeout)
    },
  }
}
