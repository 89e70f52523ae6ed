import { fork } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { server } from 'typescript'
import { onTestFinished } from 'vitest'

/** The real tsserver, with one file of a project open. It ends with the test. */
export function openInEditor(root: string, path: string) {
  const file = join(root, path)
  const program = createRequire(import.meta.url).resolve('typescript/lib/tsserver.js')
  const child = fork(program, ['--useNodeIpc', '--disableAutomaticTypingAcquisition'], {
    execArgv: [],
  })
  onTestFinished(() => void child.kill())

  const waiting = new Map<number, (response: server.protocol.Response) => void>()
  child.on('message', (message: server.protocol.Response) => {
    if (message.type === 'response') waiting.get(message.request_seq)?.(message)
  })

  let seq = 0
  function send(command: string, args: object): number {
    child.send({ seq: ++seq, type: 'request', command, arguments: args })
    return seq
  }

  send('configure', { preferences: { includeCompletionsForModuleExports: true } })
  send('open', { file })

  /** Asks about the last character of the first `text` in the file. */
  return async function ask<Body>(command: string, text: string): Promise<Body> {
    const source = readFileSync(file, 'utf8')
    if (!source.includes(text)) throw new Error(`${path} does not hold ${text}.`)
    const lines = source.slice(0, source.indexOf(text) + text.length).split('\n')
    const position = { file, line: lines.length, offset: lines.at(-1)!.length }
    const response = await new Promise<server.protocol.Response>((resolve) =>
      waiting.set(send(command, position), resolve),
    )
    if (!response.success) throw new Error(response.message)
    return response.body as Body
  }
}
