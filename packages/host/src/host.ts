import { createNodeHost } from './node-host.ts'
import { portableHost } from './portable-host.ts'
import type { Host } from './types.ts'

let current: Host | undefined

/**
 * The platform is found out at run time, and not by an import or a condition of a package. So every
 * bundler makes a working program of it, whether for a browser or for a server.
 */
export function host(): Host {
  current ??= createNodeHost() ?? portableHost
  return current
}

export function replaceHostFunctions(functions: Partial<Host>): void {
  current = { ...host(), ...functions }
}
