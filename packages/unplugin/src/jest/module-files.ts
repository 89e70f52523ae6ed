// Jest loads only files. These functions run in the compiler's thread, and write them.
import { join } from 'node:path'
import { hashOf, tryRead } from '@samm/compiler/disk.ts'
import { writeFileAtomically } from '@samm/node/write-file.ts'
import {
  bridgeAt,
  compileForNode,
  compileToCommonJs,
  warn,
  type ModuleRequest,
} from '../node/compile.ts'
import { BuildError } from '../reporter.ts'

interface FileRequest extends ModuleRequest {
  readonly format: 'cjs' | 'mjs'
}

/** By path. Jest remembers where a specifier leads, so in watch mode the file has to change. */
const requests = new Map<string, FileRequest>()

export async function writeDeclarations(request: {
  root: string
  isWatching: boolean
}): Promise<void> {
  const bridge = bridgeAt(request.root)

  async function update(): Promise<void> {
    await bridge.refresh()
    bridge.reporter.report(await bridge.writeDeclarations(), { warn, error: warn })
    for (const each of requests.values()) await writeModuleFile(each)
  }

  if (request.isWatching) bridge.keepUpdated(update)
  await update()
}

/** Gives the file's path. It lies in `node_modules`, where Jest's transforms leave it alone. */
export async function writeModuleFile(request: FileRequest): Promise<string> {
  const { root, specifier, format } = request
  const path = join(
    root,
    'node_modules/.cache/unplugin-samm-jest',
    `${hashOf(specifier)}.${format}`,
  )
  requests.set(path, request)

  const compile = format === 'cjs' ? compileToCommonJs : compileForNode
  const code = await compile(request).catch(throwingModule)
  if (tryRead(path)?.toString() !== code) writeFileAtomically(path, code)
  return path
}

/** Of an error in a resolver, Jest would only say "Cannot find module". */
function throwingModule(error: unknown): string {
  if (!(error instanceof BuildError)) throw error
  return `throw new Error(${JSON.stringify(error.message)})\n`
}
