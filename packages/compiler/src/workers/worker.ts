import { parentPort, workerData } from 'node:worker_threads'
import { compileAspect } from '../artifacts.ts'
import { projectFor } from '../project.ts'
import type { Answer, Assignment } from './messages.ts'

const { settings, recipe, summaries, urns, next } = workerData as Assignment
const { library } = (await projectFor(settings, { summaries })).unwrap()
const entries = new Map(library.aspects().map((entry) => [String(entry.urn), entry]))

for (let index; (index = Atomics.add(next, 0, 1)) < urns.length;) {
  const entry = entries.get(urns[index]!)
  if (!entry) continue
  const { fingerprint } = await library.inputsOf(entry)
  parentPort!.postMessage({ index, fingerprint, artifacts: await compileAspect(library, entry, recipe) } satisfies Answer)
}
