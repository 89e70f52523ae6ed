import { availableParallelism } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import type { AspectEntry } from '@samm/core/load/library.ts'
import type { SourceFile } from '@samm/core/resolve/model-file.ts'
import { compileAspect, type Artifacts, type Recipe } from '../artifacts.ts'
import type { Project } from '../project.ts'
import type { Answer, Assignment } from './messages.ts'

/** A thread takes about a second to start and warm up. That is the time for some 80 Aspects' types, or for 10 diagrams. */
const ASPECTS_PER_THREAD = { light: 80, heavy: 10 }

/** Each thread holds its own libraries and parsed models, about 170 MB. */
const MOST_THREADS = 4

function threadsFor({ settings }: Project, aspects: number, { emitters }: Recipe): number {
  // A resolver is a function, which cannot be sent to a thread.
  if (settings.resolvers.length || settings.config?.options.resolvers) return 1
  const share = ASPECTS_PER_THREAD[emitters.docs || emitters.diagram ? 'heavy' : 'light']
  return Math.max(1, Math.min(availableParallelism(), MOST_THREADS, Math.floor(aspects / share)))
}

function startWorker({ settings, library }: Project, entries: readonly AspectEntry[], recipe: Recipe, next: Int32Array): Worker {
  const summaries = new Map((library.files as readonly SourceFile[]).map(({ hash, summary }) => [hash, summary]))
  const workerData: Assignment = { settings, recipe, summaries, urns: entries.map(({ urn }) => String(urn)), next }
  return new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] })
}

/**
 * Compiles Aspects, and yields each when it is done. A large build is shared with worker threads. They only save time: whatever
 * one does not deliver, or made from files that have changed since, this thread compiles itself.
 */
export async function* compileAll(project: Project, entries: readonly AspectEntry[], recipe: Recipe): AsyncGenerator<[AspectEntry, Artifacts]> {
  const { library } = project
  const next = new Int32Array(new SharedArrayBuffer(4))
  const workers = Array.from({ length: threadsFor(project, entries.length, recipe) - 1 }, () => startWorker(project, entries, recipe, next))
  const answers: Answer[] = []
  const open = new Set(entries)
  const exits = workers.map((worker) => new Promise((done) => worker.on('message', (answer: Answer) => answers.push(answer)).on('error', done).on('exit', done)))

  async function* delivered(): AsyncGenerator<[AspectEntry, Artifacts]> {
    for (const { index, fingerprint, artifacts } of answers.splice(0)) {
      const entry = entries[index]!
      if (fingerprint === (await library.inputsOf(entry)).fingerprint && open.delete(entry)) yield [entry, artifacts]
    }
  }

  try {
    for (let entry; (entry = entries[Atomics.add(next, 0, 1)]);) {
      open.delete(entry)
      yield [entry, await compileAspect(library, entry, recipe)]
      // Messages arrive only between turns of the event loop.
      if (workers.length) await setImmediate()
      yield* delivered()
    }
    await Promise.all(exits)
    yield* delivered()
    for (const entry of open) yield [entry, await compileAspect(library, entry, recipe)]
  } finally {
    for (const worker of workers) void worker.terminate()
  }
}
