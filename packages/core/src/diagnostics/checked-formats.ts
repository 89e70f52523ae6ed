import { invalidArgument } from './arguments.ts'
import { catalogue } from './catalogue.ts'
import type { Diagnostic } from './diagnostic.ts'
import * as unchecked from './format.ts'
import {
  aBoolean,
  aFunction,
  aString,
  checkCallOptions,
  isRecord,
  unwrapAndWarn,
  type Checks,
} from './option-checks.ts'
import { SammError } from './result.ts'
import { toSarif as toSarifUnchecked, type SarifOptions } from './sarif.ts'

// The formats as the API offers them. They give text, so a wrong argument is thrown.

const FORMAT_CHECKS: Checks<unchecked.FormatOptions> = {
  cwd: aString,
  color: aBoolean,
  textOf: aFunction,
}
const SARIF_CHECKS: Checks<SarifOptions> = { cwd: aString, version: aString }

const isDiagnostic = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && typeof value.message === 'string'

const isOfKnownRule = (value: unknown): boolean =>
  isDiagnostic(value) && Object.hasOwn(catalogue, String(value.rule))

function checkArguments(
  diagnostic: Diagnostic,
  options: unchecked.FormatOptions | undefined,
): unchecked.FormatOptions {
  if (!isDiagnostic(diagnostic)) {
    throw new SammError([invalidArgument('diagnostic', 'one diagnostic', diagnostic)])
  }
  return unwrapAndWarn(checkCallOptions(options, FORMAT_CHECKS))
}

/** One line: `Battery.ttl:14:1 error ERR_MIN_COUNT: ...`. */
export const formatShort = (diagnostic: Diagnostic, options?: unchecked.FormatOptions): string =>
  unchecked.formatShort(diagnostic, checkArguments(diagnostic, options))

/** With the rule's name, the lines around the fault, and the hint. */
export const formatDetailed = (diagnostic: Diagnostic, options?: unchecked.FormatOptions): string =>
  unchecked.formatDetailed(diagnostic, checkArguments(diagnostic, options))

/** A SARIF 2.1.0 log, as code hosts read it to annotate a pull request. */
export function toSarif(diagnostics: readonly Diagnostic[], options?: SarifOptions): object {
  if (!Array.isArray(diagnostics) || !diagnostics.every(isOfKnownRule)) {
    throw new SammError([invalidArgument('diagnostics', 'a list of diagnostics', diagnostics)])
  }
  return toSarifUnchecked(diagnostics, unwrapAndWarn(checkCallOptions(options, SARIF_CHECKS)))
}
