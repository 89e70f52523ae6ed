import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import { failure, type Result } from '@samm/core/diagnostics/result.ts'
import type { AspectEntry } from '@samm/core/load/library.ts'
import type { Aspect } from '@samm/core/model/elements.ts'
import type { Settings } from './config/settings.ts'
import { crashOf, reportOfEmitters, startCacheableWork, tryLoad } from './emitters/faults.ts'
import { keyOf, type Project } from './project.ts'

/** Something that is made of one Aspect for its `aspect:` modules. */
export interface Task<Value> {
  /** Tells it from the other tasks for that Aspect. */
  readonly name: string
  /** Stands for the options that it follows, besides those that all emitters share. */
  readonly recipe: unknown
  /** The value must be plain JSON. */
  run(aspect: Aspect): Promise<Result<Value>>
}

export interface Generated<Value> {
  /** Missing when a diagnostic is an error. */
  readonly value?: Value
  readonly diagnostics: readonly Diagnostic[]
  /** Changes whenever the others can. */
  readonly key: string
}

interface Latest {
  readonly key: string
  readonly generated: Promise<Generated<unknown>>
}

/**
 * The latest result of each task, which the declarations and a bundler may both ask for, and at the
 * same time. It outlives a refresh of the models.
 */
const latestBySettings = new WeakMap<Settings, Map<string, Latest>>()

function latestOf(settings: Settings): Map<string, Latest> {
  const latest = latestBySettings.get(settings) ?? new Map<string, Latest>()
  latestBySettings.set(settings, latest)
  return latest
}

/** Loads the Aspect and runs the task, whatever the cache holds. */
export async function runTask<Value>(
  project: Project,
  entry: AspectEntry,
  task: Omit<Task<Value>, 'recipe'>,
): Promise<Omit<Generated<Value>, 'key'>> {
  const loaded = await tryLoad(project.library, entry)
  if (!loaded.ok) return { diagnostics: loaded.diagnostics }
  const { value, diagnostics } = await task
    .run(loaded.value)
    .catch((error: unknown) => failure([crashOf(task.name, error)]))
  return {
    value,
    diagnostics: [...loaded.diagnostics, ...reportOfEmitters(project, entry, diagnostics)],
  }
}

/** The result of a task: from memory, from the cache, or else from the model. */
export async function obtain<Value>(
  project: Project,
  entry: AspectEntry,
  task: Task<Value>,
): Promise<Generated<Value>> {
  const { cache, settings } = project
  const key = `module ${await keyOf(project, entry, [task.name, task.recipe])}`
  const slot = `${entry.urn} ${task.name}`

  async function readOrRun(): Promise<Generated<Value>> {
    const known = cache.get<Generated<Value>>(key)
    if (known) return known
    const isCacheable = startCacheableWork()
    const generated = { ...(await runTask(project, entry, task)), key }
    if (isCacheable(generated.diagnostics)) cache.set(key, generated)
    else latestOf(settings).delete(slot)
    return generated
  }

  const latest = latestOf(settings)
  const earlier = latest.get(slot)
  if (earlier?.key === key) return earlier.generated as Promise<Generated<Value>>
  const generated = readOrRun()
  latest.set(slot, { key, generated })
  return generated
}
