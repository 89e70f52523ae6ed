// The program of the thread that `in-thread.ts` starts.
import { Writable } from 'node:stream'
import { parentPort } from 'node:worker_threads'
import { serveStandardInput } from './transports.ts'

// A thread's standard output waits for a reply after each write, so a check could start between an
// answer's header and its body. A posted message leaves at once.
const output = new Writable({
  write(chunk: Uint8Array, _, done) {
    parentPort?.postMessage(chunk)
    done()
  },
})

process.exit(await serveStandardInput(output))
