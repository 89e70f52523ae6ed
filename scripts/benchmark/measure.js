import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

/** In MB. Only Linux tells the peak of another process. */
export function peakMemoryOf(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024
  } catch {
    return 0
  }
}

/** Times one whole process. Exit code 1 is fine: some released models have faults. */
export async function timed([command, ...args], { cwd } = {}) {
  const started = performance.now()
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] })
  const run = { seconds: 0, megabytes: 0, stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (chunk) => {
      run[name] += chunk
    })
  const poll = setInterval(() => {
    run.megabytes = Math.max(run.megabytes, peakMemoryOf(child.pid))
  }, 20)
  const code = await new Promise((done, fail) => child.on('close', done).on('error', fail)).finally(
    () => clearInterval(poll),
  )
  if (code !== 0 && code !== 1)
    throw new Error(`${command} ${args[0]} ended with ${code}:\n${run.stderr.slice(-2000)}`)
  return { ...run, seconds: (performance.now() - started) / 1000 }
}

/** The median time and the highest peak memory of each side. They take turns, since a machine's speed drifts. */
export async function inTurns(times, sides) {
  const runs = Object.keys(sides)
    .filter((name) => sides[name])
    .map((name) => [name, []])
  for (let index = 0; index < times; index++)
    for (const [name, done] of runs) done.push(await sides[name]())
  return Object.fromEntries(
    runs.map(([name, done]) => [
      name,
      {
        seconds: median(done.map(({ seconds }) => seconds)),
        megabytes: Math.max(...done.map(({ megabytes }) => megabytes)),
      },
    ]),
  )
}

export const filesIn = (folder, suffix) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true })
        .filter((file) => file.endsWith(suffix))
        .sort()
    : []

/** A fast run proves nothing unless it did the work. */
export function expectFiles(folder, suffixes, count) {
  for (const suffix of suffixes) {
    const found = filesIn(folder, suffix).filter((file) => file !== 'index.html').length
    if (found !== count)
      throw new Error(
        `Expected ${count} files ending in ${suffix} in ${folder}, but found ${found}.`,
      )
  }
}
