import { isRecord, oneOf, oneOrSeveral, type Checks } from '@samm/core/diagnostics/option-checks.ts'
import type { Json } from '@samm/core/payload/shape.ts'

export type AasFormat = 'json' | 'xml' | 'aasx'
export type AasVersion = '3.0' | '3.1'

export interface AasOptions {
  /** Default: `'json'`. */
  readonly format?: AasFormat | readonly AasFormat[]
  /** The version of the AAS meta model. Default: `'3.0'`. */
  readonly version?: AasVersion
  /**
   * A payload of the Aspect. With it, the result is a submodel instance that holds these values,
   * and not a template. As JSON text, it keeps the digits that a JavaScript number would round.
   */
  readonly data?: { readonly [key: string]: Json } | string
  /**
   * The start of the ids of shell, asset and submodel. Default: the Aspect's URN, and for an
   * instance `<URN>/instance`.
   */
  readonly baseId?: string
}

function isPayload(value: unknown): boolean {
  try {
    return isRecord(typeof value === 'string' ? JSON.parse(value) : value)
  } catch {
    return false
  }
}

export const aasChecks: Checks<AasOptions> = {
  format: oneOrSeveral(oneOf('json', 'xml', 'aasx')),
  version: oneOf('3.0', '3.1'),
  data: { expects: 'an object, or the JSON text of one', test: isPayload },
  baseId: {
    expects: 'an IRI of at most 1900 characters',
    test: (value) =>
      typeof value === 'string' && /^[^\s\p{C}]+$/u.test(value) && value.length <= 1900,
  },
}
