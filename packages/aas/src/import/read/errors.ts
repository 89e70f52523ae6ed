// Reading ends at the first of these errors. The entry points of the import turn what is thrown
// into a failure.

import { diagnostic, type Location } from '@samm/core/diagnostics/diagnostic.ts'
import { SammError } from '@samm/core/diagnostics/result.ts'
import { AAS_LIMITS } from '../../limits.ts'

export function throwUnreadable(reason: string, where?: Partial<Location>): never {
  throw new SammError([diagnostic('aas-unreadable', { reason }, where)])
}

interface SyntaxFault {
  readonly format: string
  readonly fault: string
  readonly line: number
  readonly column: number
}

/** `part` names the text inside an AASX, where a line of the file itself would mean nothing. */
export function throwSyntaxError(
  { format, fault, line, column }: SyntaxFault,
  part: string | undefined,
): never {
  if (part) throwUnreadable(`${part} is no ${format} at ${line}:${column} (${fault})`)
  throwUnreadable(`it is no ${format} (${fault})`, { line, column })
}

export function throwRefused(reason: string): never {
  throw new SammError([diagnostic('aas-refused', { reason })])
}

export function throwTooLarge(what: string, limit: number): never {
  throwRefused(`${what} is larger than ${limit / 2 ** 20} MiB`)
}

export function throwTooDeep(): never {
  throwRefused(`its elements are nested more than ${AAS_LIMITS.depth} levels deep`)
}
