import { writeSync } from 'node:fs'
import { toCommonJs } from '@samm/compiler/declarations/real-files/contents.ts'
import { hashOf } from '@samm/compiler/disk.ts'
import { Bridge } from '../bridge.ts'

export interface ModuleRequest {
  readonly root: string
  readonly specifier: string
}

const bridges = new Map<string, Bridge>()

export function bridgeAt(root: string): Bridge {
  const bridge = bridges.get(root) ?? new Bridge(undefined, { root })
  bridges.set(root, bridge)
  return bridge
}

/** What a thread gives to `console` is lost when the program ends soon. */
export function warn(text: string): void {
  writeSync(2, `${text}\n`)
}

/** The code of a module. Throws the errors of its model. */
export async function compileForNode(request: ModuleRequest): Promise<string> {
  const bridge = bridgeAt(request.root)
  const { code = '', diagnostics } = await bridge.module(request.specifier)
  bridge.reporter.check(diagnostics, warn)
  return code
}

export async function compileToCommonJs(request: ModuleRequest): Promise<string> {
  const code = await compileForNode(request)
  // Converting loads TypeScript, which takes longer than the rest of a start.
  const { cache } = bridgeAt(request.root).compiler
  const key = `commonjs ${hashOf(code)}`
  const known = cache.get<string>(key)
  if (known) return known
  const converted = await toCommonJs(code)
  cache.set(key, converted)
  return converted
}
