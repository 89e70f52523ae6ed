import { oneOf, type Checks } from '../../diagnostics/option-checks.ts'

export type ValidatorFormat = 'js' | 'ts'

export interface ValidatorOptions {
  /**
   * `'js'` writes `<Name>.validator.js` with its `.d.ts`, and `'ts'` writes `<Name>.validator.ts`.
   * Default: `'js'`.
   */
  readonly format?: ValidatorFormat
}

export const validatorChecks: Checks<ValidatorOptions> = { format: oneOf('js', 'ts') }
