import {
  aBoolean,
  aString,
  oneOf,
  oneOrSeveral,
  type Checks,
} from '../../diagnostics/option-checks.ts'

export type TypesFormat = 'ts' | 'js'

export interface TypesOptions {
  /**
   * `'ts'` writes `<Name>.ts`, and `'js'` writes `<Name>.js` with `<Name>.d.ts`. Default: `'ts'`.
   */
  readonly format?: TypesFormat | readonly TypesFormat[]
  /** Makes the members and arrays of payload types `readonly`. Default: `false`. */
  readonly readonly?: boolean
  /**
   * A comment or plain text for the top of each file. `$currentYear` stands for the year. Default:
   * none.
   */
  readonly fileHeader?: string
}

export const typesChecks: Checks<TypesOptions> = {
  format: oneOrSeveral(oneOf('ts', 'js')),
  readonly: aBoolean,
  fileHeader: aString,
}
