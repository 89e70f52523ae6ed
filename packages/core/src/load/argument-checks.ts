import { invalidArgument, isAnyIterable, isContent } from '../diagnostics/arguments.ts'
import { isError, type Diagnostic } from '../diagnostics/diagnostic.ts'
import {
  aBoolean,
  aListOf,
  anObject,
  anyOf,
  aString,
  checkCallOptions,
  checkOptions,
  isRecord,
  oneOf,
  type Check,
  type Checks,
} from '../diagnostics/option-checks.ts'
import { failure, success, type Result } from '../diagnostics/result.ts'
import { isModelSource, isResolver } from '../resolve/strategies.ts'
import { checkRuleSettings } from '../validate/rule-settings.ts'
import type { LoadOptions, ModelInput } from './input.ts'
import { PRESETS } from './library.ts'

const isUrnLike = (value: unknown): boolean =>
  typeof value === 'string' || (isRecord(value) && typeof value.prefix === 'string')

/** The kinds of input. Where one object has several of these keys, the first counts. */
const INPUT_CHECKS: Readonly<Record<string, Check>> = {
  urn: { expects: 'a URN', test: isUrnLike },
  urns: {
    expects: 'a list of at least one URN',
    test: (value) => Array.isArray(value) && value.length > 0 && value.every(isUrnLike),
  },
  file: { expects: 'a path', test: aString.test },
  text: { expects: 'a string or a Uint8Array', test: isContent },
  stream: { expects: 'a stream', test: isAnyIterable },
  quads: { expects: 'a list, a dataset or a stream of RDF/JS quads', test: isAnyIterable },
}

const OPTION_CHECKS: Checks<LoadOptions> = {
  models: anyOf(
    aString,
    aListOf('a list of paths and strategies', (each) => aString.test(each) || isResolver(each)),
  ),
  resolvers: aListOf('a list of strategies and functions', isResolver),
  shapes: aListOf('a list of { path, content }', isModelSource),
  rules: anObject,
  root: aString,
  preset: oneOf(...PRESETS),
  strict: aBoolean,
}

/** Unknown keys are only warnings, so that a program of an earlier release keeps working. */
function toResult<Value>(value: Value, found: readonly Diagnostic[]): Result<Value> {
  const diagnostics = found.map((each): Diagnostic =>
    each.rule === 'unknown-option' ? { ...each, severity: 'warning' } : each,
  )
  return diagnostics.some(isError) ? failure(diagnostics) : success(value, diagnostics)
}

/** Gives the input with only the keys that count. */
export function checkInput(input: unknown): Result<ModelInput> {
  const given = isRecord(input) ? input : {}
  const kind = Object.entries(INPUT_CHECKS).find(([key]) => given[key] !== undefined)
  if (!kind) {
    const expected = 'an object with file, text, stream, quads, urn or urns'
    return failure([invalidArgument('input', expected, input)])
  }
  const [key, check] = kind
  if (!check.test(given[key])) {
    return failure([invalidArgument(`input.${key}`, check.expects, given[key])])
  }
  const present = Object.entries(given).filter(([, value]) => value !== undefined && value !== null)
  const faults = checkOptions(
    Object.fromEntries(present),
    { [key]: check, path: aString },
    'input.',
  )
  return toResult({ [key]: given[key], path: given.path ?? undefined } as ModelInput, faults)
}

export function checkLoadOptions(options: LoadOptions | undefined): Result<LoadOptions> {
  return checkCallOptions(options, OPTION_CHECKS).flatMap((checked) =>
    toResult(checked, checkRuleSettings(checked.rules ?? {})),
  )
}
