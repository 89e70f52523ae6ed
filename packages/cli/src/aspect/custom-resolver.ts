import { once } from 'node:events'
import { statSync } from 'node:fs'
import type { Readable } from 'node:stream'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'
import { parseResolverCall, type ProgramCall } from './resolver-call.ts'

const MOST_BYTES = 2 ** 28

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

async function readAll(stream: Readable | null): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of (stream ?? []) as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MOST_BYTES) throw new Error('its output has no end')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Gives the program's standard output, or says why there is none. */
async function runProgram({ program, args }: ProgramCall): Promise<Buffer | string> {
  // Node's own `spawn` finds no npm shim on Windows, and does not quote for `cmd.exe`.
  const { default: spawn } = await import('cross-spawn')
  try {
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] })
    const [, stdout, stderr] = await Promise.all([
      once(child, 'close'),
      readAll(child.stdout),
      readAll(child.stderr),
    ])
    if (child.exitCode === 0) return stdout
    const outcome = `it ended with ${child.exitCode ?? child.signalCode}`
    const said = stderr.toString().trim()
    return said ? `${outcome}: ${said}` : outcome
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    return `it could not be run: ${code ?? message}`
  }
}

/** Asks a program for the Turtle that defines a URN. It answers on its standard output. */
export function fromCommand(command: string): ResolutionStrategy {
  let failure: string | undefined
  return {
    // A resolver that fails may just not have the element. If no other has it, this tells why.
    get name() {
      return failure ? `the command "${command}" (${failure})` : `the command "${command}"`
    },
    async resolve(urn) {
      const answer = await runProgram(parseResolverCall(command, urn.toString(), isFile))
      if (typeof answer !== 'string') return answer.length ? answer : undefined
      failure = answer
      return undefined
    },
  }
}
