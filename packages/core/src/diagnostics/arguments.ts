import { diagnostic, type Diagnostic } from './diagnostic.ts'
import { describeValue, isRecord } from './option-checks.ts'
import { failure } from './result.ts'

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

export const isAnyIterable = (value: unknown): boolean =>
  isIterable(value) || (isRecord(value) && Symbol.asyncIterator in value)

/** `instanceof` would refuse the bytes of another realm, such as a test runner's. */
export const isBytes = (value: unknown): value is Uint8Array =>
  Object.prototype.toString.call(value) === '[object Uint8Array]'

export const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || isBytes(value)

/** `expected` ends the sentence "The argument must be ...". */
export const invalidArgument = (argument: string, expected: string, value: unknown): Diagnostic =>
  diagnostic('invalid-argument', { argument, expected, actual: describeArgument(value) })

/** For a function that has no diagnostics to return. It throws a `SammError`. */
export function requireAspect(value: unknown): void {
  if (isRecord(value) && value.kind === 'Aspect') return
  failure([invalidArgument('aspect', 'an Aspect', value)]).unwrap()
}

function describeArgument(value: unknown): string {
  if (!isRecord(value)) return describeValue(value)
  if (typeof value.then === 'function') return 'a Promise'
  if (typeof value.unwrap === 'function') return 'a Result'
  const className = value.constructor?.name ?? 'Object'
  return className === 'Object' ? describeValue(value) : `an instance of ${className}`
}
