import { diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'

/** Past these, a file is refused. Each is far above any published template. */
export const AAS_LIMITS = {
  /** Bytes in an AASX, with its supplementary files. Those are never unpacked. */
  packageSize: 512 * 2 ** 20,
  /** Bytes of JSON or XML. For an AASX, of all the parts that are unpacked. */
  textSize: 64 * 2 ** 20,
  /** Submodel elements inside each other. */
  depth: 40,
} as const

// Reading ends at the first of these faults. The entry points of the import turn what is thrown into a failure.

export function unreadable(reason: string, where?: Partial<Location>): never {
  throw new SammError([diagnostic('aas-unreadable', { reason }, where)])
}

export function refuse(reason: string): never {
  throw new SammError([diagnostic('aas-refused', { reason })])
}

export const refuseSize = (what: string, limit: number): never =>
  refuse(`${what} is larger than ${limit / 2 ** 20} MiB`)

export const refuseDepth = (): never =>
  refuse(`its elements are nested more than ${AAS_LIMITS.depth} levels deep`)
