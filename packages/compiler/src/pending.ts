// Stand-ins until core has these.
import type { Diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import type { ResolutionStrategy } from '@samm/core/resolve/strategy.ts'

export const fromLocation = (entry: string, _root: string): ResolutionStrategy => ({ name: entry })
export const formatDiagnostic = ({ path, line, column, severity, code, message }: Diagnostic): string => `${path}:${line}:${column} ${severity} ${code}: ${message}`
