import { aBoolean, oneOf, oneOrSeveral, type Checks } from '../../diagnostics/option-checks.ts'

export type ApiFormat = 'yaml' | 'json'

/** What OpenAPI and AsyncAPI have in common. */
export interface ApiOptions {
  /** Default: `'yaml'`. */
  readonly format?: ApiFormat | readonly ApiFormat[]
  /**
   * The API's version is the Aspect's whole version (`v1.2.3`), and not its major version (`v1`).
   * Default: `false`.
   */
  readonly semanticVersion?: boolean
  /** Each schema gets a file of its own, in a folder beside the document. Default: `false`. */
  readonly separateFiles?: boolean
  /** Bodies and messages carry a sample as their example. Default: `true`. */
  readonly examples?: boolean
}

export const apiChecks: Checks<ApiOptions> = {
  format: oneOrSeveral(oneOf('yaml', 'json')),
  semanticVersion: aBoolean,
  separateFiles: aBoolean,
  examples: aBoolean,
}
