import { aBoolean, oneOf, type Checks } from '../../diagnostics/option-checks.ts'

export interface SchemaOptions {
  /** The version of JSON Schema. Default: `'draft-04'`, which ESMF writes too. */
  readonly draft?: 'draft-04' | '2020-12'
  /** Writes each element's `samm:see` links as a `$comment`. Default: `false`. */
  readonly seeComments?: boolean
}

export const schemaChecks: Checks<SchemaOptions> = {
  draft: oneOf('draft-04', '2020-12'),
  seeComments: aBoolean,
}
