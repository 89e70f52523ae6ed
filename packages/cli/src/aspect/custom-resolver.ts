import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { promisify } from 'node:util'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'

/** As in ESMF, the command is split at spaces, and the URN takes the place of `URN` or else comes last. */
function callOf(command: string, urn: string): { program: string; args: string[] } {
  const [name = '', ...given] = existsSync(command) ? [command] : command.trim().split(/\s+/)
  const args = given.some((arg) => arg.includes('URN'))
    ? given.map((arg) => arg.replaceAll('URN', urn))
    : [...given, urn]
  if (/\.jar$/i.test(name)) return { program: 'java', args: ['-jar', name, ...args] }
  const program = existsSync(name) && /[./\\]/.test(name) ? resolve(name) : name
  return /\.(bat|cmd)$/i.test(name)
    ? { program: 'cmd.exe', args: ['/d', '/c', program, ...args] }
    : { program, args }
}

/** Asks a program for the Turtle that defines a URN. It answers on its standard output. */
export function fromCommand(command: string): ResolutionStrategy {
  const failures: string[] = []
  return {
    // A resolver that fails may just not have the element. If no other has it, this name tells why.
    get name() {
      return `the command "${command}"${failures.length ? ` (${failures.at(-1)})` : ''}`
    },
    async resolve(urn) {
      const { program, args } = callOf(command, urn.toString())
      try {
        const running = promisify(execFile)(program, args, {
          encoding: 'buffer',
          maxBuffer: 2 ** 28,
        })
        running.child.stdin?.end()
        const { stdout } = await running
        return stdout.length ? stdout : undefined
      } catch (error) {
        const { code, signal, stderr } = error as {
          code?: string | number
          signal?: string
          stderr?: Buffer
        }
        const outcome =
          typeof code === 'string'
            ? `it could not be run: ${code}`
            : `it ended with ${code ?? signal}`
        failures.push([outcome, stderr?.toString().trim()].filter(Boolean).join(': '))
        return undefined
      }
    },
  }
}
