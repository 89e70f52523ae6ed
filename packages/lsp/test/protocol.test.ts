import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { LSPErrorCodes } from 'vscode-languageserver'
import { sammc, tempProject } from '../../../scripts/test-support/project.ts'
import { Editor, spawnServer } from './support/editor.ts'
import { CAR, CAR_FILE, FLEET_FILES } from './support/models.ts'

const frame = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
const frameJson = (message: object) => frame(JSON.stringify({ jsonrpc: '2.0', ...message }))

function startServer(...flags: string[]) {
  const root = tempProject(FLEET_FILES)
  const server = spawnServer(root, ...flags)
  onTestFinished(() => void server.kill())
  return { root, server }
}

test('the server outlasts wrong messages, and ends with 0 after a shutdown', async () => {
  const { root, server } = startServer()
  const editor = new Editor(root, server.stdout, server.stdin)
  await editor.initialize()
  server.stdin.write(frame('{ not JSON') + frame('null'))
  editor.notify('textDocument/didOpen', {})
  await expect(editor.connection.sendRequest('textDocument/hover', {})).rejects.toThrow()
  expect(await editor.ask('foldingRange', 'Unknown.ttl')).toBeNull()
  editor.open(CAR_FILE, CAR)
  await editor.expectRules(CAR_FILE, [])

  await editor.connection.sendRequest('shutdown')
  editor.notify('exit', {})
  expect(await once(server, 'exit')).toEqual([0, null])
})

test('the server ends with 1 when its editor vanishes', async () => {
  const { server } = startServer()
  server.stdin.end()
  expect(await once(server, 'exit')).toEqual([1, null])
})

test('a request that is cancelled, or overtaken by an edit, is not answered', async () => {
  const { root, server } = startServer()
  const editor = new Editor(root, server.stdout, server.stdin)
  await editor.initialize()
  editor.open(CAR_FILE, CAR)
  await editor.expectRules(CAR_FILE, [])
  let output = ''
  server.stdout.on('data', (chunk) => (output += chunk))

  // In one write, so that all of it waits while the server takes the first.
  const textDocument = { uri: editor.uriOf(CAR_FILE), version: 2 }
  const params = { textDocument, position: editor.positionOf(CAR_FILE, ':sp|eed') }
  const change = { textDocument, contentChanges: [{ text: `\n${CAR}` }] }
  const messages = [
    { id: 'cancelled', method: 'textDocument/hover', params },
    { method: '$/cancelRequest', params: { id: 'cancelled' } },
    { id: 'overtaken', method: 'textDocument/hover', params },
    { method: 'textDocument/didChange', params: change },
  ]
  server.stdin.write(messages.map(frameJson).join(''))
  await editor.ask('foldingRange', CAR_FILE)
  expect(output).toContain(`"cancelled","error":{"code":${LSPErrorCodes.RequestCancelled}`)
  expect(output).toContain(`"overtaken","error":{"code":${LSPErrorCodes.ContentModified}`)
})

test('on a port, each editor has its own session, and a browser has none', async () => {
  const { root, server } = startServer('--port', '0')
  const [message] = await once(server.stderr, 'data')
  const port = Number(/listens on 127\.0\.0\.1:(\d+)/.exec(String(message))?.[1])
  const sockets = [connect(port, '127.0.0.1'), connect(port, '127.0.0.1')]
  const [first, second] = sockets.map((socket) => new Editor(root, socket, socket))
  await Promise.all([first.initialize(), second.initialize()])

  first.open(CAR_FILE, `${CAR} ]`)
  await first.expectRules(CAR_FILE, ['syntax'])
  first.notify('exit', {})
  await once(sockets[0], 'close')
  await expect(fetch(`http://127.0.0.1:${port}/`, { method: 'POST' })).rejects.toThrow()
  second.open(CAR_FILE, CAR)
  await second.expectRules(CAR_FILE, [])
  sockets[1].destroy()

  const again = sammc(['lsp', '--port', String(port)], root)
  expect(again).toMatchObject({ status: 2, stderr: expect.stringContaining('already in use') })
})

test.each([
  [['--port', 'x'], '--port takes a number'],
  [['--port', '0', '--stdio'], 'cannot be used together'],
])('sammc lsp %j is refused', (flags, reason) => {
  const { status, stderr } = sammc(['lsp', ...flags], tempProject())
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(reason) })
})
