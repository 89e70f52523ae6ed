import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type { tasks } from './tasks.ts'

export type Tasks = typeof tasks

export interface Channel {
  readonly port: MessagePort
  /** The thread sets its one number to 1 when it has answered, or when it ends. */
  readonly isDone: Int32Array
}

export type Reply = { readonly value: unknown } | { readonly error: unknown }

let channel: Channel | undefined

function startThread(): Channel {
  const { port1, port2 } = new MessageChannel()
  const isDone = new Int32Array(new SharedArrayBuffer(4))
  // The program's preloads must not run there again. Yarn's Plug'n'Play is one that has to.
  const env = process.versions.pnp ? process.env : { ...process.env, NODE_OPTIONS: '' }
  new Worker(new URL('./compiler-thread.js', import.meta.url), {
    workerData: { port: port2, isDone } satisfies Channel,
    transferList: [port2],
    execArgv: [],
    env,
  }).unref()
  return { port: port1, isDone }
}

/**
 * The compiler is asynchronous, and `require` cannot wait. So it runs in a thread, and we block.
 */
export function callBlocking<Name extends keyof Tasks>(
  name: Name,
  request: Parameters<Tasks[Name]>[0],
): Awaited<ReturnType<Tasks[Name]>> {
  const { port, isDone } = (channel ??= startThread())
  Atomics.store(isDone, 0, 0)
  port.postMessage({ name, request })
  Atomics.wait(isDone, 0, 0)

  const reply: Reply | undefined = receiveMessageOnPort(port)?.message
  if (!reply) {
    channel = undefined
    throw new Error('The compiler of unplugin-samm ended without an answer.')
  }
  if ('error' in reply) throw reply.error
  return reply.value as Awaited<ReturnType<Tasks[Name]>>
}
