import { once } from 'node:events'
import { createServer, type AddressInfo, type Socket } from 'node:net'
import { Writable, type Readable } from 'node:stream'
import { createConnection } from 'vscode-languageserver'
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node'
import { startServer } from './server.ts'

const LOOPBACK = '127.0.0.1'

/** Serves one editor until it leaves, and gives the exit code that the protocol asks for. */
function serve(input: Readable, output: Writable): Promise<number> {
  return new Promise((resolve) => {
    // The library's own watchdog would end the process, and with it every other editor's session.
    const watchDog = { shutdownReceived: false, initialize: () => {}, exit: end }
    const reader = new StreamMessageReader(input)
    const writer = new StreamMessageWriter(output)
    const connection = createConnection(
      (logger) => createProtocolConnection(reader, writer, logger),
      watchDog,
    )
    const stop = startServer(connection)
    // Messages that came just before the end, such as `shutdown`, are still on their way.
    input.on('close', () => setTimeout(end, 100))

    function end(): void {
      stop()
      resolve(watchDog.shutdownReceived ? 0 : 1)
    }
  })
}

/**
 * A configuration file is the user's code. It may try to end the process, and what it leaves
 * running may throw at any time. Gives the function that lets the process be ended again.
 */
function shieldFromConfig(): () => void {
  const exit = process.exit.bind(process)
  process.exit = () => {
    throw new Error('it calls process.exit()')
  }
  process.on('uncaughtException', (error) => console.error(error))
  return () => (process.exit = exit)
}

/** Keeps standard output for the protocol. Whatever else is printed goes to standard error. */
function reserveStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout)
  process.stdout.write = process.stderr.write.bind(process.stderr)
  return new Writable({ write: (chunk: Uint8Array, _, done) => write(chunk, done) })
}

/** Serves the editor that writes to standard input. */
export function serveStandardInput(output = reserveStandardOutput()): Promise<number> {
  const unshield = shieldFromConfig()
  return serve(process.stdin, output).finally(unshield)
}

/** A web page can reach a local port too, but what it sends starts with an HTTP method. */
function admit(socket: Socket): void {
  socket.on('error', () => socket.destroy())
  socket.once('data', (start) => {
    const startsWithHeader = 'content-'.startsWith(start.toString('latin1', 0, 8).toLowerCase())
    if (!startsWithHeader) return void socket.destroy()
    socket.unshift(start)
    void serve(socket, socket).then(() => socket.end())
  })
}

/** Gives each editor that connects a server of its own. Tells the address once it listens. */
export async function listenOnPort(port: number): Promise<string> {
  const server = createServer({ noDelay: true }, admit).listen(port, LOOPBACK)
  await once(server, 'listening')
  shieldFromConfig()
  return `${LOOPBACK}:${(server.address() as AddressInfo).port}`
}
