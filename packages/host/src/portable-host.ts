import type { Host } from './types.ts'

const FNV_OFFSET = 0xcbf29ce484222325n
const FNV_PRIME = 0x100000001b3n

/** FNV-1a. Web Crypto is asynchronous, and these hashes only tell apart the files in memory. */
function hash(parts: readonly (string | Uint8Array)[]): string {
  let state = FNV_OFFSET
  for (const part of parts) {
    const bytes = typeof part === 'string' ? new TextEncoder().encode(part) : part
    for (const byte of bytes) state = BigInt.asUintN(64, (state ^ BigInt(byte)) * FNV_PRIME)
  }
  return state.toString(36)
}

function relativePath(folder: string, path: string): string {
  const start = folder.endsWith('/') ? folder : `${folder}/`
  return path.startsWith(start) ? path.slice(start.length) : path
}

/** The host for browsers and workers. It cannot stop a regular expression, and has no files. */
export const portableHost: Host = {
  hash,
  includes: (bytes, word) => new TextDecoder().decode(bytes).includes(word),
  execute: (expression, text) => expression.exec(text),
  relativePath,
  readAsset: () => Promise.reject(new Error('this platform has no installed packages')),
}
