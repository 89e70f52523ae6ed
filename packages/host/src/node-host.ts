import type { Context, Script } from 'node:vm'
import { noteTimeOut } from './time-outs.ts'
import type { Host } from './types.ts'

/** The host for Node, Bun and Deno. There is none on a platform without Node's modules. */
export function createNodeHost(): Host | undefined {
  if (typeof globalThis.process?.getBuiltinModule !== 'function') return undefined
  return { hash, includes, execute, relativePath, readAsset }
}

function hash(parts: readonly (string | Uint8Array)[]): string {
  const sha256 = globalThis.process.getBuiltinModule('node:crypto').createHash('sha256')
  for (const part of parts) sha256.update(part)
  return sha256.digest('base64url')
}

function includes(bytes: Uint8Array, word: string): boolean {
  const { Buffer } = globalThis.process.getBuiltinModule('node:buffer')
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).includes(word)
}

let sandbox: { script: Script; context: Context } | undefined

/** Only a script of `node:vm` can be stopped while it backtracks. */
function execute(expression: RegExp, text: string, timeLimit: number): ReturnType<Host['execute']> {
  const vm = globalThis.process.getBuiltinModule('node:vm')
  sandbox ??= { script: new vm.Script('expression.exec(text)'), context: vm.createContext() }
  Object.assign(sandbox.context, { expression, text })
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: timeLimit })
  } catch {
    noteTimeOut()
    return 'timeout'
  }
}

function relativePath(folder: string, path: string): string {
  const { isAbsolute, relative } = globalThis.process.getBuiltinModule('node:path')
  return isAbsolute(path) ? relative(folder, path) : path
}

async function readAsset(specifier: string): Promise<Uint8Array> {
  const { readFile } = globalThis.process.getBuiltinModule('node:fs/promises')
  const { createRequire } = globalThis.process.getBuiltinModule('node:module')
  // A CommonJS bundle has no `import.meta`. There, the packages lie around the program.
  const from = import.meta.url ?? globalThis.process.argv[1]
  return readFile(createRequire(from).resolve(specifier))
}
