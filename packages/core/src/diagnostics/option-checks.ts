import { diagnostic, isError, type Diagnostic } from './diagnostic.ts'
import { failure, success, type Result } from './result.ts'
import { nearest } from './suggest.ts'

/** What one option may be. Options also come from JSON and JavaScript, which no compiler checks. */
export interface Check {
  /** Ends the sentence "The option must be ...". */
  readonly expects: string
  readonly test: (value: unknown) => boolean
}

/** A check for every key, so that an option cannot be added without one. */
export type Checks<Options> = { readonly [Key in keyof Options]-?: Check }

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const aBoolean: Check = {
  expects: 'true or false',
  test: (value) => typeof value === 'boolean',
}
export const aString: Check = { expects: 'a string', test: (value) => typeof value === 'string' }
export const aNumber: Check = { expects: 'a number', test: (value) => Number.isFinite(value) }
export const anObject: Check = { expects: 'an object', test: isRecord }
export const aFunction: Check = {
  expects: 'a function',
  test: (value) => typeof value === 'function',
}

export const oneOf = (...allowed: readonly (string | number | boolean)[]): Check => ({
  expects: allowed.map((value) => JSON.stringify(value)).join(' or '),
  test: (value) => (allowed as unknown[]).includes(value),
})

export const anyOf = (...checks: readonly Check[]): Check => ({
  expects: checks.map(({ expects }) => expects).join(', or '),
  test: (value) => checks.some(({ test }) => test(value)),
})

export const oneOrSeveral = ({ expects, test }: Check): Check => ({
  expects: `${expects}, or a list of these`,
  test: (value) => (Array.isArray(value) ? value.every(test) : test(value)),
})

export const aListOf = (expects: string, test: Check['test']): Check => ({
  expects,
  test: (value) => Array.isArray(value) && value.every(test),
})

/** A value as a message shows it. */
export function describeValue(value: unknown): string {
  if (value === undefined || typeof value === 'number') return String(value)
  try {
    return JSON.stringify(value)?.slice(0, 80) ?? `a ${typeof value}`
  } catch {
    // JSON has neither big integers nor cycles.
    return typeof value === 'bigint' ? `${value}n` : 'an object'
  }
}

/**
 * Reports unknown keys and wrong values, both as errors. `within` is the path of `options` itself,
 * such as `emit.schema.`.
 */
export function checkOptions(
  options: object,
  checks: Readonly<Record<string, Check>>,
  within = '',
): Diagnostic[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const option = within + key
    const check = Object.hasOwn(checks, key) ? checks[key] : undefined
    if (!check) {
      const [near] = nearest(key, Object.keys(checks))
      return diagnostic('unknown-option', { option, suggestion: near && `"${near}"` })
    }
    if (value === undefined || check.test(value)) return []
    const actual = describeValue(value)
    return diagnostic('invalid-option', { option, expected: check.expects, actual })
  })
}

/**
 * Checks the options of a function of the API. A wrong value is an error. An unknown key is only a
 * warning, since a program may pass one object to several functions. `null` counts as not given.
 */
export function checkCallOptions<Options extends object>(
  options: Options | undefined,
  checks: Checks<Options>,
): Result<Options> {
  // `aspects.map(emitSchema)` passes an index.
  const given: unknown = typeof options === 'number' ? {} : (options ?? {})
  if (!isRecord(given))
    return failure([diagnostic('options-not-object', { actual: describeValue(given) })])

  const entries = Object.entries(given).filter(([, value]) => value !== null && value !== undefined)
  const present = Object.fromEntries(entries)
  const diagnostics = checkOptions(present, checks).map((each): Diagnostic =>
    each.rule === 'unknown-option' ? { ...each, severity: 'warning' } : each,
  )
  return diagnostics.some(isError) ? failure(diagnostics) : success(present as Options, diagnostics)
}

const warned = new Set<string>()

/** For a function that returns no `Result`: throws its errors, and prints each warning once. */
export function unwrapAndWarn<Value>(result: Result<Value>): Value {
  const value = result.unwrap()
  for (const { message, hint } of result.diagnostics) {
    if (warned.has(message)) continue
    warned.add(message)
    console.warn(['unplugin-samm:', message, hint].filter(Boolean).join(' '))
  }
  return value
}
