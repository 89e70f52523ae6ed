import { anObject, oneOf, oneOrSeveral, type Checks } from '@samm/core/emit/option-checks.ts'
import type { Json } from '@samm/core/payload/shape.ts'

export type AasFormat = 'json' | 'xml' | 'aasx'
export type AasVersion = '3.0' | '3.1'

export interface AasOptions {
  /** Default: `'json'`. */
  readonly format?: AasFormat | readonly AasFormat[]
  /** The version of the AAS meta model. Default: `'3.0'`. */
  readonly version?: AasVersion
  /** A payload of the Aspect. With it, the result is a submodel instance that holds these values, and not a template. */
  readonly data?: { readonly [key: string]: Json }
}

export const aasChecks: Checks<AasOptions> = {
  format: oneOrSeveral(oneOf('json', 'xml', 'aasx')),
  version: oneOf('3.0', '3.1'),
  data: anObject,
}
