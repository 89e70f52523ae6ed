import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'

/** Generous, since it only has to end a hang. In milliseconds. */
const TIME_LIMIT = 600_000

const running = new Set()

function signalGroup(child, signal) {
  try {
    process.kill(-child.pid, signal)
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

/** Starts a shell command in a process group of its own, so that all its children can be ended. */
export function start(command, { cwd, env }) {
  const options = { cwd, env, shell: true, detached: true, stdio: ['ignore', 'pipe', 'pipe'] }
  const child = spawn(command, options)
  running.add(child)
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (chunk) => (output += chunk))
  const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), TIME_LIMIT)
  const closed = once(child, 'close').then(([code]) => {
    clearTimeout(timer)
    running.delete(child)
    return code
  })
  return {
    closed,
    isRunning: () => running.has(child),
    output: () => stripVTControlCharacters(output),
    async stop() {
      signalGroup(child, 'SIGTERM')
      await Promise.race([closed, sleep(5000, undefined, { ref: false })])
      signalGroup(child, 'SIGKILL')
    },
  }
}

/** Gives all output of a command that must succeed. */
export async function run(command, options) {
  const started = start(command, options)
  const code = await started.closed
  if (code !== 0) throw new Error(`"${command}" ended with ${code}:\n${started.output()}`)
  return started.output()
}

export function stopAll() {
  for (const child of running) signalGroup(child, 'SIGKILL')
}

export async function findFreePort() {
  const server = createServer().listen(0, 'localhost')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Tries again until `attempt` throws no more, and gives its result. */
export async function eventually(attempt, { giveUp = () => false } = {}) {
  const deadline = Date.now() + 300_000
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (giveUp() || Date.now() > deadline) throw error
      await sleep(250)
    }
  }
}
