// The other end of `node/blocking-call.ts`.
import { workerData } from 'node:worker_threads'
import type { Channel, Reply, Tasks } from '../node/blocking-call.ts'

const { port, isDone }: Channel = workerData

function wakeCaller(): void {
  Atomics.store(isDone, 0, 1)
  Atomics.notify(isDone, 0)
}

async function run(name: keyof Tasks, request: never): Promise<Reply> {
  try {
    // Loaded here, so that a failure to load is an answer too.
    const { tasks } = await import('../node/tasks.ts')
    return { value: await tasks[name](request) }
  } catch (error) {
    return { error }
  }
}

process.on('exit', wakeCaller)
port.on('message', async ({ name, request }: { name: keyof Tasks; request: never }) => {
  port.postMessage(await run(name, request))
  wakeCaller()
})
