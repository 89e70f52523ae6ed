import { Command } from '@commander-js/extra-typings'
import { reasonOf } from '@samm/compiler/disk.ts'
import { printMessage } from '@samm/compiler/terminal/printing.ts'
import { serveInThread } from '@samm/lsp/in-thread.ts'
import { UsageError } from '../command.ts'
import { defineCommand } from '../define-command.ts'

const HIGHEST_PORT = 65535

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value)
  throw new UsageError(`--port takes a number up to ${HIGHEST_PORT}, and not "${value}".`)
}

const command = new Command('sammc lsp')
  .usage('[--stdio | --port N]')
  .description('Runs the language server, which an editor starts or connects to.')
  .option('--stdio', 'Talk over standard input and output. This is the default')
  .option('--port <number>', 'Listen on this port of 127.0.0.1. 0 picks a free one', parsePort)

export default defineCommand(command, async (words, { stdio, port }) => {
  if (words.length) throw new UsageError('The editor names the folders, so lsp takes no models.')
  if (port === undefined) {
    const code = await serveInThread()
    // The editor may keep standard input open, and with it the process.
    return process.exit(code)
  }
  if (stdio) throw new UsageError('--stdio and --port cannot be used together.')
  const { listenOnPort } = await import('@samm/lsp/transports.ts')
  const address = await listenOnPort(port).catch((error: unknown) => {
    throw new UsageError(`Port ${port} cannot be used: ${reasonOf(error)}.`)
  })
  printMessage(`The language server listens on ${address}.`)
  return 0
})
