import { diagnostic } from '../diagnostics/diagnostic.ts'
import {
  aBoolean,
  aListOf,
  anyOf,
  checkCallOptions,
  describeValue,
  isRecord,
  oneOf,
  type Check,
  type Checks,
} from '../diagnostics/option-checks.ts'
import { failure, type Result } from '../diagnostics/result.ts'
import type { Aspect } from '../model/elements.ts'
import type { CommonOptions, EmitResult } from './emitter.ts'

// A tag becomes part of a file's name, so it must hold nothing else.
export const aLanguageTag: Check = {
  expects: 'a language tag',
  test: (value) => typeof value === 'string' && /^[a-z]{1,8}(-[a-z0-9]{1,8})*$/i.test(value),
}

export const commonChecks: Checks<CommonOptions> = {
  languages: anyOf(oneOf('all'), aListOf('a list of language tags', aLanguageTag.test)),
  nullable: aBoolean,
}

function describeArgument(value: unknown): string {
  if (!isRecord(value)) return describeValue(value)
  if (value instanceof Promise) return 'a Promise'
  if ('unwrap' in value) return 'a Result'
  return typeof value.kind === 'string' ? `of the kind ${value.kind}` : 'another object'
}

/** Checks the arguments of a function of the API, and gives the options to go on with. */
export function checkArguments<Options extends object>(
  aspect: Aspect,
  options: Options | undefined,
  checks: Checks<Omit<Options, keyof CommonOptions>>,
): Result<Options> {
  const given: unknown = aspect
  if (!isRecord(given) || given.kind !== 'Aspect')
    return failure([diagnostic('not-an-aspect-argument', { actual: describeArgument(given) })])
  const all: Record<string, Check> = { ...commonChecks, ...checks }
  return checkCallOptions(options, all as Checks<Options>)
}

function withWarnings(checked: Result<unknown>, { files, diagnostics }: EmitResult): EmitResult {
  return { files, diagnostics: [...checked.diagnostics, ...diagnostics] }
}

/** Runs `emit` if the arguments are right. */
export function emitChecked<Options extends object>(
  checked: Result<Options>,
  emit: (options: Options) => EmitResult,
): EmitResult {
  if (!checked.ok) return { files: [], diagnostics: checked.diagnostics }
  return withWarnings(checked, emit(checked.value))
}

export async function emitCheckedAsync<Options extends object>(
  checked: Result<Options>,
  emit: (options: Options) => Promise<EmitResult>,
): Promise<EmitResult> {
  if (!checked.ok) return { files: [], diagnostics: checked.diagnostics }
  return withWarnings(checked, await emit(checked.value))
}
