import { diagnostic, type Diagnostic, type Where } from '../diagnostics/diagnostic.ts'
import { nearest } from '../diagnostics/suggest.ts'

/** What one option may be. Options come from JSON and JavaScript too, where no compiler has checked them. */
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

/** Reports unknown keys and wrong values. `within` is the path of `options` itself, such as `emit.schema.`. */
export function checkOptions(
  options: object,
  checks: Readonly<Record<string, Check>>,
  within = '',
  where: Where = {},
): Diagnostic[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const option = within + key
    if (!Object.hasOwn(checks, key))
      return [
        diagnostic(
          'unknown-option',
          { option, suggestion: nearest(key, Object.keys(checks)).map((name) => `"${name}"`)[0] },
          where,
        ),
      ]
    const { expects, test } = checks[key]!
    if (value === undefined || test(value)) return []
    return [
      diagnostic(
        'invalid-option',
        {
          option,
          expected: expects,
          actual: JSON.stringify(value)?.slice(0, 80) ?? `a ${typeof value}`,
        },
        where,
      ),
    ]
  })
}
