import { diagnostic } from '@samm/core/diagnostics/diagnostic.ts'
import {
  aListOf,
  aString,
  checkCallOptions,
  describeValue,
  isRecord,
  type Checks,
} from '@samm/core/diagnostics/option-checks.ts'
import { failure, success, type Result } from '@samm/core/diagnostics/result.ts'
import type { AasImportOptions, AasInput } from './options.ts'

export const importChecks: Checks<AasImportOptions> = {
  submodels: aListOf(
    'a list of numbers, idShorts or ids',
    (choice) => typeof choice === 'number' || typeof choice === 'string',
  ),
}

const SOURCES = ['environment', 'file', 'text', 'bytes'] as const

type LooseInput = Partial<Record<(typeof SOURCES)[number] | 'path', unknown>>

// A Buffer from another realm, as under Jest, is no instance of this realm's Uint8Array.
const isContent = (value: unknown): boolean =>
  typeof value === 'string' || (ArrayBuffer.isView(value) && 'subarray' in value)

const inputChecks: Checks<LooseInput> = {
  environment: { expects: 'an object', test: (value) => typeof value === 'object' },
  file: { expects: 'a path', test: (value) => aString.test(value) || value instanceof URL },
  text: { expects: 'a string', test: isContent },
  bytes: { expects: 'a Uint8Array', test: isContent },
  path: aString,
}

/** The input, without the keys that have no value. */
export function checkInput(input: unknown): Result<AasInput> {
  const refuse = (actual: string): Result<AasInput> =>
    failure([diagnostic('aas-no-input', { actual })])
  if (!isRecord(input)) return refuse(describeValue(input))
  return checkCallOptions<LooseInput>(input, inputChecks).flatMap((present) => {
    const hasSource = SOURCES.some((source) => source in present)
    return hasSource ? success(present as AasInput) : refuse('an object without any of them')
  })
}
