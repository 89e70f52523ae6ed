import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/**
 * Each keystroke leaves a parsed file behind. Where V8 may take 2048 MB or more, it lets such
 * garbage grow to four times the live data before it collects. Only a thread can be given limits.
 */
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1900, maxYoungGenerationSizeMb: 48 }

/** Serves standard input and output from a thread with a smaller heap, and gives its exit code. */
export async function serveInThread(): Promise<number> {
  const program = new URL('./language-server.js', import.meta.url)
  const thread = new Worker(program, { stdin: true, stdout: true, resourceLimits: RESOURCE_LIMITS })
  if (thread.stdin) process.stdin.pipe(thread.stdin)
  thread.on('message', (chunk: Uint8Array) => process.stdout.write(chunk))
  // Standard output is for the protocol alone, whatever the user's configuration prints.
  thread.stdout.pipe(process.stderr)
  const [code] = (await once(thread, 'exit')) as [number]
  return code
}
